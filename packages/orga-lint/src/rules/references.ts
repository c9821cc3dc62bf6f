// Whether a reference leads anywhere is known to the package that follows it. These rules ask that
// package, so that they cannot disagree with an export.
import {readCode} from 'orga-babel/code'
import {expandExport} from 'orga-export'
import {checkLinks} from 'orga-links'
import {report} from 'orga-meter'
import {VFile} from 'vfile'
import {type Document, nodesOf, shared} from '../document.js'
import {firstLine, type Rule, type Rules} from '../rule.js'

type Messages = VFile['messages']

/** Collects another package's messages once for each document. A `limit` message is passed on at once. */
const asking = (ask: (document: Document, file: VFile) => void) =>
  shared((document): Messages => {
    const file = new VFile({cwd: document.file.cwd, history: [...document.file.history]})
    ask(document, file)
    for (const {source = 'orga-lint', ruleId, reason, place, fatal} of file.messages)
      if (ruleId === 'limit')
        report(document.file, {source, ruleId, reason, place, fatal: fatal === true})
    return file.messages
  })

const fromLinks = asking(({tree, options, wanted}, file) =>
  checkLinks(tree, {...options, file, strict: false, only: wanted})
)

const fromExport = asking((document, file) => {
  const {read, macros, headerArguments, citations, limits} = document.options
  const expands =
    (citations && nodesOf(document, 'citation').length > 0) ||
    nodesOf(document, 'macro').length > 0 ||
    nodesOf(document, 'keyword').some(({key, value}) => key === 'INCLUDE' || value.includes('{{{'))
  // Selecting expands the macros in the title and its neighbours, and looks up the citations.
  if (expands)
    expandExport(document.tree, {read, macros, headerArguments, citations, limits, file}).select()
})

const fromNoweb = asking((document, file) => {
  const blocks = nodesOf(document, 'src-block').filter(({value}) => value.includes('<<'))
  if (blocks.length === 0) return
  const {headerArguments, limits} = document.options
  const {expand} = readCode(document.tree, {headerArguments, limits, file})
  for (const block of blocks) expand(block, 'tangle')
})

/** A macro may be defined in a file that could not be read. */
function hasAllMacros(document: Document): boolean {
  const isUnread = (key: string) => key === 'SETUPFILE' && !document.options.read
  return (
    !fromExport(document).some(({ruleId}) => /^missing-(include|setup-file)$/.test(ruleId ?? '')) &&
    !nodesOf(document, 'keyword').some(({key, imported}) => isUnread(key) && !imported)
  )
}

const relay = (
  id: string,
  messagesOf: (document: Document) => Messages,
  canTell: (document: Document) => boolean = () => true
): Rule => ({
  check(document, say) {
    if (!canTell(document)) return
    for (const {ruleId, place, reason} of messagesOf(document))
      if (ruleId === id) say(place, reason)
  }
})

export const referenceRules = {
  'broken-link': relay('broken-link', fromLinks),
  'ambiguous-link': relay('ambiguous-link', fromLinks),
  'duplicate-id': relay('duplicate-id', fromLinks),
  'duplicate-custom-id': relay('duplicate-custom-id', fromLinks),
  'duplicate-name': relay('duplicate-name', fromLinks),
  'duplicate-target': relay('duplicate-target', fromLinks),
  'undefined-footnote': relay('undefined-footnote', fromLinks),
  'missing-include': {
    check(document, say) {
      if (!document.options.read) return
      const includes = nodesOf(document, 'keyword').filter(({key}) => key === 'INCLUDE')
      const lines = new Set<number | undefined>(includes.map(firstLine))
      for (const {ruleId, line, place, reason} of fromExport(document)) {
        // The parser reports the document's own setup files, but not those of what it includes.
        if (ruleId === 'missing-include' || (ruleId === 'missing-setup-file' && lines.has(line)))
          say(place, reason)
      }
    }
  },
  'include-cycle': relay('include-cycle', fromExport),
  'undefined-macro': relay('undefined-macro', fromExport, hasAllMacros),
  'macro-cycle': relay('macro-cycle', fromExport),
  'missing-bibliography': relay('missing-bibliography', fromExport, ({options}) => !!options.read),
  'broken-entry': relay('broken-entry', fromExport),
  'unknown-key': relay('unknown-key', fromExport),
  'unknown-reference': relay('unknown-reference', fromNoweb),
  'noweb-cycle': relay('noweb-cycle', fromNoweb)
} satisfies Rules
