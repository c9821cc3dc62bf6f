import {keywords, type Root, type Syntax} from 'orga-ast'
import type {VFile} from 'vfile'
import {readElements} from './elements/index.js'
import {createGrammar, type Grammar} from './grammar.js'
import {noteStrayLineEnds} from './line-ends.js'
import {readOutline} from './outline.js'
import {spell} from './raws.js'
import {importSetupFiles, type Read} from './setup-files.js'
import {lineAt, point, splitLines} from './source.js'
import type {State} from './state.js'
import {survey} from './survey.js'

export interface Options extends Syntax {
  /** Reads the files that `#+SETUPFILE` names. Without it they are not read. */
  read?: Read
  /** Receives the warnings; relative paths start from its `path`. */
  file?: VFile
}

export function createState(text: string, grammar: Grammar, file?: VFile): State {
  return {
    ...splitLines(text),
    grammar,
    file,
    depth: 0,
    closers: undefined,
    gridEnd: 0,
    readElements
  }
}

function syntaxOf({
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
 * Read Org text. What is no markup is text, so every string gives a tree, unless it nests more
 * than 200 levels deep: that throws a `VFileMessage`.
 */
export function parse(text: string, options: Options = {}): Root {
  const {read, file} = options
  const syntax = syntaxOf(options)
  const state = createState(text, createGrammar(syntax), file)

  const ahead = survey(state, text)
  if (read) importSetupFiles(ahead.keywords, (setup) => parse(setup, syntax), read, file)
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
  return root
}
