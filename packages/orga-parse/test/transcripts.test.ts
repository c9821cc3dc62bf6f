import {walk} from 'orga-ast'
import * as library from 'orga-parse'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'
import {sketch} from '../../../test/support/trees.js'
import {stringify} from '../../orga-stringify/dist/index.js'

/** A line for each node, with its place and its fields. */
function outline(node, depth = 0) {
  const {type, position, raws: _, children = [], affiliated = [], ...fields} = node
  const place = [position.start, position.end].map(({line, column}) => `${line}:${column}`)
  const shown = Object.entries(fields).map(([key, value]) => `${key}=${JSON.stringify(value)}`)
  const below = [...affiliated, ...children].filter((child) => child.type !== 'text')
  return [
    [' '.repeat(depth) + type, place.join('-'), ...shown].join(' '),
    ...below.map((child) => outline(child, depth + 1))
  ].join('\n')
}

/** Parses a text, and checks that the tree holds all of it. */
function parseWhole(source, options?) {
  const tree = library.parse(source, options)
  assert.is(stringify(tree), source)
  return tree
}

const shape = (source, options?) => sketch(parseWhole(source, options))

/** The types of the elements at the top of a text. */
const types = (source, options?) =>
  parseWhole(source, options)
    .children.flatMap((node) => (node.type === 'section' ? node.children : node))
    .map(({type}) => type)
    .join(' ')

/** The text of each object in a paragraph, between marks. */
function marked(source, options?) {
  const pieces = parseWhole(source, options).children[0].children[0].children.map((node) => {
    const text = source.slice(node.position.start.offset, node.position.end.offset)
    return node.type === 'text' ? text : `${node.type}«${text}»`
  })
  return pieces.join('').replaceAll('\n', '\\n').replaceAll('\u200b', '¦')
}

/** The `raws` of the nodes that have any. */
function spelling(source, options?) {
  const found = []
  walk(parseWhole(source, options), ({type, raws}) => {
    if (raws) found.push(`${type} ${JSON.stringify(raws)}`)
  })
  return found.join(', ') || 'usual'
}

const helpers = {outline, everyNode, sketch, shape, types, marked, spelling}
testExpressions(new URL('transcripts/', import.meta.url), {...library, ...helpers})

test.run()
