import type {Element, ElementContent, Properties} from 'hast'
import {type Item, listTypeOf, type OrgNode, type PlainList} from 'orga-ast'
import {propertiesOf} from '../attributes.js'
import {element, onLines, span, text} from '../hast.js'
import type {Handler, State} from '../state.js'

function checkboxOf({checkbox}: Item): ElementContent[] {
  if (!checkbox) return []
  const partial = checkbox === 'trans' ? {className: ['partial']} : {}
  return [
    element('input', {type: 'checkbox', checked: checkbox === 'on', disabled: true, ...partial}),
    text(' ')
  ]
}

const isTag = ({type}: OrgNode) => type === 'item-tag'

/** An item of one paragraph, with at most a list after it, needs no `p`. */
function contentsOf(state: State, node: Item, prefix: ElementContent[]): ElementContent[] {
  const {children} = node
  const elements = children.some(isTag) ? children.filter((child) => !isTag(child)) : children
  const blocks = state.all(elements)
  const first = blocks[0]
  if (first?.type !== 'element' || first.tagName !== 'p' || elements[0]?.type !== 'paragraph') {
    return blocks.length > 0 ? [...prefix, ...onLines(blocks)] : prefix
  }
  if (prefix.length > 0) first.children = [...prefix, ...first.children]
  const isTight =
    Object.keys(first.properties).length === 0 &&
    elements.every(({type}, index) => index === 0 || (index === 1 && type === 'plain-list'))
  if (!isTight) return onLines(blocks)
  return blocks.length > 1 ? [...first.children, ...onLines(blocks.slice(1))] : first.children
}

const termOf = (state: State, {children: [first]}: Item) =>
  first?.type === 'item-tag' ? state.one(first) : undefined

const taskClass = ({checkbox}: Item): Properties =>
  checkbox ? {className: ['task-list-item']} : {}

export const item: Handler<Item> = (state, node) => {
  const term = termOf(state, node)
  const prefix = checkboxOf(node)
  if (term) prefix.push(span('term', term), text(': '))
  const properties = taskClass(node)
  if (node.counter !== undefined && node.bullet.length > 1) properties.value = String(node.counter)
  return element('li', properties, contentsOf(state, node, prefix))
}

function definition(state: State, node: Item): Element[] {
  const term = termOf(state, node) ?? [span('no-term', '(no term)')]
  return [
    element('dt', taskClass(node), [...checkboxOf(node), ...term]),
    Object.assign(element('dd', {}, contentsOf(state, node, [])), {position: node.position})
  ]
}

export const plainList: Handler<PlainList> = (state, node) => {
  const [first] = node.children
  const own: Properties = node.children.some(({checkbox}) => checkbox)
    ? {className: ['contains-task-list']}
    : {}
  const listType = listTypeOf(node)
  const isOrdered = listType === 'ordered'
  if (isOrdered && /^[a-z]/i.test(first?.bullet ?? ''))
    own.type = /^[a-z]/.test(first?.bullet ?? '') ? 'a' : 'A'
  const properties = propertiesOf(state, node, own)
  if (listType !== 'descriptive') {
    return element(isOrdered ? 'ol' : 'ul', properties, onLines(state.all(node.children)))
  }
  return element(
    'dl',
    properties,
    onLines(node.children.flatMap((child) => definition(state, child)))
  )
}
