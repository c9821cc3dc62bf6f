import type {Syntax} from 'orga-ast'
import type {tangle} from 'orga-babel'
import type {Options as LintOptions} from 'orga-lint'
import type {LimitOptions} from 'orga-meter'
import type {AgendaLogOptions, ICalendarOptions} from 'orga-query'
import type {Init} from 'orga-scheme'
import type {BuildOptions} from 'orga-site'
import type {Options as StringifyOptions} from 'orga-stringify'
import type {Options as TableOptions} from 'orga-table'
import type {Options as LatexOptions} from 'orga-to-latex'
import type {Pluggable} from 'unified'

export interface PluginEntry {
  /** A plugin or a preset, or the name of its module. */
  plugin: string | Pluggable
  options: unknown[]
  /** The folder from which the name is resolved. */
  from: string
}

type TangleOptions = NonNullable<Parameters<typeof tangle>[1]>

/** The options of all the libraries under their own names, and a few of the command itself. */
export interface Settings
  extends BuildOptions,
    LimitOptions,
    Pick<LatexOptions, 'allowDangerousLatex' | 'safeLatexNames' | 'latexHeader'>,
    Pick<LatexOptions, 'latexClass' | 'latexClasses' | 'latexCode' | 'latexCompiler'>,
    Pick<LintOptions, 'rules'>,
    Pick<AgendaLogOptions, 'firstWeekday' | 'skipDone' | 'log'>,
    Pick<ICalendarOptions, 'timeZone' | 'alarmMinutes'>,
    Omit<Syntax, 'linkTypes' | 'inlinetasks'>,
    Pick<StringifyOptions, 'headlineSpacing' | 'forceHeadlineSpacing' | 'strictEscapes'>,
    Pick<TableOptions, 'iterate' | 'formulaLine' | 'alignAll' | 'constants'>,
    Pick<TangleOptions, 'extensions' | 'commentMarks' | 'defaultTarget' | 'onlyLanguages'> {
  /** What a command lists when it is given no path. */
  files?: string[] | undefined
  /** The folder that `files` must stay in, if an untrusted settings file names them. */
  filesRoot?: string | undefined
  /** `#+STARTUP` words that hold for edits unless the file says otherwise. */
  startup?: string[] | undefined
  /** The drawer that the word `logdrawer` stands for. */
  logDrawer?: string | undefined
  /** The names of the files that `agenda` and `todo` leave out. */
  agendaExcludeFiles?: string[] | undefined
  todoExcludeFiles?: string[] | undefined
  /** Run the code that the command needs. No settings file in JSON can say so. */
  eval?: boolean | undefined
  libraryFiles?: string[] | undefined
  timeLimit?: number | undefined
  outputLimit?: number | undefined
  /** The untrusted settings file that `headerArguments` comes from, if any. */
  headerArgumentsFoundIn?: string | undefined
  /** What the file of --init has defined. */
  init?: ({path: string} & Pick<Init, 'filters' | 'themes'>) | undefined
  allowDangerousRaw?: boolean | undefined
  root?: string | undefined
  plugins?: PluginEntry[] | undefined
}
