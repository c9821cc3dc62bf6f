// The flags that several commands have.
import {existsSync} from 'node:fs'
import {readDatePrompt} from 'orga-ast'
import {createReader} from 'orga-files'
import {asUsage, type Flags, UsageError} from './command.js'

export const rootFlag = (help: string) => ({
  value: 'FOLDER',
  help,
  set(root: string) {
    if (!existsSync(root)) throw new UsageError(`--root: there is no folder \`${root}\``)
    return {root}
  }
})

export const COMMON_FLAGS = {
  encoding: {
    value: 'NAME',
    help: 'The encoding of files that are not UTF-8 and name none, such as latin-1',
    set: (encoding) => ({encoding})
  },
  todo: {
    value: 'KEYWORDS',
    help: 'TODO keywords for files that set none, such as "TODO NEXT | DONE"',
    set: (sequence) => (sequence ? {todoKeywords: [sequence]} : {})
  },
  inlinetasks: {
    help: 'Read headings of 15 stars or more as inline tasks',
    set: () => ({inlinetasks: true})
  },
  'alphabetical-lists': {help: 'Read a. and B) as bullets', set: () => ({alphabeticalLists: true})},
  'cjk-emphasis': {
    help: 'Allow emphasis next to Chinese, Japanese and Korean text',
    set: () => ({cjkEmphasis: true})
  },
  use: {
    value: 'PLUGIN',
    help: 'Run a unified plugin on each Org tree; PLUGIN=JSON gives it options',
    set(value) {
      const [, name = value, json] = /^(.+?)=(.*)$/s.exec(value) ?? []
      const options = json === undefined ? [] : [asUsage('--use', () => JSON.parse(json))]
      return {plugins: [{plugin: name, options, from: '.'}]}
    }
  },
  config: {value: 'FILE', help: 'Trust these settings: JSON, or a module that exports them'},
  init: {value: 'FILE', help: "Run the Scheme blocks of beorg's init.org, and take its settings"},
  'no-config': {help: 'Do not look for .orgarc.json'},
  'no-limits': {
    help: 'Allow any amount of work; only for files that you trust',
    set: () => ({limits: false})
  }
} satisfies Flags

export const READING_FLAGS = {
  root: rootFlag(
    "Let documents use files below this folder (default: the given folder, or each one's own)"
  ),
  ...COMMON_FLAGS
}

export const IGNORE_FLAG = {
  ignore: {
    value: 'PATTERN',
    help: 'Leave out the files in a folder that match this .gitignore pattern',
    set: (pattern) => ({ignore: [pattern]})
  }
} satisfies Flags

export const WRITE_FLAG = {write: {help: 'Save the result in place of printing it'}}

export const SETUP_FLAG = {
  'allow-missing-setup': {
    help: 'Export a file whose setup file cannot be read, though that may say what is private',
    set: () => ({allowMissingSetup: true})
  }
} satisfies Flags

export const CITATION_FLAGS = {
  bibliography: {
    value: 'FILE',
    help: 'Look up citations in this BibTeX or CSL-JSON file too',
    set(path) {
      // The user names this file, so it may be outside the folder that documents can use.
      const text = asUsage('--bibliography', () => createReader(false)(path))
      if (text === undefined) throw new UsageError(`--bibliography: there is no file \`${path}\``)
      return {bibliography: [{path, text}]}
    }
  },
  'cite-export': {
    value: 'TEXT',
    help: 'The #+CITE_EXPORT of files that have none, such as "csl apa"',
    set: (citeExport) => ({citeExport})
  }
} satisfies Flags

export const allowHtmlFlag = (what: string) => ({
  'allow-html': {
    help: `Keep ${what}; only for files that you trust`,
    set: () => ({allowDangerousHtml: true})
  }
})

export const NOW_FLAG = {
  now: {
    value: 'DATE',
    help: 'Use this as the current time, such as "2026-06-01 09:15"',
    set(text) {
      const {
        year,
        month,
        day,
        hour = 0,
        minute = 0
      } = asUsage('--now', () => readDatePrompt(text).start)
      return {now: new Date(year, month - 1, day, hour, minute)}
    }
  }
} satisfies Flags

export const TABLE_FLAGS = {
  iterate: {help: 'Recalculate until no table changes', set: () => ({iterate: true})},
  line: {
    value: 'N',
    help: 'Use the Nth #+TBLFM line of each table',
    set(line) {
      if (!/^[1-9]\d*$/.test(line)) throw new UsageError('--line takes a number from 1')
      return {formulaLine: Number(line)}
    }
  },
  align: {help: 'Align the tables without formulas too', set: () => ({alignAll: true})}
} satisfies Flags

export const DELIMITER_FLAG = {
  delimiter: {value: 'TEXT', help: 'The separator of CSV, such as ";" or tab'}
} satisfies Flags

export const readDelimiter = (given: string | undefined): string | undefined =>
  given === 'tab' || given === '\\t' ? '\t' : given
