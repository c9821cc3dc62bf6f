// Org has no way to write some nodes, and writing them anyway would change the file's meaning.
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
export const oneLine = (value = ''): string =>
  value.includes('\n') ? value.replaceAll('\n', ' ') : value

export function writeCustom(state: State, node: {type: string}): string {
  const handler = state.handlers.get(node.type)
  // The user is trusted to register each handler under the type that it takes.
  return handler ? handler(node as never) : refuse(node, 'it is unknown or out of place')
}
