// What a JSON settings file may hold. An untrusted file can set only what `PLAIN` lists, so a new
// option of a library is not available until it is added here.

/** What a value must be, in words and as a test. */
type Kind = [description: string, fits: (value: unknown) => boolean]

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

const FLAG: Kind = ['true or false', (value) => typeof value === 'boolean']
const TEXT: Kind = ['a string', (value) => typeof value === 'string']
const NUMBER: Kind = ['a number', (value) => typeof value === 'number']

const whole = (least: number, most: number): Kind => [
  `a whole number from ${least} to ${most}`,
  (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most
]
const exactly = (word: unknown): Kind => [JSON.stringify(word), (value) => value === word]
const either = (...kinds: Kind[]): Kind => [
  kinds.map(([description]) => description).join(', or '),
  (value) => kinds.some(([, fits]) => fits(value))
]
const listOf = ([description, fits]: Kind): Kind => [
  `a list in which each item is ${description}`,
  (value) => Array.isArray(value) && value.every(fits)
]
const recordOf = ([description, fits]: Kind): Kind => [
  `an object in which each value is ${description}`,
  (value) => isRecord(value) && Object.values(value).every(fits)
]
const flagOr = (...words: string[]): Kind => either(FLAG, ...words.map(exactly))

const TEXTS = listOf(TEXT)
const LEVEL = whole(1, 999)

const each = (kind: Kind, names: string) => names.split(/\s+/).map((name) => [name, kind] as const)

/** The settings that `#+OPTIONS` and its neighbours have. */
const EXPORT = new Map<string, Kind>([
  ...each(
    FLAG,
    `author clocks cookies creationTime date email emphasis entities fixedWidth footnotes planning
    preserveBreaks priorities smartQuotes specialStrings tables title todo`
  ),
  ...each(TEXTS, 'selectTags excludeTags'),
  ...each(either(FLAG, TEXTS), 'drawers properties'),
  ...each(either(FLAG, LEVEL), 'inlinetasks sectionNumbers toc'),
  ['archived', flagOr('headline')],
  ['brokenLinks', flagOr('mark')],
  ['headlineLevels', LEVEL],
  ['language', TEXT],
  ['latex', flagOr('verbatim')],
  ['scripts', flagOr('{}')],
  ['tags', flagOr('not-in-toc')],
  ['tasks', either(flagOr('todo', 'done'), TEXTS)],
  ['timestamps', flagOr('active', 'inactive')]
])

const FORCED: Kind = [
  'an object of export settings',
  (value) =>
    isRecord(value) && Object.entries(value).every(([key, field]) => EXPORT.get(key)?.[1](field))
]

export const PLAIN = new Map<string, Kind>([
  ...EXPORT,
  ...each(
    TEXTS,
    'bibliography files ignore todoKeywords linkTypes startup publishTags onlyLanguages'
  ),
  ...each(
    FLAG,
    `alphabeticalLists cjkEmphasis alignAll forceHeadlineSpacing strictEscapes joinCjkLines
    frontMatter drafts`
  ),
  ...each(
    TEXT,
    '$schema encoding attachmentFolder citeExport clobberPrefix cslFolder name url base defaultTarget'
  ),
  ...each(recordOf(TEXT), 'abbreviations macros labels words headerArguments extensions'),
  ['alarmMinutes', whole(0, 999_999)],
  ['firstWeekday', whole(0, 6)],
  ['log', either(FLAG, listOf(either(...['closed', 'clock', 'state'].map(exactly))))],
  ['rules', recordOf(either(flagOr('off', 'on', 'warn', 'error'), whole(0, 2)))],
  ['skipDone', FLAG],
  ...each(TEXTS, 'agendaExcludeFiles todoExcludeFiles'),
  ['logDrawer', TEXT],
  ['timeZone', TEXT],
  ['commentMarks', recordOf(TEXTS)],
  ['constants', recordOf(either(TEXT, NUMBER))],
  ['force', FORCED],
  ['formulaLine', LEVEL],
  ['headlineSpacing', listOf(whole(0, 99))],
  ['highlight', either(exactly('prism'), exactly('shiki'), exactly(false))],
  ['latexClass', TEXT],
  ['latexCode', either(...['verbatim', 'listings', 'minted'].map(exactly))],
  ['latexCompiler', either(...['pdflatex', 'xelatex', 'lualatex'].map(exactly))],
  ['math', FLAG],
  ['iterate', either(FLAG, LEVEL)],
  ['staticFolder', either(TEXT, exactly(false))],
  ['topHeadingLevel', whole(1, 6)],
  ['urlStyle', either(exactly('pretty'), exactly('html'))]
])

const PLUGIN: Kind = [
  'a name, or a list of a name and its options',
  (value) => typeof (Array.isArray(value) ? value[0] : value) === 'string'
]

const LATEX_CLASS: Kind = [
  'an object with `preamble`, and perhaps `sections` and `defaultPackages`',
  (value) =>
    isRecord(value) &&
    TEXT[1](value.preamble) &&
    TEXTS[1](value.sections ?? []) &&
    FLAG[1](value.defaultPackages ?? true)
]

/** These allow code, raw output, other folders or more work, or publish what may be private. */
export const TRUSTED_ONLY = new Map<string, Kind>([
  ['allowDangerousHtml', FLAG],
  ['allowDangerousLatex', FLAG],
  ['allowDangerousRaw', FLAG],
  ...each(TEXTS, 'latexHeader safeLatexNames'),
  ['latexClasses', recordOf(LATEX_CLASS)],
  ['allowMissingSetup', FLAG],
  ['css', TEXT],
  ['secretTags', TEXTS],
  ['limits', either(exactly(false), recordOf(NUMBER))],
  ...each(whole(1, 1e12), 'timeLimit outputLimit'),
  ['plugins', listOf(PLUGIN)],
  ['root', TEXT]
])
