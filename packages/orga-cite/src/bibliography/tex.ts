// Turns the TeX in a BibTeX field into the rich text of CSL-JSON: letters, and a few HTML tags.
import {entityText} from 'orga-ast'

// biome-ignore format: a table
const ACCENTS = new Map(Object.entries({
  '`': '\u0300', "'": '\u0301', '^': '\u0302', '~': '\u0303', '=': '\u0304', u: '\u0306',
  '.': '\u0307', '"': '\u0308', r: '\u030a', H: '\u030b', v: '\u030c', d: '\u0323', c: '\u0327',
  k: '\u0328', b: '\u0331', t: '\u0361', hat: '\u0302', tilde: '\u0303', bar: '\u0304'
}))

/** Org's entities have the Greek letters and the symbols of formulas. These are the others. */
// biome-ignore format: a table
const SYMBOLS = new Map(Object.entries({
  ss: 'ß', o: 'ø', O: 'Ø', l: 'ł', L: 'Ł', aa: 'å', ae: 'æ', AE: 'Æ', oe: 'œ', OE: 'Œ', i: 'ı',
  j: 'ȷ', dh: 'ð', DH: 'Ð', dj: 'đ', DJ: 'Đ', th: 'þ', TH: 'Þ', ng: 'ŋ', NG: 'Ŋ', ldots: '…',
  textellipsis: '…', textendash: '–', textemdash: '—', textquoteleft: '‘', textquoteright: '’',
  textquotedblleft: '“', textquotedblright: '”', textquotesingle: "'", textquotedbl: '"',
  guillemotleft: '«', guillemotright: '»', textless: '<', textgreater: '>', textbackslash: '\\',
  textasciitilde: '~', textasciicircum: '^', textunderscore: '_', textbar: '|', textdegree: '°',
  textregistered: '®', texttrademark: '™', textcopyright: '©', copyright: '©', pounds: '£',
  textsection: '§', lbrace: '{', rbrace: '}', hyphen: '-', Dash: '—', quad: ' ', space: ' ', par: ' ',
  ',': '\u2009', ';': ' ', ':': ' ', '\\': ' ', '-': '', '/': '', '@': '', '!': '', '(': '', ')': ''
}))

const SMALL_CAPS = 'span style="font-variant:small-caps;"'

/** The commands that put their argument in a tag, and those that put the rest of a group in one. */
// biome-ignore format: a table
const STYLES = new Map(Object.entries({
  emph: 'i', textit: 'i', textsl: 'i', mathit: 'i', mkbibemph: 'i', mkbibitalic: 'i', textbf: 'b',
  mathbf: 'b', mkbibbold: 'b', textsuperscript: 'sup', textsubscript: 'sub', textsc: SMALL_CAPS
}))
const SWITCHES = new Map(
  Object.entries({em: 'i', it: 'i', itshape: 'i', sl: 'i', bf: 'b', bfseries: 'b', sc: SMALL_CAPS})
)

const SILENT =
  /^(?:rm|sf|tt|cal|normalfont|\w+family|upshape|relax|protect|unskip|xspace|small|left|right|allowbreak|nobreak)$/
/** The first argument of these is not shown. */
const HIDING = /^(?:noopsort|noop|sortname|href|foreignlanguage|hspace|index)$/

// biome-ignore format: a table
const LIGATURES = new Map(Object.entries({
  '---': '—', '--': '–', '``': '“', "''": '”', '`': '‘', '~': '\u00a0', '?`': '¿', '!`': '¡'
}))

