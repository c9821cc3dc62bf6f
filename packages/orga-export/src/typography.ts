// Dashes, ellipses and quotation marks.
import type {OrgNode} from 'orga-ast'

/** Primary and secondary quotation marks, opening and closing, by language. */
// biome-ignore format: a table
const QUOTES = new Map(Object.entries({
  ar: '«»‹›', cs: '„“‚‘', da: '»«›‹', de: '„“‚‘', el: '«»“”', en: '“”‘’', es: '«»“”', fa: '«»‹›',
  fi: '””’’', fr: '«»“”', is: '„“‚‘', it: '“”‘’', nb: '«»‘’', nl: '“”‘’', nn: '«»‘’', no: '«»‘’',
  pl: '„”«»', pt: '“”‘’', ro: '„”«»', ru: '«»„“', sl: '«»„“', sv: '””’’', uk: '«»„“'
}))

export const baseLanguage = (language: string): string =>
  language.toLowerCase().replace(/[-_].*/s, '')

export function specialStrings(text: string): string {
  if (!/[-.]{2}|\\-/.test(text)) return text
  return text
    .replaceAll('\\-', '\u00ad')
    .replace(/---(?!-)/g, '—')
    .replace(/--(?!-)/g, '–')
    .replaceAll('...', '…')
}

/** Quotation marks in one run of objects. A mark opens after a blank or a bracket, else closes. */
export function smartQuotes(objects: readonly OrgNode[], language: string): void {
  const base = baseLanguage(language)
  const [open = '', close = '', openInner = '', closeInner = ''] =
    QUOTES.get(base) ?? QUOTES.get('en') ?? ''
  const gap = base === 'fr' ? '\u00a0' : ''
  let before = ' '
  let isInDouble = false
  let isInSingle = false

  const convert = (mark: string, previous: string, next: string): string => {
    const opens = /[\s([{—–/"'-]/.test(previous) && /\S/.test(next)
    if (mark === '"') {
      const closes = isInDouble && /\S/.test(previous)
      if (!opens && !closes) return mark
      isInDouble = !closes
      return closes ? gap + close : open + gap
    }
    if (!isInSingle && opens && (isInDouble || base === 'en')) {
      isInSingle = true
      return openInner
    }
    if (!isInSingle || /[\p{L}\p{N}]/u.test(next)) return '’'
    isInSingle = false
    return closeInner
  }

  const visit = (nodes: readonly OrgNode[]) =>
    nodes.forEach((node, place) => {
      if (node.type === 'text' && !node.data?.literal) {
        const {value} = node
        const after = place < nodes.length - 1 ? '.' : ' '
        node.value = value.replace(/["']/g, (mark, index: number) =>
          convert(mark, value[index - 1] ?? before, value[index + 1] ?? after)
        )
        before = value.at(-1) ?? before
      } else if ('children' in node && node.children.length > 0) visit(node.children)
      else before = node.type === 'line-break' ? ' ' : 'a'
    })
  visit(objects)
}
