import {text} from './build.js'
import {toText} from './text.js'
import {typedText} from './typed-text.js'
import type {OrgNode, OrgParent} from './types/document.js'
import type {OrgObject} from './types/objects.js'
import {walk} from './walk.js'

/** What replaces a match. A string is plain text. */
export type Replacement = string | OrgObject | ReadonlyArray<string | OrgObject>

/** Receives the match and its groups. Returns a replacement, or `false` to keep the match. */
export type Replacer = (match: string, ...groups: Array<string | undefined>) => Replacement | false

export interface ReplaceOptions {
  /** The types of the nodes to skip, with their descendants. Default: `[]`. */
  ignore?: ReadonlyArray<OrgNode['type']> | undefined
}

interface Change {
  start: number
  end: number
  nodes: OrgObject[]
}

function findChanges(value: string, pattern: RegExp, replace: Replacement | Replacer): Change[] {
  return [...value.matchAll(pattern)].flatMap((found) => {
    const [match, ...groups] = found
    const result =
      typeof replace === 'function' ? replace(match, ...groups) : structuredClone(replace)
    if (result === false) return []
    const nodes = [result].flat().map((part) => (typeof part === 'string' ? text(part) : part))
    return {start: found.index, end: found.index + match.length, nodes}
  })
}

/**
 * Turns the subscripts and superscripts in changed words into plain text. The rest of such a word
 * may parse differently, and orga-stringify would then have to put braces around the script.
 */
function flattenScripts(
  run: readonly OrgNode[],
  value: string,
  changes: readonly Change[]
): OrgNode[] {
  const touched = new Uint8Array(value.length)
  let next = 0
  for (const {0: word, index} of value.matchAll(/\S+/g)) {
    while ((changes[next]?.end ?? index) < index) next++
    const end = index + word.length
    if ((changes[next]?.start ?? end + 1) <= end) touched.fill(1, index, end)
  }
  let start = 0
  return run.map((node) => {
    const typed = typedText(node) ?? ''
    start += typed.length
    return node.type !== 'text' && touched[start - typed.length] ? text(typed) : node
  })
}

/** Every node in `run` has a `typedText`. A node that no change touches is kept. */
function applyChanges(run: readonly OrgNode[], changes: readonly Change[]): OrgNode[] {
  const result: OrgNode[] = []
  const add = (node: OrgNode) => {
    const last = result.at(-1)
    if (node.type !== 'text') result.push(node)
    else if (last?.type === 'text') result[result.length - 1] = text(last.value + node.value)
    else if (node.value) result.push(node)
  }
  let [start, done, next] = [0, 0, 0]
  for (const node of run) {
    const value = typedText(node) ?? ''
    const end = start + value.length
    const limit = node === run.at(-1) ? end + 1 : end
    for (let change = changes[next]; change && change.start < limit; change = changes[++next]) {
      add(text(value.slice(done - start, change.start - start)))
      change.nodes.forEach(add)
      done = change.end
    }
    add(
      done === start && changes[next - 1]?.start !== start ? node : text(value.slice(done - start))
    )
    done = Math.max(done, end)
    start = end
  }
  return result
}

/**
 * Replaces every match in the text of paragraphs, titles, cells, captions and link descriptions. It
 * does not search code, keywords or link targets.
 *
 * A match cannot cross markup. However, it does find a name such as `user_id`, which Org reads as
 * text and a subscript.
 *
 * @param find What to find. All matches are replaced, with or without the `g` flag.
 * @param replace A string of plain text, an object, or a list of them. `$1` has no special meaning.
 *   It can also be a function that receives the match and its groups, and returns a replacement, or
 *   `false` to keep the match.
 * @returns The number of replacements.
 * @throws {TypeError} If `find` is the empty string.
 */
export function findAndReplace(
  tree: OrgNode,
  find: string | RegExp,
  replace: Replacement | Replacer,
  {ignore = []}: ReplaceOptions = {}
): number {
  if (find === '') throw new TypeError('Expected something to find')
  const pattern =
    typeof find === 'string'
      ? new RegExp(find.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'g')
      : new RegExp(find, find.global ? find.flags : `${find.flags}g`)
  const isTyped = (node: OrgNode) => typedText(node) !== undefined && !ignore.includes(node.type)

  // The parents are collected first, so that a replacement is never searched again.
  const parents: OrgParent[] = []
  walk(tree, (node) => {
    if (ignore.includes(node.type) || isTyped(node)) return false
    if ('children' in node && node.children.some(isTyped)) parents.push(node)
    return true
  })

  let count = 0
  for (const parent of parents) {
    const runs: OrgNode[][] = []
    let wasTyped = false
    for (const child of parent.children) {
      if (wasTyped && isTyped(child)) runs.at(-1)?.push(child)
      else runs.push([child])
      wasTyped = isTyped(child)
    }
    const before = count
    const children = runs.flatMap((run) => {
      if (!run.every(isTyped)) return run
      const value = run.map(typedText).join('')
      const changes = findChanges(value, pattern, replace)
      count += changes.length
      return changes.length > 0 ? applyChanges(flattenScripts(run, value, changes), changes) : run
    })
    if (count === before) continue
    Object.assign(parent, {children})
    // A radio link's words are its target.
    if (parent.type === 'link' && parent.format === 'radio') parent.target = toText(parent)
  }
  return count
}
