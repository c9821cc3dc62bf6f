// Exports one element of a document by itself, to be pasted into another.
import {type OrgElement, walkElements} from 'orga-ast'
import {prepareExport} from 'orga-export'
import {createIndex} from 'orga-links'
import type {Document} from '../files/documents.js'
import {loadFormat} from '../formats/index.js'

/** Keywords that affect how the element is exported, and have no output of their own. */
const SETTING = /^(MACRO|LINK|OPTIONS|SETUPFILE|LANGUAGE|TITLE|AUTHOR|EMAIL|DATE)$/

export async function exportElement(element: OrgElement, document: Document, to: string) {
  const elements = [element]
  walkElements(document.tree, (node) => {
    if (node.type === 'footnote-definition' || (node.type === 'keyword' && SETTING.test(node.key)))
      elements.push(node)
  })
  const tree = {...document.tree, children: [{type: 'section' as const, children: elements}]}
  const force = {...document.options.force, toc: false, tables: true}
  const options = {...document.options, force, frontMatter: false, index: createIndex()}
  const {format, convert} = await loadFormat({to, isFragment: true}, {})
  return convert(prepareExport(tree, options, format), {...document, options} as never)
}
