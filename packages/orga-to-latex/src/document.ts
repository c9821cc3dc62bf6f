// The preamble, the title and the table of contents around a body.

import {type OrgNode, walkElements} from 'orga-ast'
import {inBrackets} from './attributes.js'
import {bibliographiesOf, renameBibliographies} from './bibliographies.js'
import {CLASSES, type LatexClass, makesSlides} from './classes.js'
import {
  choosesFonts,
  type Engine,
  engineFor,
  fontFallback,
  isEngine,
  unusualCharacters
} from './engine.js'
import {escapeLatex} from './escape.js'
import type {LatexSettings} from './format.js'
import {headerOf, isTrusted, refuse} from './guard.js'
import {fillInLanguage, languageOf} from './languages.js'
import type {State} from './state.js'
import {environment, lines, objectsInLine} from './write.js'

/** The keyword line that a setting came from, for the place of a message. */
function lineWith(state: State, key: string, value: string): OrgNode {
  const {keywords} = state
  if (keywords.size === 0)
    walkElements(state.document.tree, (node) => {
      if (node.type === 'keyword') keywords.set(`${node.key} ${node.value}`, node)
    })
  return keywords.get(`${key} ${value}`) ?? {type: 'keyword', key, value}
}

/** The class that the document asks for, or else the usual one. */
export function chooseClass(state: State): LatexClass {
  const {latexClasses = {}, beamer} = state.options
  const {latexClass: name} = state.document.settings
  const classes = new Map<string, LatexClass>(Object.entries({...CLASSES, ...latexClasses}))
  const usual = beamer ? 'beamer' : 'article'
  const found = classes.get(name)
  if (name && !found) {
    const reason = `The class \`${name}\` is not known, so \`${usual}\` is used; \`latexClasses\` can add it`
    state.warn(lineWith(state, 'LATEX_CLASS', name), reason, 'unknown-class')
  }
  const hasFrames = headerOf(state).includes('beamerarticle')
  const fits =
    found && (!beamer || hasFrames || makesSlides(found) || Object.hasOwn(latexClasses, name))
  return (fits ? found : classes.get(usual)) ?? CLASSES.article
}

type LinesSetting = 'latexClassPre' | 'latexHeader' | 'latexHeaderExtra' | 'beamerHeader'

const keyOf = (setting: string) => setting.replace(/[A-Z]/g, '_$&').toUpperCase()

/** A line of a setup file has no place in the document, so a message quotes it. */
const startOf = (line: string) => line.replace(/^(.{40}).+/su, '$1…')

/** The caller's own lines always count, and the document's follow them if they are allowed. */
function linesOf(state: State, setting: LinesSetting): string {
  const given = state.options[setting] ?? []
  const own = state.document.settings[setting].filter((line) => !given.includes(line))
  for (const latex of own) {
    const node = lineWith(state, keyOf(setting), latex)
    if (isTrusted(state)) state.around.pieces.push({node, latex, pieces: []})
    else refuse(state, node, `The line \`#+${keyOf(setting)}: ${startOf(latex)}\` is left out`)
  }
  return (isTrusted(state) ? [...given, ...own] : given).join('\n')
}

/** A setting that holds only names and options, which need no trust. */
function plainSetting(state: State, setting: keyof LatexSettings): string {
  const value = String(state.document.settings[setting])
  const isGiven = isTrusted(state) || value === state.options[setting]
  const isPlain = /^[\w\s,=.-]*(?:\[(?:[\w\s,=.-]|\{[\w\s,]*\})*\][\w\s]*)?$/.test(value)
  if (isGiven || isPlain) return value
  const key = keyOf(setting)
  return refuse(state, lineWith(state, key, value), `This \`#+${key}\` line is left out`) ?? ''
}

/** The parts of the preamble that come from the class, the options and the document. */
export function readHeader(state: State) {
  const pre = linesOf(state, 'latexClassPre')
  const options = inBrackets(plainSetting(state, 'latexClassOptions'))
  const {preamble} = state.documentClass
  const start = options
    ? preamble.replace(/\\documentclass(?:\[[^\]]*\])?/, () => `\\documentclass${options}`)
    : preamble
  const main = lines(linesOf(state, 'latexHeader'), linesOf(state, 'latexHeaderExtra'))
  const last = state.isBeamer ? linesOf(state, 'beamerHeader') : ''
  const all = lines(pre, start, main, last).replace(/(?<!\\)%.*/g, '')
  return {start: lines(pre, start), main, last, all}
}