const TOKEN = /\\(?:url|path)\{[^{}]*\}|\\[a-zA-Z]+ ?|\\.|-{2,3}|``|''|[?!]`|./gsu

/** Whether a command only prints text. A backslash or a caret could spell out another command. */
export const isTextCommand = (name: string): boolean =>
  !/^text(?:backslash|asciicircum)$/.test(name) &&
  ([ACCENTS, SYMBOLS, STYLES, SWITCHES].some((table) => table.has(name)) ||
    entityText(name) !== undefined ||
    /^(?:TeX|LaTeX|url|rm|sf|tt|text(?:rm|sf|tt)|math(?:rm|cal|bb)|frac|sqrt)$/.test(name))

interface Group {
  /** Where its text starts among the pieces of output. */
  start: number
  /** What its closing brace writes. */
  end: string
  isHidden?: boolean
}

const symbolOf = (name: string) => SYMBOLS.get(name) ?? entityText(name)

const closing = (tag: string) => `</${tag.replace(/ .*/, '')}>`

/**
 * A command that is not known shows its argument, or its name if it has none, as `\TeX` does.
 *
 * @param protects Whether to mark the words in braces, whose case a CSL style must not change.
 */
export function texToRichText(tex: string, protects = false): string {
  const tokens: string[] = tex.replace(/\s+/g, ' ').match(TOKEN) ?? []
  const out: string[] = []
  const groups: Group[] = [{start: 0, end: ''}]
  let at = 0
  let accents = ''
  let isMath = false

  function write(text: string): void {
    if (!accents) out.push(text)
    // The dotless letters are there only to take an accent.
    else if (text.trim()) out.push(text.replace('ı', 'i').replace('ȷ', 'j') + accents)
    if (text.trim()) accents = ''
  }

  /** Put the next group, or else the next character or symbol, between two texts. */
  function wrapArgument(before: string, end: string, isHidden = false): void {
    const next = tokens[at] ?? ''
    const single = next[0] === '\\' ? symbolOf(next.slice(1).trim()) : /^[^}$]/.test(next) && next
    if (next === '{') {
      at++
      groups.push({start: out.length, end, isHidden})
      out.push(before)
    } else if (single) {
      at++
      out.push(before, single, end)
    }
  }

  function command(name: string, token: string): void {
    const [accent, style, change] = [ACCENTS.get(name), STYLES.get(name), SWITCHES.get(name)]
    const symbol = symbolOf(name)
    const group = groups.at(-1)
    if (accent && tokens[at] === '{' && tokens[at + 1] === '}') write(name)
    else if (accent) accents = accent + accents
    else if (style) wrapArgument(`<${style}>`, closing(style))
    else if (change && group) {
      out.push(`<${change}>`)
      group.end = closing(change) + group.end
    } else if (name === 'enquote' || name === 'mkbibquote') wrapArgument('“', '”')
    else if (HIDING.test(name)) wrapArgument('', '', true)
    else if (symbol !== undefined) write(isMath && token.endsWith(' ') ? `${symbol} ` : symbol)
    else if (!/^[a-z]/i.test(name)) write(name)
    else if (tokens[at] === '{' && tokens[at + 1] !== '}') wrapArgument('', '')
    else if (!SILENT.test(name)) write(isMath ? token.slice(1) : name)
  }

  function open(): void {
    // As in BibTeX, braces around an accent or another command do not protect.
    const isKept = protects && groups.length === 1 && !accents && !/^[\\}]/.test(tokens[at] ?? '')
    groups.push({start: out.length, end: isKept ? '</span>' : ''})
    if (isKept) out.push('<span class="nocase">')
  }

  function close(): void {
    const group = groups.pop()
    if (group?.isHidden) out.length = group.start
    else out.push(group?.end ?? '')
  }

  while (at < tokens.length) {
    const token = tokens[at++] ?? ''
    if (token === '{') open()
    else if (token === '}') groups.length > 1 && close()
    else if (token === '$' && (isMath || tokens.includes('$', at))) isMath = !isMath
    else if (isMath && token === '^') wrapArgument('<sup>', '</sup>')
    else if (isMath && token === '_') wrapArgument('<sub>', '</sub>')
    else if (/^\\\w+\{/.test(token)) write(token.slice(token.indexOf('{') + 1, -1))
    else if (/^\\./.test(token)) command(token.slice(1).trim() || ' ', token)
    else write(LIGATURES.get(token) ?? token)
  }
  while (groups.length > 0) close()
  return out.join('').normalize().replace(/ {2,}/g, ' ').trim()
}
