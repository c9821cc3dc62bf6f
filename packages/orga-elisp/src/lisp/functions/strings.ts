import {format} from '../../format.js'
import {allocate, checkLength, sized} from '../../runtime.js'
import {displayWidth} from '../../width.js'
import {printLisp} from '../printer.js'
import {readForm, stringToNumber} from '../reader.js'
import {
  type Builtins,
  bool,
  fromCharacters,
  indexOf,
  itemsOf,
  type Lisp,
  list,
  nameOf,
  numberOf,
  sequenceLike,
  stringOf
} from '../values.js'

function join(parts: string[], separator = ''): string {
  checkLength(parts.reduce((sum, part) => sum + part.length + separator.length, 0))
  return parts.join(separator)
}

const textOf = (value: Lisp) => nameOf(value) ?? stringOf(value)

/** Creates a function such as `upcase`, which takes a string or a character. */
const recase = (change: (text: string) => string) => (value: Lisp) =>
  typeof value === 'bigint'
    ? BigInt(change(fromCharacters([value])).codePointAt(0) ?? 0)
    : change(stringOf(value))

export const upcaseInitials = (text: string): string =>
  text.replace(/(?<![\p{L}\p{N}])\p{L}/gu, (letter) => letter.toUpperCase())

function substring(sequence: Lisp, from: Lisp = null, to: Lisp = null): Lisp {
  const items = itemsOf(sequence)
  const [start = 0, end = 0] = [from ?? 0n, to ?? BigInt(items.length)].map(
    (place) => indexOf(place) + (indexOf(place) < 0 ? items.length : 0)
  )
  if (start < 0 || start > end || end > items.length)
    throw new Error(`${printLisp(sequence, {readably: true})} has no part from ${start} to ${end}`)
  return sequenceLike(sequence, items.slice(start, end))
}

function affix(method: 'startsWith' | 'endsWith') {
  return (part: Lisp, text: Lisp, ignoreCase: Lisp = null) =>
    bool(
      ignoreCase === null
        ? stringOf(text)[method](stringOf(part))
        : stringOf(text).toLowerCase()[method](stringOf(part).toLowerCase())
    )
}

const isSame = (a: Lisp, b: Lisp) => bool(textOf(a) === textOf(b))
const isLess = (a: Lisp, b: Lisp) => bool(textOf(a) < textOf(b))
const isGreater = (a: Lisp, b: Lisp) => isLess(b, a)
const formatted = (template: Lisp, ...values: Lisp[]) => format(stringOf(template), values)

function integerIn(text: string, base: number): bigint {
  if (base < 2 || base > 16) throw new Error(`${base} is no base from 2 to 16`)
  const [, sign, digits = ''] = /^\s*([-+]?)([\da-f]*)/i.exec(text) ?? []
  let value = 0n
  for (const digit of digits) {
    if (Number.parseInt(digit, 16) >= base) break
    value = sized(value * BigInt(base) + BigInt(`0x${digit}`))
  }
  return sign === '-' ? -value : value
}

export const strings: Builtins = {
  concat: (...parts) =>
    join(
      parts.map((part) =>
        typeof part === 'string' ? stringOf(part) : fromCharacters(itemsOf(part))
      )
    ),
  'string-join': (parts, separator = null) =>
    join(itemsOf(parts).map(stringOf), stringOf(separator ?? '')),
  substring,
  'substring-no-properties': substring,
  format: formatted,
  message: formatted,
  'prin1-to-string': (value, plain = null) => printLisp(value, {readably: plain === null}),
  read: (text) => readForm(stringOf(text)),
  'number-to-string': (value) => printLisp(numberOf(value)),
  'int-to-string': (value) => printLisp(numberOf(value)),
  'string-to-number': (text, base = null) =>
    base === null || base === 10n
      ? stringToNumber(stringOf(text))
      : integerIn(stringOf(text), indexOf(base)),
  'string-to-char': (text) => BigInt(stringOf(text).codePointAt(0) ?? 0),
  'char-to-string': (code) => fromCharacters([code]),
  'string-to-list': (text) => list(itemsOf(stringOf(text))),
  string: (...codes) => fromCharacters(codes),
  'make-string': (length, code) => fromCharacters([code]).repeat(allocate(indexOf(length))),
  'string-pad': (text, length, fill = null, start = null) =>
    stringOf(text)[start === null ? 'padEnd' : 'padStart'](
      allocate(indexOf(length)),
      fromCharacters([fill ?? 32n])
    ),
  upcase: recase((text) => text.toUpperCase()),
  downcase: recase((text) => text.toLowerCase()),
  capitalize: recase((text) => upcaseInitials(text.toLowerCase())),
  'upcase-initials': recase(upcaseInitials),
  'string=': isSame,
  'string-equal': isSame,
  'string<': isLess,
  'string-lessp': isLess,
  'string>': isGreater,
  'string-greaterp': isGreater,
  'string-empty-p': (text) => isSame(text, ''),
  'string-blank-p': (text) => (stringOf(text).trim() ? null : 0n),
  'string-prefix-p': affix('startsWith'),
  'string-suffix-p': affix('endsWith'),
  'string-remove-prefix': (part, text) =>
    stringOf(text).slice(affix('startsWith')(part, text) ? stringOf(part).length : 0),
  'string-remove-suffix': (part, text) =>
    stringOf(text).slice(0, (affix('endsWith')(part, text) && -stringOf(part).length) || undefined),
  'string-search'(part, text, from = null) {
    const index = stringOf(text).indexOf(stringOf(part), indexOf(from ?? 0n))
    return index < 0 ? null : BigInt(index)
  },
  'string-replace': (old, replacement, text) =>
    join(stringOf(text).split(stringOf(old)), stringOf(replacement)),
  'string-width': (text) => BigInt(displayWidth(stringOf(text))),
  'string-reverse': (text) => [...stringOf(text)].reverse().join('')
}
