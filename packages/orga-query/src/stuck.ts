import type {Entry, Headline, Root} from 'orga-ast'
import {agendaEntriesOf} from './entries.js'
import {runQuery} from './file.js'
import {type MatchOptions, type Query, toTest} from './match.js'

export interface StuckOptions extends MatchOptions {
  /** The query that finds projects. Default: `LEVEL=2/-DONE`. */
  projects?: Query | undefined
  /** The query that finds next actions. Default: `/TODO|NEXT|NEXTACTION`. */
  actions?: Query | undefined
}

/**
 * Returns the projects that have no next action in their subtree. As in Emacs, a project can be its
 * own next action.
 *
 * @throws {QueryError} If a query is not valid.
 */
export function stuckProjects(tree: Root, options: StuckOptions = {}): Headline[] {
  return runQuery(tree, options, (meter) => {
    const isProject = toTest(options.projects ?? 'LEVEL=2/-DONE', options, meter)
    const isAction = toTest(options.actions ?? '/TODO|NEXT|NEXTACTION', options, meter)
    const entries = agendaEntriesOf(tree, options.file?.path)
    const moving = new Set<Entry | undefined>()
    for (const entry of entries.toReversed()) {
      if (moving.has(entry) || isAction(entry)) moving.add(entry).add(entry.parent)
    }
    return entries.filter((entry) => !moving.has(entry) && isProject(entry)).map(({node}) => node)
  })
}
