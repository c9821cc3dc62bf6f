import Slugger from 'github-slugger'
import type {Root as HastRoot} from 'hast'
import {toHtml as serialize} from 'hast-util-to-html'
import type {Root} from 'orga-ast'
import type {Plugin} from 'unified'
import {defaultHandlers} from './handlers/index.js'
import {onLines} from './hast.js'
import type {Handler, State} from './state.js'

export function toHast(tree: Root): HastRoot {
  const slugger = new Slugger()
  const state: State = {
    one: (node) => [(defaultHandlers[node.type] as Handler)(state, node) ?? []].flat(),
    all: (nodes) => nodes.flatMap(state.one),
    slug: (text) => slugger.slug(text)
  }
  return {type: 'root', children: onLines(state.one(tree), false)}
}

export const toHtml = (tree: Root): string => serialize(toHast(tree))

const orgaToHast: Plugin<[], Root, HastRoot> = () => (tree) => toHast(tree)

export default orgaToHast
