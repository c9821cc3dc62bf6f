// The names of people and bodies, as BibTeX writes them and as CSL-JSON does.
import {plainText} from '../rich-text.js'
import {texToRichText} from './tex.js'

export interface Name {
  family?: string
  given?: string
  suffix?: string
  literal?: string
  'non-dropping-particle'?: string
  'dropping-particle'?: string
}

/** Split at a separator that is not within braces, and is no accent such as `\~`. */
function splitOutside(tex: string, separator: RegExp): string[] {
  const parts: string[] = []
  let [depth, start] = [0, 0]
  const marks = new RegExp(`\\\\[~,]|[{}]|(${separator.source})`, 'gi')
  for (const {0: mark, 1: found, index} of tex.matchAll(marks)) {
    if (mark === '{') depth++
    else if (mark === '}') depth--
    else if (found && depth === 0) {
      parts.push(tex.slice(start, index))
      start = index + mark.length
    }
  }
  return [...parts, tex.slice(start)].map((part) => part.trim()).filter(Boolean)
}

export const splitList = (tex: string): string[] => splitOutside(tex.replace(/\s+/g, ' '), / and /)

const textOf = (words: string[]) => plainText(texToRichText(words.join(' ')))

const isParticle = (word: string) => !/^\{[^\\]/.test(word) && /^\P{L}*\p{Ll}/u.test(textOf([word]))

/** BibTeX has the forms `First von Last`, `von Last, First` and `von Last, Jr, First`. */
export function parseName(tex: string): Name {
  const [first = '', ...rest] = splitOutside(tex, /,/)
  const words = splitOutside(first, /[ ~]/)
  if (rest.length === 0 && words.length === 1) return {literal: textOf(words)}
  const particles = words.slice(0, -1).map(isParticle)
  const von = particles.includes(true) ? particles.indexOf(true) : words.length - 1
  const start = rest.length > 0 ? 0 : von
  const last = Math.max(start, particles.lastIndexOf(true) + 1)
  const parts = {
    family: textOf(words.slice(last)),
    given: textOf(rest.length > 0 ? rest.slice(-1) : words.slice(0, start)),
    'non-dropping-particle': textOf(words.slice(start, last)),
    suffix: textOf(rest.slice(0, -1))
  }
  return Object.fromEntries(Object.entries(parts).filter(([, value]) => value))
}

export const familyOf = (name: Name): string =>
  name.literal ?? [name['non-dropping-particle'], name.family].filter(Boolean).join(' ')

export const fullName = (name: Name): string =>
  [familyOf(name), [name.given, name['dropping-particle']].filter(Boolean).join(' ')]
    .filter(Boolean)
    .join(', ')
