// The first stage: the whole document, with all that it pulls in or generates.
import {type Headline, type Keyword, keywords, type OrgNode, type Root} from 'orga-ast'
import {outlineWith, settingsFrom} from 'orga-ast/internal'
import {parse} from 'orga-parse'
import {importSetupFiles} from 'orga-parse/internal'
import {selectBlocks, selectInlineCode} from './code.js'
import {expandIncludes} from './include.js'
import {createMacros, expandMacros, type Macros} from './macros.js'
import type {Options} from './options.js'
import {type Sighting, survey} from './survey.js'
import {copyTree} from './tree.js'

export interface Expanded {
  tree: Root
  lines: Keyword[]
  found: Sighting[]
  macros: Macros
  /** The copy of the `subtree` option. */
  subtree: Headline | undefined
}

/** Even their keywords do not count. A commented subtree that is asked for is still exported. */
function dropCommented(parent: Root | Headline, kept: Headline | undefined): void {
  const holds = (node: OrgNode): boolean =>
    node === kept || (node.type === 'headline' && kept !== undefined && node.children.some(holds))
  const holder: {children: OrgNode[]} = parent
  holder.children = holder.children.filter(
    (child) => !(child.type === 'headline' && child.commented) || holds(child)
  )
  for (const child of holder.children) if (child.type === 'headline') dropCommented(child, kept)
}

/** Pulls in what `#+INCLUDE` and `#+SETUPFILE` name, and gives the keywords of the whole. */
function readOtherFiles(tree: Root, subtree: Headline | undefined, options: Options): Keyword[] {
  const {read, file} = options
  let lines = keywords(tree)
  if (expandIncludes(tree, lines, options)) {
    dropCommented(tree, subtree)
    lines = keywords(tree)
  }
  // A setup file that the parser has failed to read has its message already.
  const isReported = file?.messages.some(({ruleId}) => ruleId?.includes('setup-file'))
  const unread = lines.filter(({key, imported}) => key === 'SETUPFILE' && !imported)
  if (!read || isReported || unread.length === 0) return lines
  importSetupFiles(unread, (text) => parse(text, tree.syntax), read, file)
  return keywords(tree)
}

export function expand(original: Root, options: Options): Expanded {
  let subtree: Headline | undefined
  const tree = copyTree(
    original,
    options.subtree &&
      ((node, copy) => {
        if (node === options.subtree && copy.type === 'headline') subtree = copy
      })
  )
  if (options.subtree && !subtree) throw new Error('Expected a headline of this tree for `subtree`')

  dropCommented(tree, subtree)
  let lines = readOtherFiles(tree, subtree, options)

  // The tree is looked through again only after a step has changed it.
  const entries = outlineWith(tree, settingsFrom(lines, tree))
  if (selectBlocks(tree, entries, options)) lines = keywords(tree)
  let found = survey(tree)
  if (selectInlineCode(found, entries, options)) found = survey(tree)
  const macros = createMacros(tree, lines, options)
  if (expandMacros(tree, found, macros)) [lines, found] = [keywords(tree), survey(tree)]
  return {tree, lines, found, macros, subtree}
}
