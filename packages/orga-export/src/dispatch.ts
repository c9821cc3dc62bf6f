import type {OrgNode} from 'orga-ast'

/** Gives a back end's handler for a node: the caller's, else the usual one, else `unknown`. */
export function createDispatch<Handler>(
  usual: object,
  own: object | undefined,
  unknown: Handler
): (node: OrgNode) => Handler {
  // Each handler is only ever called with nodes of the type that it is listed under.
  const handlers = (own ? {...usual, ...own} : usual) as Record<string, Handler | undefined>
  return ({type}) => (Object.hasOwn(handlers, type) && handlers[type]) || unknown
}

const nothing = (): undefined => undefined

/** Handlers for the nodes that the export has expanded or left out. */
export const LEFT_OUT = {
  'babel-call': nothing,
  'inline-babel-call': nothing,
  comment: nothing,
  'comment-block': nothing,
  'diary-sexp': nothing,
  macro: nothing,
  'short-caption': nothing
}
