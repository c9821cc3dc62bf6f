// The built-in languages. None of them runs: that takes a runner from the caller.
import type {Language, Languages} from '../language.js'
import {literal, type Notation, type Value, valueLines, valueText} from '../value.js'
import {c, cpp} from './c.js'
import {COMMENT_MARKS} from './comments.js'
import {clojure, commonLisp, emacsLisp, scheme} from './lisps.js'
import {doubled, escaped} from './quotes.js'
import {r} from './r.js'
import {bash, csh, fish, sh} from './shells.js'
import {dot, sql} from './templates.js'

/** `form` has `%n` for the name and `%v` for the value. */
const assigns = (form: string, notation: Notation = {}): Language => ({
  assign: (name, value) =>
    form.replace(/%[nv]/g, (mark) => (mark === '%n' ? name : literal(value, notation)))
})

const withExtension = (extension: string, language: Language = {}) => ({...language, extension})

const perlString = (text: string) => escaped(text, '$@')

/** For a language without lists, a table is its text. */
const flat = (value: Value) => (Array.isArray(value) ? valueLines(value) : value)

const DRAWS = ':results file graphics'

const gnuplot: Language = {
  headerArguments: DRAWS,
  assign(name, value) {
    if (Array.isArray(value))
      return `$${name} << EOD\n${dataBlock(value)}\nEOD\n${name} = '$${name}'`
    // Backquotes in double quotes would run a command.
    const string = (text: string) => text.split('\n').map(doubled).join('."\\n".')
    return `${name} = ${literal(value, {string})}`
  }
}

function dataBlock(rows: Value[]): string {
  const field = (cell: Value) =>
    typeof cell === 'object' || typeof cell === 'string'
      ? `"${valueText(cell).replaceAll('"', "'").replaceAll('\n', ' ')}"`
      : cell
  return valueLines(rows.map((row) => (Array.isArray(row) ? row.map(field) : row && field(row))))
}

const BUILT_IN: Record<string, Language> = {
  'ash dash ksh mksh posh sh shell zsh': sh,
  bash,
  csh,
  fish,
  c,
  'c++ cpp': cpp,
  'elisp emacs-lisp': emacsLisp,
  'common-lisp lisp': commonLisp,
  'racket scheme': scheme,
  clojure: withExtension('clj', clojure),
  clojurescript: withExtension('cljs', clojure),
  r,
  'sql sqlite': sql,
  dot: {...dot, headerArguments: DRAWS},
  gnuplot,
  awk: {assign: (name, value) => `BEGIN { ${name} = ${literal(flat(value), {string: escaped})} }`},
  python: withExtension('py', assigns('%n=%v', {rule: 'None'})),
  'javascript js': withExtension('js', assigns('var %n=%v;')),
  'ts typescript': withExtension('ts', assigns('var %n=%v;')),
  ruby: withExtension('rb', assigns('%n=%v', {rule: 'nil', string: (text) => escaped(text, '#')})),
  'cperl perl': withExtension('pl', assigns('my $%n=%v;', {rule: 'undef', string: perlString})),
  lua: assigns('%n=%v', {rule: 'false', brackets: ['{', '}'], string: escaped}),
  julia: withExtension(
    'jl',
    assigns('%n = %v', {rule: 'nothing', string: (text) => escaped(text, '$')})
  ),
  haskell: withExtension('hs', assigns('let %n = %v', {rule: '[]', string: escaped})),
  ocaml: withExtension(
    'ml',
    assigns('let %n = %v;;', {
      rule: '[||]',
      brackets: ['[|', '|]'],
      separator: '; ',
      string: escaped
    })
  ),
  'beamer latex': withExtension('tex'),
  elixir: withExtension('ex'),
  erlang: withExtension('erl'),
  fortran: withExtension('F90'),
  kotlin: withExtension('kt'),
  lilypond: withExtension('ly'),
  markdown: withExtension('md'),
  maxima: withExtension('max'),
  processing: withExtension('pde'),
  rust: withExtension('rs'),
  d: withExtension('d')
}

/** Returns a function from a name to what is known of that language. */
export function createLanguages(own: Languages = {}): (name: string | undefined) => Language {
  const known = new Map<string, Language>()
  function add(name: string, language: Language): void {
    known.set(name.toLowerCase(), {...known.get(name.toLowerCase()), ...language})
  }
  for (const [comment, names] of COMMENT_MARKS)
    for (const name of names.split(' ')) add(name, {comment})
  for (const [names, language] of Object.entries(BUILT_IN))
    for (const name of names.split(' ')) add(name, language)
  for (const [name, language] of Object.entries(own))
    add(name, {...(language.assign && {expand: undefined}), ...language})
  return (name = '') => known.get(name.toLowerCase()) ?? {}
}
