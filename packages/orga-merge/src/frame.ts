// What belongs to a file as a whole: its byte order mark, its kind of line end, and whether its
// last line has one. These are merged apart, so that changing them touches no line.

import {each, NAMES, SIDES, spelling, type Three} from './versions.js'

const MARK = '\ufeff'

export interface Frame {
  /** Without the mark, and with `\n` or `\r\n` after every line. */
  texts: Three<string>
  lineEnd: string
  /** Give a merged text the frame. */
  close(text: string, endsInMarker: boolean): string
}

function countOf(text: string, part: string): number {
  let count = 0
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++
  return count
}

function lineEndsOf(text: string): {usual: string | undefined; isMixed: boolean} {
  if (!text.includes('\r')) return {usual: text.includes('\n') ? '\n' : undefined, isMixed: false}
  const [all, returns] = [countOf(text, '\n'), countOf(text, '\r\n')]
  const usual = all === 0 ? '\r' : returns * 2 > all ? '\r\n' : '\n'
  return {usual, isMixed: returns > 0 && returns < all}
}

export function openFrame(files: Three<string>): Frame {
  const bare = each(files, (text) => (text.startsWith(MARK) ? text.slice(1) : text))
  const ends = each(bare, lineEndsOf)
  const old = ends.base.usual ?? ends.ours.usual ?? ends.theirs.usual ?? '\n'
  // A side whose lines all end in another way has converted the file.
  const converter = SIDES.map((side) => ends[side]).find(
    ({usual = old, isMixed}) => !isMixed && usual !== old
  )
  const outer = (ends.base.usual && converter?.usual) || old
  const lineEnd = outer === '\r' ? '\n' : outer
  const texts = {...bare}
  const isOpen = each(bare, () => false)
  for (const name of NAMES) {
    const {usual = outer, isMixed} = ends[name]
    let text = usual === '\r' ? bare[name].replaceAll('\r', lineEnd) : bare[name]
    if (usual !== outer && (converter || !isMixed)) text = text.replace(/\r?\n/g, lineEnd)
    isOpen[name] = text !== '' && !text.endsWith('\n')
    texts[name] = isOpen[name] ? text + lineEnd : text
  }
  const merged = (flags: Three<boolean>) =>
    spelling({...flags, base: files.base === '' ? undefined : flags.base}, false)
  const mark = merged(each(files, (text) => text.startsWith(MARK))) ? MARK : ''

  return {
    texts,
    lineEnd,
    close(text, endsInMarker) {
      const last = text.endsWith(lineEnd) ? lineEnd : '\n'
      const cut = merged(isOpen) && !endsInMarker ? text.slice(0, -last.length) : text
      return mark + (outer === '\r' ? cut.replaceAll('\n', outer) : cut)
    }
  }
}
