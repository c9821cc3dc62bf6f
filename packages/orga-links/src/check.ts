import type {FootnoteReference, Root} from 'orga-ast'
import {propertyDrawerOf, walk} from 'orga-ast/internal'
import {firstTwo} from './catalog.js'
import {catalogOf} from './link-index.js'
import type {Label, Page} from './page.js'
import {keyOf} from './references.js'
import {type Options, openDocument, report, reportLink} from './resolve.js'
import {createEffort, suggestion} from './suggest.js'
import {squeeze} from './titles.js'

const NOUNS = {id: 'ID', 'custom-id': 'custom ID', name: 'name', target: 'target', radio: 'target'}

/** The line that gives a node its label. */
function lineOf({kind, node, scope}: Label) {
  const key = kind.replace('-', '_').toUpperCase()
  const lines =
    node === scope.node
      ? propertyDrawerOf(scope.node)?.children
      : 'affiliated' in node
        ? node.affiliated
        : []
  return lines?.find((line) => 'key' in line && line.key.toUpperCase() === key) ?? node
}

function checkLabels(page: Page, options: Options): void {
  const seen = new Map<string, Label>()
  for (const label of page.labels) {
    const {kind, text} = label
    if (kind === 'results') continue
    const key = `${kind}:${squeeze(text)}`
    const earlier = seen.get(key)
    const [first] =
      kind === 'id' && options.index
        ? firstTwo(catalogOf(options.index), keyOf({kind, name: text}))
        : []
    const place =
      first && first[0].path !== page.path
        ? `in ${first[0].path}`
        : earlier && `on line ${lineOf(earlier).position?.start.line}`
    const ruleId = `duplicate-${kind === 'radio' ? 'target' : kind}`
    if (place)
      report(options, `The ${NOUNS[kind]} \`${text}\` is also ${place}`, lineOf(label), ruleId)
    if (!earlier) seen.set(key, label)
  }
}

function checkFootnotes(tree: Root, options: Options): void {
  const defined = new Set<string>()
  const references: FootnoteReference[] = []
  walk(tree, (node) => {
    if (node.type === 'footnote-definition') defined.add(node.label)
    else if (node.type !== 'footnote-reference' || !node.label) return
    else if (node.children.length > 0) defined.add(node.label)
    else references.push(node)
  })
  const effort = createEffort()
  for (const reference of references) {
    const {label = ''} = reference
    if (defined.has(label)) continue
    const reason = `The footnote \`${label}\` has no definition${suggestion(label, defined, effort)}`
    report(options, reason, reference, 'undefined-footnote')
  }
}

/** Report broken and ambiguous links, duplicate IDs, names and targets, and undefined footnotes. */
export function checkLinks(tree: Root, options: Options & Required<Pick<Options, 'file'>>): void {
  const {page, resolve} = openDocument(tree, options)
  for (const link of page.links.keys()) reportLink(options, link, resolve(link))
  checkLabels(page, options)
  checkFootnotes(tree, options)
}
