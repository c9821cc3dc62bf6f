import {format} from '../../format.js'
import {allocate, sized} from '../../runtime.js'
import {columnsOf} from '../columns.js'
import {formatMessage} from '../conditions.js'
import {signal, unsupported} from '../errors.js'
import {printLisp} from '../printer.js'
import {readForm, stringToNumber} from '../reader.js'
import {
  type Builtins,
  bool,
  fromCharacters,
  indexOf,
  itemsOf,
  joinTexts,
  type Lisp,
  lengthOf,
  list,
  nameOf,
  naturalOf,
  numberOf,
  offsetIn,
  partOf,
  stringOf,
  wrongType
} from '../values.js'
import {reverse} from './lists.js'

const nameOrString = (value: Lisp) => nameOf(value) ?? stringOf(value)

/** Creates a function such as `upcase`, which takes a string or a character. */
const recase = (change: (text: string) => string) => (value: Lisp) => {
  if (typeof value !== 'bigint') return change(stringOf(value))
  const [first = '', second] = change(fromCharacters([value]))
  return second ? unsupported('the case of this character') : BigInt(first.codePointAt(0) ?? 0)
}

/** In Emacs's buffers for text, `$`, `%` and `'` are part of a word. */
const WORD = /([\p{L}\p{M}\p{N}$%'])([\p{L}\p{M}\p{N}$%']*)/gu

/** A letter such as `ß` becomes two, of which only the first is a capital. */
function toTitleCase(letter: string): string {
  const [first = '', ...rest] = letter.toUpperCase()
  return first + rest.join('').toLowerCase()
}

export const upcaseInitials = (text: string): string =>
  text.replace(WORD, (_, first: string, rest: string) => toTitleCase(first) + rest)

function substring(sequence: Lisp, from: Lisp = null, to: Lisp = null): Lisp {
  if (typeof sequence !== 'string' && !Array.isArray(sequence)) wrongType('a string', sequence)
  return partOf(sequence, [from ?? 0n, to], (range) => {
    const message = `${printLisp(sequence, {readably: true})} has no part ${range}`
    return signal('args-out-of-range', message, [sequence, from, to])
  })
}

function affix(method: 'startsWith' | 'endsWith') {
  return (part: Lisp, text: Lisp, ignoreCase: Lisp = null) =>
    bool(
      ignoreCase === null
        ? stringOf(text)[method](stringOf(part))
        : stringOf(text).toLowerCase()[method](stringOf(part).toLowerCase())
    )
}

const isSame = (a: Lisp, b: Lisp) => bool(nameOrString(a) === nameOrString(b))

/** Compares characters. JavaScript's `<` would put an emoji before some other characters. */
function isLess(a: Lisp, b: Lisp): Lisp {
  const [left, right] = [nameOrString(a), nameOrString(b)]
  let index = 0
  while (index < left.length && left[index] === right[index]) index++
  return bool((left.codePointAt(index) ?? -1) < (right.codePointAt(index) ?? -1))
}

const isGreater = (a: Lisp, b: Lisp) => isLess(b, a)

function integerIn(text: string, base: number): bigint {
  if (base < 2 || base > 16) signal('args-out-of-range', `${base} is no base from 2 to 16`)
  const [, sign, digits = ''] = /^[ \t]*([-+]?)([\da-f]*)/i.exec(text) ?? []
  let value = 0n
  for (const digit of digits) {
    if (Number.parseInt(digit, 16) >= base) break
    value = sized(value * BigInt(base) + BigInt(`0x${digit}`))
  }
  return sign === '-' ? -value : value
}

export const strings: Builtins = {
  concat: (...parts) => joinTexts(parts),
  'string-join': (sequence, separator) => joinTexts(itemsOf(sequence), separator),
  substring,
  'substring-no-properties': (text, from = null, to = null) => substring(stringOf(text), from, to),
  format: (template, ...values) => format(stringOf(template), values),
  message: (template, ...values) => (template === null ? null : formatMessage(template, ...values)),
  'prin1-to-string': (value, plain = null) => printLisp(value, {readably: plain === null}),
  read(text) {
    // `readForm` returns nil both for `nil` and for a text without a form. An added parenthesis
    // makes the second an error.
    const form = readForm(stringOf(text))
    return form ?? readForm(`${stringOf(text)}\n)`)
  },
  'number-to-string': (value) => printLisp(numberOf(value)),
  'int-to-string': (value) => printLisp(numberOf(value)),
  'string-to-number': (text, base = null) =>
    base === null || base === 10n
      ? stringToNumber(stringOf(text))
      : integerIn(stringOf(text), indexOf(base)),
  'string-to-char': (text) => BigInt(stringOf(text).codePointAt(0) ?? 0),
  'char-to-string': (code) => fromCharacters([code]),
  'string-to-list': (text) => list(itemsOf(text)),
  string: (...codes) => fromCharacters(codes),
  'make-string': (length, code) => fromCharacters([code]).repeat(allocate(naturalOf(length))),
  'string-pad'(text, length, fill = null, atStart = null) {
    const missing = indexOf(length) - lengthOf(stringOf(text))
    const padding = missing > 0 ? fromCharacters([fill ?? 32n]).repeat(allocate(missing)) : ''
    return atStart === null ? stringOf(text) + padding : padding + stringOf(text)
  },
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
  'string-blank-p': (text) => (/[^ \t\n\r]/.test(stringOf(text)) ? null : 0n),
  'string-prefix-p': affix('startsWith'),
  'string-suffix-p': affix('endsWith'),
  'string-remove-prefix': (part, text) =>
    stringOf(text).slice(affix('startsWith')(part, text) ? stringOf(part).length : 0),
  'string-remove-suffix': (part, text) =>
    stringOf(text).slice(0, (affix('endsWith')(part, text) && -stringOf(part).length) || undefined),
  'string-search'(part, subject, from = null) {
    const text = stringOf(subject)
    const index = text.indexOf(stringOf(part), offsetIn(text, indexOf(from ?? 0n)))
    return index < 0 ? null : BigInt(lengthOf(text.slice(0, index)))
  },
  'string-replace': (old, replacement, text) =>
    old === ''
      ? signal('wrong-length-argument', 'the text to replace is empty', [0n])
      : joinTexts(stringOf(text).split(stringOf(old)), replacement),
  'string-width': (text) => BigInt(columnsOf(stringOf(text))),
  'string-reverse': reverse
}
