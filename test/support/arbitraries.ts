import fc from 'fast-check'

const pick = (pieces) => fc.constantFrom(...pieces)

// biome-ignore format: a word list
export const INLINE_PIECES = [
  'a', 'b c', ' ', '  ', '\t', '*', '/', '=', '~', '_', '^', '+', '-', '{', '}', '(', ')', '[', ']',
  '[[', '][', ']]', '[fn:1]', '[fn::', '<<', '>>', '<<<', '>>>', '<', '>', '$', '$$', '\\', '\\\\',
  '\\alpha', '\\vert{}', '\\foo', '\\(', '\\)', '<2026-03-01 Sun>', '[2026-03-01 So. 9:05 +1w]', '--',
  '<%%(a)', '{{{m( a, b )}}}', '@@h:', '@@', 'src_a', 'call_f', '[cite:', '@k', ';', ':', ' :: ', '.',
  '"', 'https://a.b/c', 'é', '字', '😀', '\u00a0', '[1/2]', '[X] ', '|', ' :t:', 'TODO '
]

// biome-ignore format: a word list
export const LINE_PIECES = [
  '', '', ' ', 'text', 'a *b', 'c* d', '- a', '-', '+ [ ] b', '1. c', '2) [@4] d', '- t :: d', '*',
  '* h', '** TODO [#A] h   :t:', '*** END', '#+begin_src sh -n :a b', '#+end_src', '#+begin_quote',
  '#+END_QUOTE', '#+begin_verse', '#+end_verse', '#+BEGIN: a b', '#+END:', ':D:', ':END:',
  ':PROPERTIES:', ':a: b', '#+name: n', '#+caption[s]: c', '#+k: v', '#+call: f(x)', '#+TBLFM: $1=1',
  '# c', '#', ': f', '| a |  1 |', '|-', '|a', '+--+', '-----', '[fn:1] a', '%%(a)', '\\begin{x}',
  '\\end{x}', 'CLOCK: [2026-03-01 Sun 10:00]', 'SCHEDULED: <2026-03-01 Sun>', ',* a', '#+TODO: h | e'
]

export const inlineSoup = fc
  .array(pick(INLINE_PIECES), {maxLength: 14, size: 'max'})
  .map((pieces) => pieces.join(''))

const line = fc.tuple(
  pick(['', '', '', '', ' ', '  ', '    ', '\t']),
  pick(LINE_PIECES),
  fc.oneof({arbitrary: fc.constant(''), weight: 3}, {arbitrary: inlineSoup, weight: 1}),
  pick(['\n', '\n', '\n', '\n', '\n', '\n', '\r\n', '\r', ''])
)

/** Text that is dense with markup, most of it broken. */
export const orgSoup = fc
  .array(line, {maxLength: 14, size: 'max'})
  .map((lines) => lines.flat().join(''))

export const holds = (property, numRuns = 1000) =>
  fc.assert(property, {seed: 20_260_311, numRuns: numRuns * Number(process.env.FUZZ ?? 1)})
