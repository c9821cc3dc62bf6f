import {type OrgElement, type Root, sectionOf} from 'orga-ast'
import {splitWords, todoKeywordOf, walk} from 'orga-ast/internal'
import {parse} from 'orga-parse'
import type {Context} from './context.js'

/** Read Org text as if it stood in the tree's file. It gets no positions, having no place there. */
export function parseFragment({tree, settings}: Context, text: string): Root {
  // Of the file's keywords, which may be many, only those in the text matter.
  const used = splitWords(text).flatMap((word) => todoKeywordOf(settings, word) ?? [])
  const names = (wanted: string) => used.flatMap(({name, type}) => (type === wanted ? name : []))
  const todoKeywords = [[...names('todo'), '|', ...names('done')].join(' ')]
  const fragment = parse(`${text.replace(/\r\n?/g, '\n')}\n`, {...tree.syntax, todoKeywords})
  walk(fragment, (node) => void delete node.position)
  return fragment
}

export function parseElements(context: Context, text: string): OrgElement[] {
  return sectionOf(parseFragment(context, withoutHeadlines(text)))?.children ?? []
}

/** A blank before its stars makes a line part of the entry that it is in. */
export const withoutHeadlines = (text: string): string => text.replace(/^(?=\*+[ \t])/gm, ' ')
