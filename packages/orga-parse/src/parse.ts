import {type Keyword, keywords, type Root, type Syntax, walkElements} from 'orga-ast'
import {createMeter, type LimitOptions} from 'orga-meter'
import type {VFile} from 'vfile'
import {createGrammar} from './grammar.js'
import {noteStrayLineEnds} from './line-ends.js'
import {readOutline} from './outline.js'
import {spell} from './raws.js'
import type {Read} from './setup-files.js'
import {loadSetupFiles} from './setup-files.js'
import {lineAt, point} from './source.js'
import {createState} from './start.js'
import type {State} from './state.js'
import {survey} from './survey.js'

export interface Options extends Syntax, LimitOptions {
  /** Reads the files that `#+SETUPFILE` names. By default they are not read. */
  read?: Read
  /** Receives the messages. Relative paths start from its `path`. */
  file?: VFile
}

function pickSyntax({
  todoKeywords,
  linkTypes,
  alphabeticalLists,
  inlinetasks,
  cjkEmphasis
}: Syntax): Syntax {
  return {
    ...(todoKeywords && {todoKeywords: [...todoKeywords]}),
    ...(linkTypes?.length && {linkTypes: [...linkTypes]}),
    ...(alphabeticalLists && {alphabeticalLists}),
    ...(inlinetasks && {inlinetasks}),
    ...(cjkEmphasis && {cjkEmphasis})
  }
}

/**
 * Parses an Org document. Anything that is not valid markup is text, so there are no syntax errors.
 *
 * @returns A `Root`.
 * @throws {VFileMessage} If the text is nested more than 200 levels deep.
 */
export function parse(text: string, options: Options = {}): Root {
  const {read, file} = options
  const syntax = pickSyntax(options)
  const state = createState(text, createGrammar(syntax), file)

  const ahead = survey(state)
  if (read)
    importSetupFiles(ahead.keywords, {...options, limits: createMeter(options.limits, text.length)})
  const settings = ahead.keywords.flatMap((line) => [line, ...(line.imported ?? [])])
  state.grammar = createGrammar(syntax, settings, ahead.radioTargets)

  const root = readOutline(state)
  const imports = ahead.keywords.filter(({key}) => key === 'SETUPFILE')
  if (read && imports.length > 0) {
    for (const [index, line] of keywords(root)
      .filter(({key}) => key === 'SETUPFILE')
      .entries()) {
      if (imports[index]?.imported) line.imported = imports[index].imported
    }
  }

  const {length} = state.lines
  const end = state.terminated
    ? point(state, length, 0)
    : point(state, length - 1, lineAt(state, length - 1).length)
  root.position = {start: {line: 1, column: 1, offset: 0}, end}
  if (Object.keys(syntax).length > 0) root.syntax = syntax
  if (text.startsWith('\ufeff')) spell(root, 'byteOrderMark', true)
  if (!state.terminated) spell(root, 'unterminated', true)
  spell(root, 'lineEnd', state.lineEnd, '\n')
  noteStrayLineEnds(root, state)
  spellHeadlines(root, state)
  return root
}

/**
 * Records the file's syntax and line end on each headline, so that it can be written on its own.
 */
function spellHeadlines(root: Root, {grammar, lineEnd}: State): void {
  // The file's keyword list could be long, so only record whether `TODO` and `DONE` are in it.
  const usual = ['TODO', 'DONE'].filter((name) => grammar.todoTypes.has(name))
  const syntax = usual.length < 2 ? {...root.syntax, todoKeywords: usual} : root.syntax
  if (!syntax && lineEnd === '\n') return
  walkElements(root, (node) => {
    if (node.type !== 'headline') return node.type === 'root'
    spell(node, 'lineEnd', lineEnd, '\n')
    spell(node, 'syntax', syntax)
    return true
  })
}

/**
 * Reads the file of each `#+SETUPFILE` in a list of keyword nodes, and stores its keywords in the
 * node's `imported` field. It takes the options of `parse`, and does nothing without `read`.
 *
 * `parse` does this itself. Call it for keywords that you added to a tree, or that were parsed
 * without `read`.
 */
export function importSetupFiles(lines: readonly Keyword[], options: Options): void {
  const {read, file, limits} = options
  if (!read) return
  const syntax = pickSyntax(options)
  loadSetupFiles(lines, {
    read,
    file,
    meter: createMeter(limits),
    parse: (text) => parse(text, syntax)
  })
}
