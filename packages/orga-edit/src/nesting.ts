// Every change to the outline goes through `attach` and `detach`, which keep the context true.
import {type Headline, type Root, subheadlines} from 'orga-ast'
import {forgetFrontiers} from './blocking.js'
import {childEntry, indexOf, type Located, register} from './context.js'
import {refuse} from './refuse.js'
import {countTask} from './tasks.js'

export const levelOf = (node: Root | Headline): number => (node.type === 'root' ? 0 : node.level)

export function shiftLevels(node: Headline, by: number): void {
  node.level += by
  for (const child of subheadlines(node)) shiftLevels(child, by)
}

export function headlineAt(parent: Root | Headline, index: number): Headline | undefined {
  const child = parent.children[index]
  return child?.type === 'headline' ? child : undefined
}

export function firstHeadlineIndex({children}: Root | Headline): number {
  const index = children.findIndex(({type}) => type === 'headline')
  return index < 0 ? children.length : index
}

export function refuseCycle(headline: Headline, target: Located | undefined): void {
  for (let entry = target; entry; entry = entry.parent) {
    if (entry.node === headline) refuse(headline, 'a subtree cannot move into itself')
  }
}

export function detach(parent: Located, node: Headline): void {
  parent.node.children.splice(indexOf(parent.context, node), 1)
  countTask(parent, node, -1, true)
}

export function attach(
  parent: Located,
  node: Headline,
  index = parent.node.children.length
): Located<Headline> {
  parent.node.children.splice(index, 0, node)
  parent.context.places.set(node, {parent: parent.node, index})
  register(parent.context, node)
  countTask(parent, node, 1, true)
  forgetFrontiers(parent)
  return childEntry(parent, node)
}

/** Attach a subtree one level below its new parent, or as deep as the sibling that follows it. */
export function attachAsChild(parent: Located, node: Headline, index?: number): Located<Headline> {
  const next = index === undefined ? undefined : headlineAt(parent.node, index)
  shiftLevels(node, (next?.level ?? levelOf(parent.node) + 1) - node.level)
  return attach(parent, node, index)
}

/** Attach a subtree where its stars put it when its text follows the parent's. */
export function attachByLevel(parent: Located, node: Headline): Located<Headline> {
  const last = headlineAt(parent.node, parent.node.children.length - 1)
  return last && last.level < node.level
    ? attachByLevel(childEntry(parent, last), node)
    : attach(parent, node)
}
