import {test} from 'uvu'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'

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

testExpressions(new URL('transcripts/', import.meta.url), {outline, everyNode})

test.run()
