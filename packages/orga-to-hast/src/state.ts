import type {ElementContent} from 'hast'
import type {NodeMap, OrgNode} from 'orga-ast'

export type Handler<Node extends OrgNode = OrgNode> = (
  state: State,
  node: Node
) => ElementContent | ElementContent[] | undefined

export type Handlers = {[Type in keyof NodeMap]: Handler<NodeMap[Type]>}

export interface State {
  one(node: OrgNode): ElementContent[]
  all(nodes: readonly OrgNode[]): ElementContent[]
  slug(text: string): string
}
