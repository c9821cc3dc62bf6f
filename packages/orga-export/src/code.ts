// Follows `:exports` and `:noweb`. Results are those stored in the file: nothing is run.
import {type Entry, type OrgNode, outline, type Root} from 'orga-ast'
import {
  argumentOf,
  collectCode,
  createNoweb,
  isSourceBlock,
  resolveArguments
} from 'orga-babel/internal'
import {type Options, report} from './options.js'
import {replaceNodes} from './tree.js'

function shownParts(exports: string | undefined, usual: 'code' | 'results') {
  const word = exports?.match(/\b(code|results|both|none)\b/g)?.at(-1) ?? usual
  return {code: word === 'code' || word === 'both', results: word === 'results' || word === 'both'}
}

/** Emacs cannot tell where results of running text end, and so never takes them out. */
function isProse(results: OrgNode): boolean {
  return results.type === 'paragraph' && results.children[0]?.type !== 'link'
}

export function selectCode(tree: Root, options: Options): void {
  const entries = outline(tree)
  const all = collectCode(entries, options)
  const hidden = new Set<OrgNode>()
  const expand = createNoweb(all.filter(isSourceBlock), entries.values(), {
    purpose: 'export',
    report: ({node}, reason, ruleId) => report(options, node, reason, ruleId)
  })

  // Every block is expanded before any is changed, since each may be part of another.
  const values = all.map((code) => {
    const shown = shownParts(argumentOf(code, 'exports'), isSourceBlock(code) ? 'code' : 'results')
    if (code.results && !shown.results && !isProse(code.results)) hidden.add(code.results)
    if (shown.code && isSourceBlock(code)) return expand(code)
    hidden.add(code.node)
    return undefined
  })
  for (const [index, {node}] of all.entries()) {
    if (node.type === 'src-block') node.value = values[index] ?? node.value
  }

  let entry: Entry | undefined = entries.get(tree)
  let hidesResults = false
  replaceNodes(tree, (node) => {
    if (node.type === 'headline') entry = entries.get(node)
    if (node.type === 'text') {
      if (hidesResults && node.value.trim()) hidesResults = false
      return undefined
    }
    const isHidden =
      hidden.has(node) || (hidesResults && node.type === 'macro' && node.name === 'results')
    hidesResults = false
    if (isHidden) return []
    if (!entry || (node.type !== 'inline-src-block' && node.type !== 'inline-babel-call'))
      return undefined

    const [language, ...own] =
      node.type === 'inline-src-block'
        ? [node.language, node.parameters]
        : [undefined, node.insideHeader, node.endHeader]
    const resolved = resolveArguments(node, entry, language, own, options.headerArguments)
    const shown = shownParts(resolved.get('exports')?.value, 'results')
    hidesResults = !shown.results
    return shown.code && language ? undefined : []
  })
}
