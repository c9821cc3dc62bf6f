// Finds dashes, ellipses and quotation marks. The format says how each is written.
import {type Holder, holdsText, type OrgNode, type OrgObject, type Text} from 'orga-ast'
import type {ExportSettings} from './settings.js'

/** The typographic marks that a format can write in its own way. */
export type Mark =
  | 'softHyphen'
  | 'enDash'
  | 'emDash'
  | 'ellipsis'
  | 'apostrophe'
  | 'openQuote'
  | 'closeQuote'
  | 'openInnerQuote'
  | 'closeInnerQuote'

/** Returns the text or the node that stands for a mark, or nothing to leave it as it was typed. */
export type Typography = (mark: Mark, language: string) => string | OrgObject | undefined

/** Primary and secondary quotation marks, opening and closing, by language. */
// biome-ignore format: a table
const QUOTES = new Map(Object.entries({
  ar: '«»‹›', cs: '„“‚‘', da: '»«›‹', de: '„“‚‘', el: '«»“”', en: '“”‘’', es: '«»“”', fa: '«»‹›',
  fi: '””’’', fr: '«»“”', is: '„“‚‘', it: '“”‘’', nb: '«»‘’', nl: '“”‘’', nn: '«»‘’', no: '«»‘’',
  pl: '„”«»', pt: '“”‘’', ro: '„”«»', ru: '«»„“', sl: '«»„“', sv: '””’’', uk: '«»„“'
}))

export const baseLanguage = (language: string): string =>
  language.toLowerCase().replace(/[-_].*/s, '')

export const unicodeTypography: Typography = (mark, language) => {
  const [open, close, openInnerQuote, closeInnerQuote] =
    QUOTES.get(language) ?? QUOTES.get('en') ?? ''
  const gap = language === 'fr' ? '\u00a0' : ''
  // biome-ignore format: a table
  return {
    softHyphen: '\u00ad', enDash: '–', emDash: '—', ellipsis: '…', apostrophe: '’',
    openQuote: open + gap, closeQuote: gap + close, openInnerQuote, closeInnerQuote
  }[mark]
}

// In a longer row of hyphens, the dashes are the last ones.
const SPECIAL = /\\-|---(?!-)|--(?=(?:---)?(?!-))|\.\.\./g
const QUOTE = /["']/g
const SPECIAL_MARKS: Record<string, Mark> = {
  '\\-': 'softHyphen',
  '--': 'enDash',
  '---': 'emDash',
  '...': 'ellipsis'
}

type Spell = (typed: string, index: number) => ReturnType<Typography>

/** Change a text in place. If a mark becomes a node, returns the pieces that replace the text. */
function respell(node: Text, pattern: RegExp, spell: Spell): OrgNode[] | undefined {
  const {value} = node
  if (!pattern.test(value)) return undefined
  pattern.lastIndex = 0
  if (node.data?.literal) return undefined
  const pieces: OrgNode[] = []
  let [run, done] = ['', 0]
  for (const {0: typed, index} of value.matchAll(pattern)) {
    const spelled = spell(typed, index) ?? typed
    run += value.slice(done, index)
    done = index + typed.length
    if (typeof spelled === 'string') run += spelled
    else {
      pieces.push(...(run ? [{...node, value: run}] : []), {...spelled})
      run = ''
    }
  }
  node.value = run + value.slice(done)
  return pieces.length > 0 ? pieces.concat(node.value ? node : []) : undefined
}

/** Replaces each child for which `visit` returns an array with the nodes in that array. */
function eachChild(
  parent: Holder,
  visit: (node: OrgNode, isLast: boolean) => OrgNode[] | undefined
) {
  const {children} = parent
  if (!children) return
  let changed: OrgNode[] | undefined
  for (let index = 0; index < children.length; index++) {
    const node = children[index] as OrgNode
    const pieces = visit(node, index === children.length - 1)
    if (pieces) changed ??= children.slice(0, index)
    if (changed) for (const piece of pieces ?? [node]) changed.push(piece)
  }
  if (changed) parent.children = changed
}

/**
 * Replaces the quotation marks in one text. A mark after a blank or a bracket opens a quotation.
 */
function setQuotes(run: Holder, language: string, typography: Typography): void {
  let before = ' '
  let isInDouble = false
  let isInSingle = false

  const classify = (typed: string, previous: string, next: string): Mark | undefined => {
    const opens = /[\s([{—–/"'-]/.test(previous) && /\S/.test(next)
    if (typed === '"') {
      const closes = isInDouble && /\S/.test(previous)
      if (!opens && !closes) return undefined
      isInDouble = !closes
      return closes ? 'closeQuote' : 'openQuote'
    }
    if (!isInSingle && opens && (isInDouble || language === 'en')) {
      isInSingle = true
      return 'openInnerQuote'
    }
    if (!isInSingle || /[\p{L}\p{N}]/u.test(next)) return 'apostrophe'
    isInSingle = false
    return 'closeInnerQuote'
  }

  const visit = (node: OrgNode, isLast: boolean): OrgNode[] | undefined => {
    if (node.type !== 'text' || node.data?.literal) {
      if ('children' in node && node.children.length > 0) eachChild(node, visit)
      else before = node.type === 'line-break' ? ' ' : 'a'
      return undefined
    }
    const {value} = node
    const pieces = respell(node, QUOTE, (typed, index) => {
      const next = value[index + 1] ?? (isLast ? ' ' : '.')
      const mark = classify(typed, value[index - 1] ?? before, next)
      return mark && typography(mark, language)
    })
    before = value.at(-1) ?? before
    return pieces
  }
  eachChild(run, visit)
}

export function setTypography(
  root: OrgNode,
  {smartQuotes, specialStrings, language: tag}: ExportSettings,
  typography: Typography
): void {
  const language = baseLanguage(tag)
  const spell: Spell = (typed) => typography(SPECIAL_MARKS[typed] ?? 'ellipsis', language)
  const visit = (node: OrgNode): OrgNode[] | undefined => {
    if (node.type === 'text') return specialStrings ? respell(node, SPECIAL, spell) : undefined
    const parent: Holder = node
    if (smartQuotes && holdsText(node)) setQuotes(parent, language, typography)
    parent.affiliated?.forEach(visit)
    eachChild(parent, visit)
    return undefined
  }
  visit(root)
}