type Header = ReturnType<typeof readHeader>

/** To load a package twice with different options is an error, and the author's options count. */
function loadsAgain(line: string, header: Header): boolean {
  const name = /^\\usepackage.*(\{\w+\})$/.exec(line)?.[1]
  return name !== undefined && header.all.includes(name)
}

function chooseEngine(state: State, header: Header, hasUnusual: boolean): Engine {
  const {latexCompiler: wanted} = state.document.settings
  if (isEngine(wanted)) return wanted
  const engine = engineFor(header.all, hasUnusual)
  const reason = `\`${wanted}\` is not pdflatex, xelatex or lualatex, so ${engine} is used`
  if (wanted) state.warn(lineWith(state, 'LATEX_COMPILER', wanted), reason, 'unknown-compiler')
  return engine
}

const use = (name: string) => name.replace(/^(\[.*\])?(.*)/, '\\usepackage$1{$2}')

function usualPackages({documentClass}: State, engine: Engine): string[] {
  if (documentClass.defaultPackages === false) return []
  const isOurs = Object.values<LatexClass>(CLASSES).includes(documentClass)
  const isPdftex = engine === 'pdflatex'
  return [
    ...(isPdftex ? ['[utf8]inputenc', '[T1]fontenc'] : []).map(use),
    // Without it, a small TeX installation has only bitmap fonts for T1.
    isPdftex && isOurs ? '\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}' : '',
    ...['amsmath', 'amssymb', ...(isPdftex ? [] : ['fontspec'])].map(use),
    ...['graphicx', 'longtable', 'wrapfig', 'rotating', '[normalem]ulem', 'capt-of'].map(use)
  ]
}

const THEMES = ['', 'Color', 'Font', 'Inner', 'Outer'] as const

function themes(state: State): string[] {
  return THEMES.map((kind) => {
    const value = plainSetting(state, `beamer${kind}Theme`)
    const [options = ''] = /\[.*\]/.exec(value) ?? []
    const name = value.replace(options, '').trim()
    return name && `\\use${kind.toLowerCase()}theme${options}{${name}}`
  })
}

const THEOREM = /^(?:theorem|lemma|corollary|proposition|definition|example|remark)$/

/** Defines an environment unless the class or a package has it. */
function fallbackFor(name: string): string {
  if (!/^[a-zA-Z][\w-]*$/.test(name)) return ''
  const title = name.replace(/^./, (letter) => letter.toUpperCase())
  const start = /^(?:proof|abstract)$/.test(name) ? title : ''
  const definition = THEOREM.test(name)
    ? `\\newtheorem{${name}}{${title}}`
    : `\\newenvironment{${name}}[1][${start}]{\\par\\medskip\\noindent\\textbf{#1} \\ignorespaces}{\\par\\medskip}`
  return `\\ifcsname ${name}\\endcsname\\else${definition}\\fi`
}

/** LaTeX has four levels of lists. */
const DEEP_LISTS = String.raw`\setlistdepth{20}
\renewlist{itemize}{itemize}{9}\setlist[itemize]{label=\textbullet}
\renewlist{enumerate}{enumerate}{9}\setlist[enumerate]{label=\arabic*.}`

/** What the body needs and the header may lack. It comes later, so that no options clash. */
function additions(state: State, header: Header): string[] {
  const {packages, environments, listDepth} = state.needs
  const isDeep = listDepth > 4 && !header.all.includes('\\renewlist')
  if (isDeep) packages.add('enumitem')
  const language = languageOf(state.document.settings.language)
  const translates = state.lacksBabel && language?.isLatin && language.name !== 'english'
  return [
    ...[...packages].filter((name) => !header.all.includes(`{${name}}`)).map(use),
    isDeep ? DEEP_LISTS : '',
    // This needs none of the files that TeX distributions have for each language.
    translates
      ? `\\ifdefined\\babelprovide\\else\\ifdefined\\setmainlanguage\\else\\usepackage{babel}\\babelprovide[import,main]{${language.name}}\\fi\\fi`
      : '',
    ...[...environments].map(fallbackFor)
  ]
}

