import type {Item} from 'orga-ast'
import {skipBlanks, skipBlanksBack} from '../blanks.js'
import {matchAt, matchEnd} from '../match.js'

const COUNTER = /\[@(?:start:)?(\d+|[a-z])\]/iy
const CHECKBOX = /\[[ Xx-]\](?![^ \t])/y
const SEPARATOR = /(?<=[ \t])::(?![^ \t])/y

export const CHECKBOXES = {on: '[X]', off: '[ ]', trans: '[-]'}

export function checkboxState(spelling: string | undefined): Item['checkbox'] {
  return (['on', 'off', 'trans'] as const).find((state) => CHECKBOXES[state] === spelling)
}

/** A letter counts as its place in the alphabet. */
export function counterValue(spelling: string): number {
  const value = matchAt(COUNTER, spelling, 0)?.[1] ?? ''
  if (/\d/.test(value)) return Math.min(Number(value), Number.MAX_SAFE_INTEGER)
  return value.toUpperCase().charCodeAt(0) - 64
}

/** The parts of what follows a bullet, each with the blanks after it. */
export interface ItemLine {
  counter?: [text: string, gap: string]
  checkbox?: [text: string, gap: string]
  tag?: {start: number; end: number; gap: string; separatorGap: string}
  /** Where the item's contents start. */
  rest: number
}

export function splitItemLine(text: string, start: number, bullet: string): ItemLine {
  const parts: ItemLine = {rest: start}
  const advance = (from: number) => {
    parts.rest = skipBlanks(text, from)
    return text.slice(from, parts.rest)
  }
  if (text[start] === '[') {
    const counter = matchAt(COUNTER, text, start)?.[0]
    if (counter) parts.counter = [counter, advance(start + counter.length)]
    const checkbox = matchAt(CHECKBOX, text, parts.rest)?.[0]
    if (checkbox) parts.checkbox = [checkbox, advance(parts.rest + 3)]
  }
  if (bullet.length > 1) return parts

  let separator = 0
  for (let at = text.indexOf('::'); at >= 0; at = text.indexOf('::', at + 2))
    if (matchEnd(SEPARATOR, text, at)) separator = at
  const from = parts.rest
  if (separator > from) {
    const end = skipBlanksBack(text, separator)
    parts.tag = {
      start: from,
      end,
      gap: text.slice(end, separator),
      separatorGap: advance(separator + 2)
    }
  }
  return parts
}
