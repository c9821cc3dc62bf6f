import type {Link, OrgObject} from 'orga-ast'
import {stringify} from 'orga-stringify'
import type {Format} from './format.js'
import {isBlank} from './tree.js'

/** A description that is just the URL of an image stands for that image. */
export function nestImage(node: Link, format: Format): void {
  const source = node.format === 'bracket' && sourceOfDescription(node)
  const [, type = '', path = ''] = (source && /^<?(\w+):([^\s<>]+)>?$/.exec(source)) || []
  if (!path || !format.isImage?.({type, path})) return
  const {position} = node
  node.children = [
    {type: 'link', format: 'plain', target: `${type}:${path}`, children: [], position}
  ]
}

/** The description as Org text, because an underscore in a URL has been parsed as a subscript. */
function sourceOfDescription({children}: Link): string {
  const [first] = children
  return first?.type === 'text' && /^<?\w+:/.test(first.value)
    ? stringify({type: 'title', children}).replaceAll('\u200b', '')
    : ''
}

const isShown = (node: OrgObject) => !isBlank(node)

/** Whether some objects are one image, or a link around one. */
export function isLoneImage(objects: readonly OrgObject[]): boolean {
  if (!objects.some(({type}) => type === 'link')) return false
  const only = objects.find(isShown)
  if (only?.type !== 'link' || only !== objects.findLast(isShown)) return false
  return Boolean(only.data?.image) || isLoneImage(only.children)
}
