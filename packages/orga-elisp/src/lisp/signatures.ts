// The arguments that each built-in function and form takes. A call with too few or too many is an
// error, as in Emacs. An argument outside its declared kind is unsupported: Emacs may accept it,
// but the function here would not give the same answer.
import {signal, unsupported} from './errors.js'
import {describe, is, isNumber, type Lisp, splitTail} from './values.js'

const isBetween = (low: number, high: number) => (value: Lisp) =>
  typeof value === 'bigint' && value >= low && value <= high
const isList = (value: Lisp) => splitTail(value).tail === null
const isString = (value: Lisp) => typeof value === 'string'
const isYear = isBetween(1, 200_000)
const isMonth = isBetween(1, 12)
const isInteger = isBetween(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)

function isDate(value: Lisp): boolean {
  const [month = null, day = null, year = null] = splitTail(value).items
  return isMonth(month) && isBetween(-1e6, 1e6)(day) && isYear(year)
}

/** The test for each kind of argument, except for `any`. */
const KINDS: Record<string, (value: Lisp) => boolean> = {
  nil: (value) => value === null,
  number: isNumber,
  integer: isInteger,
  whole: (value) => typeof value === 'bigint',
  natural: isBetween(0, Number.MAX_SAFE_INTEGER),
  string: isString,
  variable: (value) => !is(value, 'cons'),
  list: isList,
  sequence: (value) => isString(value) || Array.isArray(value) || isList(value),
  time: (value) => value === null || (isNumber(value) && Math.abs(Number(value)) < 8e12),
  days: (value) => isNumber(value) && Math.abs(Number(value)) < 7e7,
  absolute: isBetween(1, 7e7),
  date: isDate,
  month: isMonth,
  year: isYear
}

/**
 * The names that have each signature. `?` marks an optional argument, which may also be nil, so
 * `?nil` is one that is not implemented. `...` marks any number of arguments, and `:` a keyword.
 */
const SIGNATURES: Record<string, string> = {
  '...any': `progn cond and or setq setf lambda cl-loop ignore-errors thread-first thread-last
    with-output-to-string save-match-data interactive declare
    + - * logand logior logxor list vector append vconcat ignore concat string`,
  'any ...any': `cl-assert prog1 let let* while unwind-protect catch when unless when-let when-let* dolist
    dotimes pcase cl-case = < > <= >= / max min funcall apply format message error user-error file-name-concat
    cl-concatenate seq-concatenate concatenate encode-time`,
  'any any ...any': `if if-let if-let* condition-case prog2 defun defsubst defmacro`,
  'any any any ...any': 'defcustom',
  'any ?any ?any': 'defvar require substring substring-no-properties calendar-day-name',
  'any any ?any': `defconst assoc make-string string-search string-match string-match-p`,
  'any any ?any ?nil': 'add-to-list',
  'any variable': 'push',
  variable: 'pop',
  'variable ?any': 'cl-incf cl-decf',

  '': 'current-time',
  any: `quote function \` 1+ 1- abs ffloor fceiling ftruncate fround sqrt exp sin cos tan asin acos
    log10 float lognot isnan zerop cl-plusp cl-minusp cl-evenp cl-oddp not null identity type-of
    numberp integerp floatp stringp symbolp vectorp consp atom listp symbol-name car cdr caar cadr
    cdar cddr caddr cl-first cl-second length reverse nreverse copy-sequence flatten-tree
    seq-length seq-min seq-max number-to-string int-to-string string-to-char char-to-string
    string-to-list upcase downcase capitalize upcase-initials string-empty-p string-blank-p
    string-reverse regexp-quote file-name-directory file-name-nondirectory file-name-base
    file-name-sans-extension file-name-as-directory directory-file-name error-message-string
    decoded-time-second decoded-time-minute decoded-time-hour decoded-time-day decoded-time-month
    decoded-time-year decoded-time-weekday parse-time-string`,
  'any any': `throw % mod /= expt ash eq eql equal cons make-list nth nthcdr elt aref member memq
    memql assq rassoc remove delete mapcar mapcan mapc sort seq-map seq-sort seq-filter seq-remove
    seq-count seq-do string= string-equal string< string-lessp string> string-greaterp`,
  'any ?any': `floor ceiling truncate round atan log prin1-to-string string-to-number princ prin1
    print file-name-extension provide`,
  'any ?nil': 'intern',
  '?any ?nil': 'terpri',
  'any list': 'signal remq delq',

  '...whole': 'cl-gcd',
  'number ?number ?number': 'number-sequence',

  list: 'delete-dups',
  'list any': 'plist-get',
  'list any any': 'plist-put',
  'list ?integer': 'last butlast',
  '...list': 'nconc',
  'any any ?any ?any ?any': 'alist-get',
  sequence: 'seq-empty-p',
  'sequence integer': 'seq-take seq-drop',
  'sequence integer ?integer': 'seq-subseq cl-subseq',
  'sequence ?any': 'seq-uniq',
  'sequence any ?any': 'seq-position seq-contains-p',
  'any sequence': 'seq-some seq-every-p',
  'any sequence ?any': 'seq-find',
  'any sequence any': 'seq-reduce',
  'any sequence ?sequence': 'mapconcat',
  'any sequence ...sequence': 'cl-mapcar seq-mapn cl-some cl-every',
  'sequence any :key': 'cl-sort',
  'any sequence :key': 'cl-remove-if cl-remove-if-not cl-count-if cl-find-if',
  'any sequence :key :test': 'cl-count cl-position',
  'any sequence :key :initial-value': 'cl-reduce',
  'sequence :key :test': 'cl-remove-duplicates',

  string: 'read date-to-time date-to-day',
  'string string': 'string-remove-prefix string-remove-suffix days-between',
  'string string ?any': 'string-prefix-p string-suffix-p',
  'string string string': 'string-replace',
  'string natural ?any ?any': 'string-pad',
  'sequence ?sequence': 'string-join',
  'any ?nil ?nil': 'string-width',
  'any ?string': 'string-trim-left string-trim-right',
  'any ?string ?string': 'string-trim',
  'any ?string ?any ?string': 'split-string',
  natural: 'match-beginning match-end',
  'natural ?string': 'match-string match-string-no-properties',
  'any ?any ?any ?string ?natural': 'replace-match',
  'string any any ?any ?any ?natural ?natural': 'replace-regexp-in-string',

  time: 'time-to-days time-to-number-of-days time-to-day-in-year time-since',
  '?time': 'float-time time-to-seconds',
  'time ?nil': 'seconds-to-time',
  'time time': 'time-add time-subtract time-less-p time-equal-p',
  '?time ?any ?nil': 'decode-time',
  'any ?time ?any': 'format-time-string',
  days: 'days-to-time',
  absolute: 'calendar-gregorian-from-absolute',
  year: 'date-leap-year-p',
  'year month': 'date-days-in-month',
  'month year': 'calendar-last-day-of-month',
  'month ?any': 'calendar-month-name',
  date: 'calendar-day-of-week calendar-absolute-from-gregorian'
}

