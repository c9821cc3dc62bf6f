import type {Node, RootContent} from 'mdast'
import type {FootnoteDefinition, OrgElement, OrgObject} from 'orga-ast'
import {type LimitOptions, type Meter, report} from 'orga-meter'
import type {VFile} from 'vfile'
import type {Page} from './page.js'
import type {Destination} from './targets.js'

/** What a handler of your own gets. */
export interface State {
  /** Convert nodes that stand where paragraphs do. */
  elements(nodes: readonly RootContent[]): OrgElement[]
  /** Convert nodes that stand where text does. */
  objects(nodes: readonly RootContent[]): OrgObject[]
}

export interface Options extends LimitOptions {
  /** By the type of an mdast node that stands where a paragraph does: what it becomes. */
  elements?: Record<string, (node: never, state: State) => OrgElement[]> | undefined
  /** By the type of an mdast node that stands where text does: what it becomes. */
  objects?: Record<string, (node: never, state: State) => OrgObject[]> | undefined
  /** Gets the messages about what Org cannot say. */
  file?: VFile | undefined
}

export interface Context extends State {
  page: Page
  options: Options
  meter: Meter
  destinations: Map<Node, Destination>
  /** The types of the Org nodes around the one that is being made; of a special block, its name. */
  around: string[]
  /** What a link's description cannot hold, and so follows the link. */
  afterLink: OrgObject[]
  /** The images that are paragraphs by themselves, and so keep their attributes. */
  figures: Set<Node>
  footnotes: FootnoteDefinition[]
  labelOf(identifier: string): string
  /** The items of `#+OPTIONS` without which an export would show the text differently. */
  exportOptions: Set<string>
  /** By `ruleId`: the first loss of each kind, and how many there are. */
  losses: Map<string, {reason: string; node: Node; count: number}>
}

export function within<Result>({around}: Context, type: string, convert: () => Result): Result {
  around.push(type)
  const result = convert()
  around.pop()
  return result
}

export function warn({options}: Context, ruleId: string, reason: string, node: Node): void {
  report(options.file, {source: 'orga-from-mdast', ruleId, reason, place: node.position})
}

/** Note something that Org cannot say. A page of badges must not give a page of messages. */
export function lose({losses}: Context, ruleId: string, reason: string, node: Node): void {
  const loss = losses.get(ruleId) ?? {reason, node, count: 0}
  losses.set(ruleId, {...loss, count: loss.count + 1})
}

export function reportLosses(context: Context): void {
  for (const [ruleId, {reason, node, count}] of context.losses)
    warn(context, ruleId, count > 1 ? `${reason} (${count} times)` : reason, node)
}
