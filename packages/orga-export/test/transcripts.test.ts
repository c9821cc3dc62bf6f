import {build, toText} from 'orga-ast'
import * as library from 'orga-export'
import {createIndex} from 'orga-links'
import {parse} from 'orga-parse'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'
import {toHtml} from '../../orga-to-hast/dist/index.js'

/** A tree, or the text of one. */
const treeOf = (source) =>
  typeof source === 'string' ? parse(source, {inlinetasks: true}) : source

/** The cells of a table on one line, with their spans. */
function cellsOf(source) {
  const {head, bodies} = library.layOutTable(parse(source).children[0].children[0])
  const cell = ({children, rowSpan, columnSpan}) =>
    toText(children).replaceAll('\n', '+') +
    (rowSpan ? ` down ${rowSpan}` : '') +
    (columnSpan ? ` across ${columnSpan}` : '')
  return [head, ...bodies].map((rows) => rows.map((cells) => cells.map(cell).join('|')))
}

testExpressions(new URL('transcripts/', import.meta.url), library, ({tree, file, now, read}) => {
  const shared = {file, now, read}
  const org = (options, node = tree) => library.toOrg(treeOf(node), {...shared, ...options})
  const html = (options, node = tree) =>
    toHtml(treeOf(node), {...shared, ...options}).replaceAll('>\n', '>')
  const prepared = (source, options?, format?) =>
    library.prepareExport(treeOf(source), {...shared, ...options}, format)
  return {
    ...{build, toText, createIndex, cellsOf, org, html, prepared},
    orgOf: (source, options?) => org(options, source),
    htmlOf: (source, options?) => html(options, source),
    textOf: (source, options?) => toText(prepared(source, options).tree),
    /** The settings that some lines change. */
    changedBy(source, options?, format?) {
      const usual = prepared('', {}, format).settings
      const all = Object.entries(prepared(source, options, format).settings)
      return Object.fromEntries(all.filter(([name, value]) => `${value}` !== `${usual[name]}`))
    }
  }
})

test.run()
