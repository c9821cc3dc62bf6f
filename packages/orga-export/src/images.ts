import type {Link, OrgObject, Root} from 'orga-ast'
import {walk} from 'orga-ast/internal'
import type {LinkParts} from 'orga-links'
import {stringify} from 'orga-stringify'

const EXTENSION = /\.(?:jpe?g|png|gif|svg|webp|avif)(?![a-z\d])/i

export function isImage({type, path}: LinkParts): boolean {
  return /^(file|attachment|https?)$/i.test(type) && EXTENSION.test(path)
}

/** A description that is just the address of an image stands for that image. */
export function nestImages(tree: Root): void {
  walk(tree, (node) => {
    if (node.type !== 'link' || node.format !== 'bracket') return
    const source = sourceOfDescription(node)
    const [, type = '', path = ''] = /^<?(\w+):([^\s<>]+)>?$/.exec(source) ?? []
    if (!isImage({type, path})) return
    node.children = [
      {
        type: 'link',
        format: 'plain',
        target: `${type}:${path}`,
        children: [],
        position: node.position
      }
    ]
  })
}

/** An underscore in the address has been read as a subscript. */
function sourceOfDescription({children}: Link): string {
  const [first] = children
  return first?.type === 'text' && /^<?\w+:/.test(first.value)
    ? stringify({type: 'title', children}).replaceAll('\u200b', '')
    : ''
}

/** Whether some objects are one image, or a link around one. */
export function isLoneImage(objects: readonly OrgObject[]): boolean {
  const [only, more] = objects.filter((node) => node.type !== 'text' || node.value.trim())
  return only?.type === 'link' && !more && (Boolean(only.data?.image) || isLoneImage(only.children))
}
