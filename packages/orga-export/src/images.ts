import type {Link, OrgObject} from 'orga-ast'
import type {LinkParts} from 'orga-links'
import {stringify} from 'orga-stringify'
import {isBlank} from './tree.js'

const EXTENSION = /\.(?:jpe?g|png|gif|svg|webp|avif)(?![a-z\d])/i

export function isImage({type, path}: LinkParts): boolean {
  return /^(file|attachment|https?)$/i.test(type) && EXTENSION.test(path)
}

/** A description that is just the address of an image stands for that image. */
export function nestImage(node: Link): void {
  const source = node.format === 'bracket' && sourceOfDescription(node)
  const [, type = '', path = ''] = (source && /^<?(\w+):([^\s<>]+)>?$/.exec(source)) || []
  if (!isImage({type, path})) return
  const {position} = node
  node.children = [
    {type: 'link', format: 'plain', target: `${type}:${path}`, children: [], position}
  ]
}

/** An underscore in the address has been read as a subscript. */
function sourceOfDescription({children}: Link): string {
  const [first] = children
  return first?.type === 'text' && /^<?\w+:/.test(first.value)
    ? stringify({type: 'title', children}).replaceAll('\u200b', '')
    : ''
}

const isShown = (node: OrgObject) => !isBlank(node)

/** Whether some objects are one image, or a link around one. */
export function isLoneImage(objects: readonly OrgObject[]): boolean {
  const only = objects.find(isShown)
  if (only?.type !== 'link' || only !== objects.findLast(isShown)) return false
  return Boolean(only.data?.image) || isLoneImage(only.children)
}
