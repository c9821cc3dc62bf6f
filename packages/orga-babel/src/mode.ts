// Reads `:tangle-mode` and `:file-mode`.

const OCTAL = /^(?:#?o([0-7]{3})|#o0([0-7]{3}))$/
const LISTING = /^(?:[r-][w-][x-]){3}$/
const CLAUSE = /^([ugoa]*)((?:[-+=][rwx]*)+)$/

/** What a form such as `u+x` starts from. */
const BASE = 0o644

const BITS: Record<string, number> = {
  u: 0o700,
  g: 0o070,
  o: 0o007,
  a: 0o777,
  r: 0o444,
  w: 0o222,
  x: 0o111
}

const bitsOf = (letters: string) =>
  [...letters].reduce((bits, letter) => bits | (BITS[letter] ?? 0), 0)

/** Permission bits only: a form that asks for setuid, setgid or sticky is not read. */
export function readMode(value: string): number | undefined {
  const octal = OCTAL.exec(value)?.slice(1).join('')
  if (octal) return Number.parseInt(octal, 8)
  if (LISTING.test(value)) return Number.parseInt(value.replace(/\w/g, '1').replace(/-/g, '0'), 2)

  let mode = BASE
  for (const clause of value.split(',')) {
    const [, who, changes] = CLAUSE.exec(clause) ?? []
    if (!changes) return undefined
    const whose = bitsOf(who || 'a')
    for (const [, operator, letters = ''] of changes.matchAll(/([-+=])([rwx]*)/g)) {
      // As with chmod under the usual umask, a bare `+w` is for the owner alone.
      const bits = bitsOf(letters) & (who ? whose : 0o755)
      if (operator === '=') mode &= ~whose
      mode = operator === '-' ? mode & ~bits : mode | bits
    }
  }
  return mode
}

export const describeBadMode = (value: string): string =>
  `\`${value}\` is no file mode such as o755 or u+x`
