// Some things Org has no way to write. Writing them anyway would change what the file says.
import type {OrgNode} from 'orga-ast'
import type {State} from './state.js'

export function refuse(node: Pick<OrgNode, 'position'> & {type: string}, why: string): never {
  const start = node.position?.start
  const place = start ? ` from ${start.line}:${start.column}` : ''
  throw new Error(`Cannot write the \`${node.type}\` node${place}: ${why}`)
}

export const WORD = /^[^ \t\n]+$/

export function checked(node: OrgNode, field: string, value: string, pattern: RegExp): string {
  if (typeof value === 'string' && pattern.test(value)) return value
  return refuse(node, `${JSON.stringify(value)} is not allowed as its ${field}`)
}

/** A value that has to stay on its line. */
export const oneLine = (value = ''): string => value.replaceAll('\n', ' ')

export function writeCustom(state: State, node: {type: string}): string {
  const handler = state.handlers.get(node.type)
  // The caller vouches that the handler for a type takes nodes of that type.
  return handler ? handler(node as never) : refuse(node, 'it is unknown or out of place')
}
