// Applies `:exports` and `:noweb`. Nothing is run, so the results are those stored in the file.
import {type Holder, keywords, type OrgNode, type Root, settingsFrom} from 'orga-ast'
import {type Block, type DocumentCode, readCode, shownParts} from 'orga-babel/code'
import type {Expanding} from './expansion.js'
import type {Context} from './options.js'
import {type FoundNode, survey} from './survey.js'
import {isBlank, removeElements} from './tree.js'

type Code = Parameters<typeof shownParts>[0]

function partsShownOf({node, arguments: {exports}, refused}: Block<Code>) {
  // The header arguments exceeded a limit. They may have said `:exports none`, so nothing is shown.
  return shownParts(node, refused ? 'none' : exports)
}

/** Emacs cannot tell where a result that is plain text ends, so it never removes one. */
function isProse(results: OrgNode): boolean {
  return results.type === 'paragraph' && results.children[0]?.type !== 'link'
}

const isInlineCode = (node: OrgNode) =>
  node.type === 'inline-src-block' || node.type === 'inline-babel-call'

export const isResults = (node: OrgNode | undefined) =>
  node?.type === 'macro' && node.name === 'results'

/** Returns whether anything was taken out. */
function selectBlocks(tree: Root, {blocks, expand}: DocumentCode): boolean {
  const hidden = new Set<OrgNode>()

  // Every block is expanded before any is changed, since each may be part of another.
  const values = blocks.map((block) => {
    const {node, results} = block
    const shown = partsShownOf(block)
    if (results && !shown.results && !isProse(results)) hidden.add(results)
    if (shown.code && node.type === 'src-block') return expand(node, 'export')
    hidden.add(node)
    return undefined
  })
  for (const [index, {node}] of blocks.entries()) {
    if (node.type === 'src-block') node.value = values[index] ?? node.value
  }

  if (hidden.size > 0) removeElements(tree, (node) => hidden.has(node))
  return hidden.size > 0
}

/** Returns whether anything was taken out. */
function selectInlineCode(found: FoundNode[], code: DocumentCode): boolean {
  const owners = new Map(
    found.flatMap(({node, parent, entry}) => (isInlineCode(node) ? [[parent, entry]] : []))
  )
  let changed = false
  for (const [parent, entry] of owners) {
    const holder: Holder = parent
    let hidesResults = false
    let isReplaced = false
    holder.children = holder.children?.filter((node, index, all) => {
      // The blank between hidden code and its result would be a second one in the sentence.
      const isGap = isReplaced && isBlank(node) && isResults(all[index + 1])
      let isShown = !isGap && !(hidesResults && isResults(node))
      if (!isBlank(node)) hidesResults = false
      if (isInlineCode(node)) {
        const shown = partsShownOf(code.describeInline(node, entry))
        hidesResults = !shown.results
        isShown = shown.code && node.type === 'inline-src-block'
      }
      isReplaced = isInlineCode(node) && !isShown
      changed ||= !isShown
      return isShown
    })
  }
  return changed
}

export function selectCode(work: Expanding, context: Context): void {
  const {document} = work
  const {tree} = document
  const {file, limits, headerArguments} = context
  const settings = settingsFrom(document.keywords, tree)
  const code = readCode(tree, {file, limits, headerArguments, settings, source: 'orga-export'})
  if (selectBlocks(tree, code)) document.keywords = keywords(tree)
  const found = survey(tree)
  if (!selectInlineCode(found, code)) work.found = found
}
