// Elements that consist of one line, or of a run of similar lines.
import type * as Org from 'orga-ast'
import {propertyGap} from 'orga-parse/internal'
import {checked, oneLine, WORD} from '../check.js'
import {printTimestamp} from '../objects/print.js'
import {joinParts, marginOf, markerOf, oddLinesOf, restoreLineEnds, trailing} from '../spelling.js'
import {addLine, type ElementWriter} from '../state.js'
import {addCloser} from './blocks.js'
import {indentLine} from './content.js'
import {valueLine} from './keywords.js'

const markedLines =
  (mark: string): ElementWriter<Org.Comment | Org.FixedWidth> =>
  (state, {value, raws}, {column, indent}) => {
    const contents = value.split('\n').map((line) => (line ? `${mark} ${line}` : mark))
    const oddLines = oddLinesOf(raws, contents)
    contents.forEach((content, index) => {
      const odd = oddLines?.get(index)
      const text = index === 0 ? indent + content : indentLine(content, column, odd)
      addLine(state, odd?.variant && content === mark ? `${text} ` : text)
    })
  }

export const comment = markedLines('#')

export const fixedWidth = markedLines(':')

export const horizontalRule: ElementWriter<Org.HorizontalRule> = (state, {raws}, {indent}) => {
  addLine(state, indent + (raws?.text ?? '-----'))
}

export const diarySexp: ElementWriter<Org.DiarySexp> = (state, node) => {
  addLine(state, checked(node, 'value', oneLine(node.value), /^%%\(/))
}

export const clock: ElementWriter<Org.Clock> = (state, node, {indent}) => {
  const {children, duration, raws} = node
  const text = joinParts(
    [markerOf(raws, 'CLOCK:'), raws?.afterMarker],
    [children[0] && printTimestamp(state, children[0]), raws?.afterName],
    [duration && '=>', raws?.afterSeparator ?? (duration && duration.length < 5 ? '  ' : ' ')],
    [oneLine(duration)]
  )
  addLine(state, indent + text + trailing(node))
}

export const planning: ElementWriter<Org.Planning> = (state, node, {indent}) => {
  const entries = node.children.map(({type, children, raws}, index) => {
    const before = index === 0 ? (raws?.before?.trimStart() ?? '') : (raws?.before ?? ' ')
    return `${before}${type.toUpperCase()}:${raws?.afterMarker ?? ' '}${printTimestamp(state, children[0])}`
  })
  const text = entries.join('') + trailing(node)
  if (text.trim()) addLine(state, indent + text)
}

export const propertyDrawer: ElementWriter<Org.PropertyDrawer> = (state, node, margin) => {
  addLine(state, margin.indent + markerOf(node.raws, ':PROPERTIES:') + trailing(node))
  for (const property of node.children) {
    const {value, raws} = property
    const key = checked(property, 'key', property.key, value ? WORD : /^(?!end$)[^ \t\n]+$/i)
    const {indent} = marginOf(raws?.indent, margin.column)
    addLine(state, indent + valueLine(`:${key}:`, value, raws, propertyGap(key)))
    restoreLineEnds(state, raws, state.lines.length - 1)
  }
  addCloser(state, node, margin, ':END:')
}
