// Links and images.
import type * as Md from 'mdast'
import {build, type Link, type OrgObject, toText} from 'orga-ast'
import {webFormat} from 'orga-export'
import {parseObjects} from 'orga-parse'
import {htmlDataOf, visibleOf, type WikiLink} from './mdast.js'
import {type Context, lose, warn, within} from './state.js'

/** Org shows a link as an image by the ending of its file's name. */
function isImage(target: string): boolean {
  const [, type = '', path = ''] = /^(\w+):(.*)/s.exec(target) ?? []
  return webFormat.isImage?.({type, path}) ?? false
}

/** The node that has a link's URL: the link itself, or its definition. */
function sourceOf<Kind extends Md.Node>(context: Context, node: Kind & Partial<Md.Reference>) {
  const definition = node.referenceType && context.page.definitions.get(node.identifier ?? '')
  return (definition ?? node) as Md.Node & Partial<Md.Resource>
}

function targetOf(context: Context, node: Md.Node): string | undefined {
  const {target, problem} = context.destinations.get(sourceOf(context, node)) ?? {}
  // One definition may serve any number of links.
  context.meter.output((target?.length ?? 0) + (problem?.[1].length ?? 0))
  if (problem) warn(context, ...problem, node)
  return target
}

function described(target: string, description: OrgObject[]): Link {
  const [only, more] = description
  if (only?.type !== 'text' || more || only.value !== target || !target.includes(':'))
    return build.link(target, description)
  // The URL of an image would be shown as that image, unless it is broken up.
  return build.link(target, isImage(target) ? target.replace(':', '\u200b:') : [])
}

export function link(node: Md.Link | Md.LinkReference, context: Context): OrgObject[] {
  const target = context.around.includes('link') ? undefined : targetOf(context, node)
  if (!target) return context.objects(node.children)
  if (sourceOf(context, node).title)
    lose(context, 'link-title', 'Org has no titles for links, so this one is left out', node)
  const content = visibleOf(node.children)
  const isPicture = content.length === 1 && /^image/.test(content[0]?.type ?? '')
  const description = within(context, isPicture ? 'picture' : 'description', () =>
    within(context, 'link', () =>
      context.objects(node.children.filter((child) => !isPicture || child.type !== 'text'))
    )
  )
  return [
    isPicture ? build.link(target, description) : described(target, description),
    ...context.afterLink.splice(0)
  ]
}

export function image(node: Md.Image | Md.ImageReference, context: Context): OrgObject[] {
  const target = targetOf(context, node)
  const alt = node.alt ? [build.text(node.alt)] : []
  if (!target) return alt
  const isInLink = context.around.includes('link')
  if (context.around.includes('description') || (isInLink && isImage(target) && !isPlain(target))) {
    lose(
      context,
      'image-in-link',
      'A link can show an image only without text, and without spaces in its name',
      node
    )
    return alt
  }
  if (!isImage(target)) {
    const reason = 'Org knows an image by an ending such as `.png`, so this one becomes a link'
    lose(context, 'image-type', reason, node)
    if (!isInLink) return [described(target, alt)]
    return alt.length > 0 ? alt : [build.text(target)]
  }
  if (!context.figures.has(node) && attributesOf(context, node))
    lose(
      context,
      'image-text',
      'Only an image that is a paragraph keeps its text and its size',
      node
    )
  if (!isInLink) return [build.link(target)]
  // A description that is only the name of an image shows that image.
  return [build.text(target)]
}

/** What `#+ATTR_HTML` has to say of an image. */
export function attributesOf(context: Context, node: Md.Image | Md.ImageReference): string {
  const {width, height} = htmlDataOf(node).hProperties ?? {}
  const attributes = {alt: node.alt, title: sourceOf(context, node).title, width, height}
  const text = Object.entries(attributes)
    // A word that starts with a colon would be the next attribute.
    .flatMap(([name, value]) =>
      value ? `:${name} ${String(value).replace(/(?<!\S):/g, '\u200b:')}` : []
    )
    .join(' ')
  context.meter.output(text.length)
  return text
}

/** `![[photo.png|300]]` is an image. Returns nothing for any other wiki link. */
export function toImage(context: Context, node: WikiLink): Md.Image | undefined {
  const destination = context.destinations.get(node)
  if (!node.data?.embed || !destination?.target || !isImage(destination.target)) return undefined
  const {alias} = node.data
  const [size, width, height] = /^(\d+)(?:x(\d+))?$/.exec(alias ?? '') ?? []
  const result: Md.Image = {
    type: 'image',
    url: node.value,
    alt: size ? '' : alias,
    position: node.position
  }
  context.destinations.set(
    Object.assign(result, {data: {hProperties: {width, height}}}),
    destination
  )
  return result
}

export function wikiLink(node: WikiLink, context: Context): OrgObject[] {
  const picture = toImage(context, node)
  if (picture) return image(picture, context)
  if (node.data?.embed)
    lose(context, 'embed', 'An embedded note or file becomes a link to it', node)
  const text = build.text(node.data?.alias ?? node.value.replace(/^#/, '').replaceAll('#', ' > '))
  const target = context.around.includes('link') ? undefined : targetOf(context, node)
  return [target ? build.link(target, text) : text]
}

function isPlain(target: string, after = ''): boolean {
  const [first] = parseObjects(target + after)
  return first?.type === 'link' && first.target === target
}

/** A person writes a URL without brackets, where the text around it lets Org find its ends. */
export function unbracket(objects: OrgObject[]): void {
  objects.forEach((node, index) => {
    if (node.type !== 'link' || node.format !== 'bracket' || node.children.length > 0) return
    const [before, after] = [objects[index - 1], objects[index + 1]]
    if (!/^https?:/.test(node.target) || isImage(node.target)) return
    if ((before && before.type !== 'text') || (after && after.type !== 'text')) return
    if (
      /(^|[\s(])$/.test(toText(before ?? []).slice(-1)) &&
      isPlain(node.target, after?.value.slice(0, 3))
    )
      node.format = 'plain'
  })
}
