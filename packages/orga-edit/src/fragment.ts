import type {OrgElement, Root} from 'orga-ast'
import {todoKeywordOf, walk} from 'orga-ast'
import {splitWords} from 'orga-elisp/strings'
import {parse, parseElements as parseBody} from 'orga-parse'
import type {Context} from './context.js'

const asLines = (text: string) => `${text.replace(/\r\n?/g, '\n')}\n`

/** Parses Org text with the settings of the tree's file. The nodes get no positions. */
export function parseFragment({tree, settings}: Context, text: string): Root {
  // A file may have many TODO keywords. The parser needs only those that occur in the text.
  const used = splitWords(text).flatMap((word) => todoKeywordOf(settings, word) ?? [])
  const names = (wanted: string) => used.flatMap(({name, type}) => (type === wanted ? name : []))
  const todoKeywords = [[...names('todo'), '|', ...names('done')].join(' ')]
  const fragment = parse(asLines(text), {...tree.syntax, todoKeywords})
  walk(fragment, (node) => {
    delete node.position
    if (node.type === 'headline') delete node.raws?.syntax
  })
  return fragment
}

export function parseElements({tree}: Context, text: string): OrgElement[] {
  return parseBody(asLines(withoutHeadlines(text)), tree.syntax)
}

/** Indents each line that starts with stars, so that it is not read as a headline. */
export const withoutHeadlines = (text: string): string => text.replace(/^(?=\*+[ \t])/gm, ' ')
