import type {OrgNode} from 'orga-ast'
import {type Document, nodesOf} from '../document.js'
import {type Line, sourceOf, suspectLines} from '../lines.js'
import {lastLine, type Place, type Rules} from '../rule.js'

/** Longer markers, as around an older conflict, have a label. Without one, they are decoration. */
const MARKER = /^(?:<{7}|>{7})(?: |$)|^(?:<{8,}|>{8,}) [^<>\n]+$/m
const SEPARATOR = '======='
/** Blocks in these languages are how a text about Git shows a conflict. */
const SHOWING = /^(diff|text|org|fundamental)?$/i

interface Marker {
  opens: boolean
  line: number
  place: Place
  /** The block that it is in, if that holds an example. */
  example?: OrgNode | undefined
}

function markersInBlocks(document: Document): Marker[] {
  const types = [
    'src-block',
    'example-block',
    'export-block',
    'comment-block',
    'verse-block',
    'latex-environment'
  ] as const
  return nodesOf(document, ...types).flatMap((node) => {
    const value = node.type === 'verse-block' ? sourceOf(node.children) : node.value
    if (!MARKER.test(value)) return []
    const lines = value.split('\n')
    const first = lastLine(node) - lines.length + (node.type === 'latex-environment' ? 1 : 0)
    const isExample =
      node.type === 'example-block' ||
      (node.type === 'src-block' && SHOWING.test(node.language ?? ''))
    return lines.flatMap((text, index) => {
      if (!MARKER.test(text)) return []
      const line = first + index
      const place = node.position && {line, column: 1}
      return {opens: text.startsWith('<'), line, place, example: isExample ? node : undefined}
    })
  })
}

const LEFT_OVER = 'This marker is left over from a merge conflict'

/** In a file without other markers, the separators that do not underline a title of their length. */
function straySeparators(document: Document, markers: readonly Marker[]): Line[] {
  if (markers.length > 0) return []
  return suspectLines(document).filter(({text, paragraph}, index, lines) => {
    const above = lines[index - 1]
    return text === SEPARATOR && !(above?.paragraph === paragraph && above.text.length === 7)
  })
}

export const conflictRules = {
  'conflict-marker': {
    check(document, report) {
      const inText = suspectLines(document)
        .filter(({text}) => MARKER.test(text))
        .map(({text, line, place}): Marker => ({opens: text.startsWith('<'), line, place}))
      const markers = [...inText, ...markersInBlocks(document)].sort((a, b) => a.line - b.line)
      for (const {place} of straySeparators(document, markers)) report(place, LEFT_OVER)
      let open = 0
      for (const [index, {opens, place, example}] of markers.entries()) {
        if (opens) {
          open++
          if (!example || markers[index + 1]?.example !== example)
            report(
              place,
              'A merge conflict starts here, and both of its sides count as text of the file'
            )
        } else if (open > 0) open--
        else if (!example) report(place, LEFT_OVER)
      }
    }
  }
} satisfies Rules
