// How a file names its encoding, and what Emacs's names for encodings stand for.

/** The names that iconv-lite lacks, or takes for something else. From `list-coding-systems`. */
const EMACS_NAMES: Record<string, string> = {
  'utf-8': 'utf8 mule-utf-8 cp65001 utf-8-auto utf-8-emacs utf-8-hfs us-ascii iso-safe',
  'utf-16le': 'utf-16-le',
  'utf-16be': 'utf-16-be',
  'iso-8859-1': 'latin-1 latin1',
  'iso-8859-2': 'latin-2 latin2',
  'iso-8859-3': 'latin-3 latin3',
  'iso-8859-4': 'latin-4 latin4',
  'iso-8859-5': 'cyrillic-iso-8bit',
  'iso-8859-7': 'greek-iso-8bit',
  'iso-8859-8': 'hebrew-iso-8bit iso-8859-8-e iso-8859-8-i',
  'iso-8859-9': 'latin-5 latin5',
  'iso-8859-10': 'latin-6 latin6',
  'iso-8859-13': 'latin-7 latin7',
  'iso-8859-14': 'latin-8 latin8',
  'iso-8859-15': 'latin-9 latin9 latin-0 latin0',
  'iso-8859-16': 'latin-10 latin10',
  gb2312: 'chinese-iso-8bit cn-gb-2312 euc-china euc-cn cn-gb',
  'koi8-r': 'cyrillic-koi8 koi8 cp878',
  cp866: 'cyrillic-alternativnyj alternativnyj',
  cp1125: 'ruscii cp866u',
  cp874: 'ibm874',
  'big5-hkscs': 'cn-big5-hkscs',
  'hp-roman8': 'roman8',
  'euc-jp': 'japanese-iso-8bit euc-japan euc-japan-1990 eucjp-ms',
  'iso-2022-jp': 'junet',
  'euc-kr': 'korean-iso-8bit euc-korea',
  'tis-620': 'thai-tis620 th-tis620',
  tcvn: 'vscii tcvn-5712'
}

const STANDARD_NAMES = new Map(
  Object.entries(EMACS_NAMES).flatMap(([standard, names]) =>
    names.split(' ').map((name) => [name, standard] as const)
  )
)

/** These coding systems do not name an encoding. */
const UNDECIDED = /^(undecided|prefer-utf-8|raw-text|no-conversion|binary|unix|dos|mac)$/

/** What the name of an Emacs coding system says: the encoding, a byte order mark, and CRLF. */
export interface Coding {
  encoding?: string | undefined
  hasMark?: boolean
  hasCrlf?: boolean
}

export function readCoding(name: string): Coding {
  const lower = name.toLowerCase()
  const bare = lower.replace(/(-with-signature)?(-unix|-dos|-mac)?!?$/, '')
  const plain = bare.replace(/^(japanese|chinese|korean|vietnamese|iso(?=-latin))-/, '')
  return {
    encoding: UNDECIDED.test(bare)
      ? undefined
      : (STANDARD_NAMES.get(bare) ?? STANDARD_NAMES.get(plain) ?? plain),
    hasMark: /-with-signature|^utf-16(-|$)/.test(lower),
    hasCrlf: /(^|-)dos$/.test(lower)
  }
}

/** How far from either end of a file Emacs looks. */
export const [HEAD, TAIL] = [1000, 3000]

/**
 * Reads a Local Variables list. Each of its lines has the same prefix as the first, such as `# `.
 */
function localCoding(tail: string): string | undefined {
  const list = /^(.*?)Local Variables:.*\r?\n([\s\S]*)/im.exec(tail)
  const prefix = list?.[1]?.trimEnd() ?? ''
  for (const line of list?.[2]?.split('\n') ?? []) {
    const setting = line.startsWith(prefix) ? line.slice(prefix.length).trim() : ''
    if (/^End:/i.test(setting)) break
    const name = /^coding:[ \t]*([\w-]+)/i.exec(setting)?.[1]
    if (name) return name
  }
  return undefined
}

/** From `-*- coding: … -*-` in the first two lines, or from the local variables at the end. */
export function declaredCoding(text: string): Coding {
  const head = text.slice(0, HEAD).split('\n', 2).join('\n')
  const name =
    /-\*-(?:.*[ \t;])?coding:[ \t]*([\w-]*\w).*-\*-/i.exec(head)?.[1] ??
    localCoding(text.slice(-TAIL))
  return name ? readCoding(name) : {}
}
