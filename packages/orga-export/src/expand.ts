// The first stage: the whole document, with all that it pulls in or generates.
import {type Headline, keywords, type OrgNode, type Root} from 'orga-ast'
import {walkElements} from 'orga-ast/internal'
import {parse} from 'orga-parse'
import {importSetupFiles} from 'orga-parse/internal'
import {selectCode} from './code.js'
import {expandIncludes} from './include.js'
import {createMacros, expandMacros, type Macros} from './macros.js'
import type {Options} from './options.js'
import {copyTree} from './tree.js'

export interface Expanded {
  tree: Root
  macros: Macros
  /** The copy of the `subtree` option. */
  subtree: Headline | undefined
}

/** Even their keywords do not count. A commented subtree that is asked for is still exported. */
function dropCommented(tree: Root, kept: Headline | undefined): void {
  const holds = (node: OrgNode): boolean =>
    node === kept || (node.type === 'headline' && kept !== undefined && node.children.some(holds))
  walkElements(tree, (node) => {
    if (node.type !== 'root' && node.type !== 'headline') return false
    const holder: {children: OrgNode[]} = node
    holder.children = holder.children.filter(
      (child) => !(child.type === 'headline' && child.commented) || holds(child)
    )
    return true
  })
}

export function expand(original: Root, options: Options): Expanded {
  const {read, file} = options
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
  expandIncludes(tree, options)
  dropCommented(tree, subtree)
  // A setup file that the parser has failed to read has its message already.
  const isReported = file?.messages.some(({ruleId}) => ruleId?.includes('setup-file'))
  const unread = keywords(tree).filter(({key, imported}) => key === 'SETUPFILE' && !imported)
  if (read && !isReported) importSetupFiles(unread, (text) => parse(text, tree.syntax), read, file)

  selectCode(tree, options)
  const macros = createMacros(tree, options)
  expandMacros(tree, macros)
  return {tree, macros, subtree}
}