function frontMatter(state: State) {
  const {title, front, metadata, settings} = state.document
  const write = (isShown: boolean, nodes: OrgNode[]) => (isShown ? objectsInLine(state, nodes) : '')
  const email = settings.email && metadata.email ? escapeLatex(metadata.email) : ''
  const author = write(settings.author, front.author)
  const heading = write(settings.title, title)
  const subtitle = write(settings.title, front.subtitle)
  const date = write(settings.date, front.date) || (settings.date ? '\\today' : '')
  const isSeparate = state.isBeamer || !subtitle
  const plain = (text = '') => escapeLatex(text)
  const facts = [
    `pdfauthor={${plain(settings.author ? metadata.author : '')}}`,
    `pdftitle={${plain(settings.title ? metadata.title : '')}}`,
    `pdfkeywords={${plain(metadata.keywords.KEYWORDS?.join(' '))}}`,
    `pdfsubject={${plain(metadata.description)}}`,
    'pdfcreator={orga}',
    `pdflang={${settings.language.replace(/[^a-zA-Z\d]/g, '-')}}`
  ]
  return {
    hasTitle: heading !== '',
    commands: lines(
      `\\author{${author && email ? `${author}\\thanks{${email}}` : author || email}}`,
      `\\date{${date}}`,
      `\\title{${heading}${isSeparate ? '' : `\\\\\\medskip\n\\large ${subtitle}`}}`,
      isSeparate && subtitle && `\\subtitle{${subtitle}}`
    ),
    facts: `\\hypersetup{\n ${facts.join(',\n ')}}`
  }
}

function contents({document, isBeamer}: State): string {
  const {toc, frameLevel} = document.settings
  if (!toc || !document.contents) return ''
  const list = lines(toc !== true && `\\setcounter{tocdepth}{${toc}}`, '\\tableofcontents')
  if (!isBeamer) return list
  // Beamer lists sections only, so without them the frame would be empty.
  return frameLevel > 1 ? environment('frame', '{Outline}', list) : ''
}

/** Some versions of hyperref stop at a `\url` in a bookmark, which they make from a heading. */
const URLS_IN_BOOKMARKS = '\\pdfstringdefDisableCommands{\\def\\url#1{#1{}}}'

export function wholeDocument(state: State, header: Header, body: string) {
  const {settings, tree} = state.document
  const {latexCode = 'verbatim'} = state.options
  const front = frontMatter(state)
  // A trusted bibliography also has uncited entries, whose characters must not choose the engine.
  const cited = isTrusted(state) ? [] : bibliographiesOf(state).map(({text}) => text)
  const unusual = unusualCharacters(front.commands + body + cited.join())
  const engine = chooseEngine(state, header, unusual.length > 0)
  const hasPackages = state.documentClass.defaultPackages !== false
  const hasHyperref = hasPackages || header.all.includes('hyperref')
  const needsFonts =
    unusual.length > 0 && engine !== 'pdflatex' && hasPackages && !choosesFonts(header.all)
  const preamble = lines(
    `% Intended LaTeX compiler: ${engine}`,
    header.start,
    ...usualPackages(state, engine),
    latexCode !== 'verbatim' && !header.all.includes(`{${latexCode}}`) && use(latexCode),
    hasPackages && use('hyperref'),
    header.main,
    ...additions(state, header),
    ...(tree.data?.latexHeader ?? [])
      .filter((line) => !loadsAgain(line, header))
      .map((line) => renameBibliographies(state, line)),
    ...(state.isBeamer ? themes(state) : []),
    needsFonts && fontFallback(unusual),
    settings.latexUseSans && '\\renewcommand*\\familydefault{\\sfdefault}',
    typeof settings.sectionNumbers === 'number' &&
      `\\setcounter{secnumdepth}{${settings.sectionNumbers}}`,
    hasHyperref && body.includes('\\url{') && URLS_IN_BOOKMARKS,
    front.commands,
    header.last,
    hasHyperref && front.facts
  )
  const start = lines(front.hasTitle && '\\maketitle', contents(state))
  // TeX makes no PDF without a page.
  const text = [start, body].filter(Boolean).join('\n\n') || '\\null'
  return {
    engine,
    latex: lines(fillInLanguage(preamble, settings.language), environment('document', '', text))
  }
}