interface Signature {
  least: number
  /** The kinds of the required arguments, and then of the optional ones. */
  kinds: string[]
  rest: string | undefined
  keywords: string[]
}

function parse(text: string): Signature {
  const words = text.split(' ').filter(Boolean)
  return {
    least: words.filter((word) => /^\w/.test(word)).length,
    kinds: words.filter((word) => /^[\w?]/.test(word)).map((word) => word.replace('?', '')),
    rest: words.find((word) => word.startsWith('...'))?.slice(3),
    keywords: words.filter((word) => word.startsWith(':'))
  }
}

const signatures = new Map(
  Object.entries(SIGNATURES).flatMap(([text, names]) => {
    const signature = parse(text)
    return names.split(/\s+/).map((name) => [name, signature] as const)
  })
)

export function wrongCount(name: string, bound: 'needs' | 'takes at most', count: number): never {
  const message = `\`${name}\` ${bound} ${count} argument${count === 1 ? '' : 's'}`
  return signal('wrong-number-of-arguments', message)
}

/** Checks the arguments of a call to a built-in function or form. */
export function checkArguments(name: string, values: readonly Lisp[]): void {
  // Nothing can be called without a signature, so a new function cannot go unchecked.
  const {least, kinds, rest, keywords} = signatures.get(name) ?? unsupported(`\`${name}\``)
  if (values.length < least) wrongCount(name, 'needs', least)
  if (!rest && keywords.length === 0 && values.length > kinds.length)
    wrongCount(name, 'takes at most', kinds.length)
  for (let index = 0; index < values.length; index++) {
    const [kind = rest, value = null] = [kinds[index], values[index]]
    if (kind === undefined) break
    const isOmitted = value === null && index >= least && index < kinds.length
    if (kind !== 'any' && !isOmitted && !KINDS[kind]?.(value))
      unsupported(`\`${name}\` with ${describe(value)} as argument ${index + 1}`)
  }
  if (rest) return
  for (let index = kinds.length; index < values.length; index += 2) {
    const keyword = describe(values[index])
    if (!keywords.includes(keyword) || index + 1 === values.length)
      unsupported(`\`${name}\` with \`${keyword}\``)
  }
}
