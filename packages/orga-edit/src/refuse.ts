import type {OrgNode} from 'orga-ast'

/** Throws the error for an edit that cannot be made. Call it before changing anything. */
export function refuse(node: OrgNode | undefined, reason: string): never {
  const line = node?.position?.start.line
  const error = new Error(`Cannot edit${line ? ` at line ${line}` : ''}: ${reason}`)
  throw Object.assign(error, {refusal: reason, place: node?.position?.start})
}
