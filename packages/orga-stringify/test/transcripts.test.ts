import {build, walk} from 'orga-ast'
import {parse} from 'orga-parse'
import {alignmentOf, stringify} from 'orga-stringify'
import {select} from 'unist-util-select'
import {test} from 'uvu'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'

/** The node without what the parser noted of its spelling. */
function bare(tree) {
  walk(tree, (node) => void delete node.raws)
  return tree
}

const library = {...build, build, bare, everyNode, alignmentOf}

testExpressions(new URL('transcripts/', import.meta.url), library, ({file}) => {
  /** A node's text on one line, with `¦` for a zero-width space. */
  const written = (node, options?) =>
    JSON.stringify(stringify(node, {file, ...options})).replaceAll('\u200b', '¦')
  return {
    written,
    /** A text after a node in it gets new fields, or is changed by a function. */
    edited(source, selector, change, syntax?) {
      const tree = parse(source, syntax)
      const node = select(selector, tree)
      if (typeof change === 'function') change(node, tree)
      else Object.assign(node, change)
      return written(tree)
    },
    /** A document with the elements of several texts, each of which is parsed on its own. */
    joined(...sources) {
      const elements = sources.flatMap((source) => parse(source).children[0].children)
      return written(build.root(build.headline(1, 'h', {}, ...elements))).replace('* h\\n', '')
    },
    /** A document after a new headline is put at an index of the root's children. */
    inserted(source, index, options?) {
      const tree = parse(source)
      tree.children.splice(index, 0, build.headline(1, 'new'))
      return written(tree, options)
    },
    node: (type, ...children) => ({
      type,
      children: children.map((child) => (typeof child === 'string' ? build.text(child) : child))
    })
  }
})

test.run()
