import type {BabelCall, Caption, Keyword, Raws} from 'orga-ast'
import {affiliatedKey, formatCall, readCall} from 'orga-parse/internal'
import {checked, oneLine, WORD} from '../check.js'
import {writeObjects} from '../objects/index.js'
import {joinParts, markerOf, trailing} from '../spelling.js'
import {addLine, type ElementWriter} from '../state.js'

/** A marker such as `#+TITLE:` or `:ID:`, and its value. */
export function valueLine(
  marker: string,
  value: string,
  raws: Raws | undefined,
  usualGap = ' '
): string {
  return joinParts([marker, raws?.afterMarker ?? usualGap], [oneLine(value)]) + trailing({raws})
}

export const keyword: ElementWriter<Keyword> = (state, node, {indent}) => {
  const {key, value, raws} = node
  const name = markerOf(raws, checked(node, 'key', key, WORD))
  // With no blank before it, a colon in the value would end the key.
  const spelling =
    raws?.afterMarker === '' && /^[^ \t]*:/.test(value) ? {...raws, afterMarker: ' '} : raws
  addLine(state, indent + valueLine(`#+${name}:`, value, spelling))
}

export const affiliated: ElementWriter<Keyword | Caption> = (state, node, {indent}) => {
  const {raws} = node
  const key = node.type === 'caption' ? 'CAPTION' : checked(node, 'key', node.key, WORD)
  const name = raws?.marker && affiliatedKey(raws.marker) === key ? raws.marker : key
  let option: string
  let value: string
  if (node.type === 'keyword') {
    option = node.option ? `[${oneLine(node.option)}]` : (raws?.before ?? '')
    value = node.value
  } else {
    const short = node.children.find((child) => child.type === 'short-caption')
    const long = node.children.filter((child) => child.type !== 'short-caption')
    option = short ? `[${writeObjects(state, short.children, 'caption')}]` : ''
    value = writeObjects(state, long, 'caption')
  }
  addLine(state, indent + valueLine(`#+${name}${option}:`, value, raws))
}

export const babelCall: ElementWriter<BabelCall> = (state, node, {indent}) => {
  const {raws} = node
  const usual = formatCall(node)
  const call =
    raws?.text !== undefined && formatCall(readCall(raws.text)) === usual ? raws.text : usual
  addLine(state, indent + valueLine(markerOf(raws, '#+CALL:'), call, raws))
}
