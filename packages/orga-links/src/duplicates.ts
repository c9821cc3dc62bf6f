// Reports names that are used twice, because links to them are ambiguous.
import {propertyDrawerOf} from 'orga-ast'
import {firstTwo} from './catalog.js'
import {catalogOf} from './link-index.js'
import type {Label, Page} from './page.js'
import {keyOf} from './references.js'
import {type Options, reportProblem} from './resolve.js'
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

export function checkDuplicates(page: Page, options: Options): void {
  const seen = new Map<string, Label>()
  for (const label of page.labels) {
    const {kind, text} = label
    if (kind === 'results') continue
    const key = `${kind}:${squeeze(text)}`
    const earlier = seen.get(key)
    // `#+LABEL` and `#+NAME` may give one element the same name.
    if (earlier?.node === label.node) continue
    const [first] =
      kind === 'id' && options.index
        ? firstTwo(catalogOf(options.index), keyOf({kind, name: text}))
        : []
    const line = earlier && lineOf(earlier).position?.start.line
    const place =
      first && first[0].path !== page.path
        ? `in ${first[0].path}`
        : earlier && (line ? `on line ${line}` : 'used earlier')
    const ruleId = `duplicate-${kind === 'radio' ? 'target' : kind}`
    if (place)
      reportProblem(
        options,
        lineOf(label),
        `The ${NOUNS[kind]} \`${text}\` is also ${place}`,
        ruleId
      )
    if (!earlier) seen.set(key, label)
  }
}
