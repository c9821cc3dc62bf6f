// Reads Emacs's regular expressions, as its Lisp manual describes them.

export type Pattern =
  | {kind: 'character'; source: string}
  | {kind: 'assertion'; source: string}
  | {kind: 'backreference'; group: number}
  | {kind: 'sequence' | 'choice'; parts: Pattern[]}
  | {kind: 'group'; group: number; body: Pattern}
  | {kind: 'repeat'; min: number; max: number; lazy: boolean; body: Pattern}

const WORD = '\\p{L}\\p{M}\\p{N}'
const SYMBOL = `${WORD}_&*+/<=>|\\-`
const MAX_NESTING = 100

// biome-ignore format: a table
const CLASSES = new Map(Object.entries({
  alnum: WORD, alpha: '\\p{L}\\p{M}', ascii: '\\0-\\x7f', blank: '\\t\\p{Zs}', cntrl: '\\0-\\x1f',
  digit: '0-9', graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}', lower: '\\p{Ll}', upper: '\\p{Lu}',
  multibyte: '\\x80-\\u{10ffff}', nonascii: '\\x80-\\u{10ffff}', print: '\\P{C}',
  punct: '\\p{P}\\p{S}', space: '\\s', unibyte: '\\0-\\x7f', word: WORD, xdigit: '0-9a-fA-F'
}))

// biome-ignore format: a table
const SYNTAX_CLASSES = new Map(Object.entries({
  '-': '\\s', ' ': '\\s', w: WORD, _: '_&*+/=\\\\|~\\-', '.': '!#,.:;?@^`', '(': '([{<', ')': ')\\]}>', '"': '"'
}))

const startOf = (set: string) => `(?<![${set}])(?=[${set}])`
const endOf = (set: string) => `(?<=[${set}])(?![${set}])`

// biome-ignore format: a table
const ASSERTIONS = new Map(Object.entries({
  '`': '^', "'": '$', '<': startOf(WORD), '>': endOf(WORD), '_<': startOf(SYMBOL), '_>': endOf(SYMBOL),
  b: `^|$|${startOf(WORD)}|${endOf(WORD)}`, B: `(?!^|$|${startOf(WORD)}|${endOf(WORD)})`
}))

const literal = (character: string) => `\\u{${character.codePointAt(0)?.toString(16)}}`

/**
 * Returns the tree of a regexp and the number of its groups. The `source` of a character or an
 * assertion is a JavaScript pattern that cannot backtrack.
 */
export function parsePattern(source: string): {pattern: Pattern; groups: number} {
  let index = 0
  let groups = 0
  const pattern = choice(0)
  if (index < source.length) fail('unmatched \\)')
  return {pattern, groups}

  function fail(why: string): never {
    throw new SyntaxError(`Invalid regexp \`${source}\`: ${why}`)
  }

  function eat(token: RegExp): RegExpExecArray | null {
    token.lastIndex = index
    const match = token.exec(source)
    if (match) index = token.lastIndex
    return match
  }

  function atBranchEnd(): boolean {
    return (
      index === source.length || source.startsWith('\\|', index) || source.startsWith('\\)', index)
    )
  }

  function choice(depth: number): Pattern {
    if (depth > MAX_NESTING) fail('groups are nested too deeply')
    const parts = [sequence(depth)]
    while (eat(/\\\|/y)) parts.push(sequence(depth))
    return {kind: 'choice', parts}
  }

  function sequence(depth: number): Pattern {
    const parts: Pattern[] = []
    if (eat(/\^/y)) parts.push({kind: 'assertion', source: '(?<![^\\n])'})
    while (!atBranchEnd()) {
      let part = atom(depth)
      for (let count = 0, times = quantifier(); times; times = quantifier()) {
        if (++count > 3) fail('too many repetitions in a row')
        part = {kind: 'repeat', ...times, body: part}
      }
      parts.push(part)
    }
    return {kind: 'sequence', parts}
  }

  function quantifier() {
    const [, mark, lazy] = eat(/([*+?])(\??)/y) ?? []
    if (mark)
      return {
        min: mark === '+' ? 1 : 0,
        max: mark === '?' ? 1 : Number.POSITIVE_INFINITY,
        lazy: lazy === '?'
      }
    const [counted, min, comma, max] = eat(/\\\{(\d*)(?:(,)(\d*))?\\\}/y) ?? []
    if (!counted) return eat(/\\\{/y) ? fail('\\{ needs a count and \\}') : undefined
    const times = {min: Number(min), max: Number(comma ? max || Infinity : min), lazy: false}
    return times.min > times.max ? fail(`${counted} counts backwards`) : times
  }

  function atom(depth: number): Pattern {
    const next = eat(/./suy)?.[0] ?? ''
    if (next === '\\') return escaped(depth)
    if (next === '$' && atBranchEnd()) return {kind: 'assertion', source: '(?![^\\n])'}
    return {
      kind: 'character',
      source: next === '[' ? set() : next === '.' ? '[^\\n]' : literal(next)
    }
  }

  function escaped(depth: number): Pattern {
    const opening = eat(/\((?:\?(\d{0,3}):)?/y)
    if (opening) {
      if (opening[1] === undefined && eat(/\?/y)) fail('\\(? needs a colon')
      const group = opening[1] === undefined ? groups + 1 : Number(opening[1])
      groups = Math.max(groups, group)
      const body = choice(depth + 1)
      if (!eat(/\\\)/y)) fail('unmatched \\(')
      return group ? {kind: 'group', group, body} : body
    }
    const name = eat(/_[<>]|[sS].|./suy)?.[0] ?? fail('it ends in a backslash')
    const assertion = ASSERTIONS.get(name)
    if (assertion) return {kind: 'assertion', source: assertion}
    if (Number(name) > groups) fail(`\\${name} has no group before it`)
    if (Number(name) > 0) return {kind: 'backreference', group: Number(name)}
    if ('cC='.includes(name)) fail(`\\${name} is not supported`)
    if (!/^[wWsS]/.test(name)) return {kind: 'character', source: literal(name)}
    const members = SYNTAX_CLASSES.get(name[1] ?? 'w') ?? ''
    return {kind: 'character', source: `[${/^[WS]/.test(name) ? '^' : ''}${members}]`}
  }

  function set(): string {
    let members = eat(/\^/y) ? '^' : ''
    do {
      const [, name, from = '', to = from] =
        eat(/\[:(\w+):\]|(.)(?:-([^\]]))?/suy) ?? fail('unmatched [')
      if (name) members += CLASSES.get(name) ?? fail(`unknown class [:${name}:]`)
      else if ((from.codePointAt(0) ?? 0) <= (to.codePointAt(0) ?? 0))
        members += `${literal(from)}-${literal(to)}`
    } while (!eat(/\]/y))
    return `[${members}]`
  }
}
