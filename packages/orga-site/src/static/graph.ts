// The links between pages: a small picture for each page, and the data for the whole.

import {clip, element, type Markup, type NavLink} from '../markup.js'
import type {Page} from '../types.js'
import {navLinkOf} from './navigation.js'

/** For each page, those that it links to or is linked from. */
export type Graph = Map<Page, Set<Page>>

/** What the picture on a page shows. */
export interface Neighbourhood {
  /** The neighbours that have the most links themselves. */
  nodes: NavLink[]
  /** The links among them, as indexes into `nodes`. */
  edges: Array<[number, number]>
  /** The number of all neighbours. */
  count: number
  /** The URL of the whole graph, with this page selected. */
  url: string
}

export function graphOf(pages: readonly Page[]): Graph {
  const graph: Graph = new Map(pages.map((page) => [page, new Set()]))
  const byUrl = new Map(pages.map((page) => [page.url, page]))
  for (const page of pages) {
    for (const {url} of page.backlinks) {
      const from = byUrl.get(url.replace(/#.*/s, ''))
      if (!from || from === page) continue
      graph.get(page)?.add(from)
      graph.get(from)?.add(page)
    }
  }
  return graph
}

export const degreeIn = (graph: Graph, page: Page): number => graph.get(page)?.size ?? 0

/** Returns each link once, as a pair of indexes into `pages`. */
export function edgesAmong(graph: Graph, pages: readonly Page[]): Array<[number, number]> {
  const places = new Map(pages.map((page, place) => [page, place]))
  const edges: Array<[number, number]> = []
  pages.forEach((page, place) => {
    const neighbours = graph.get(page) ?? new Set()
    for (const other of neighbours.size < pages.length ? neighbours : pages) {
      const end = places.get(other) ?? -1
      if (end > place && neighbours.has(other)) edges.push([place, end])
    }
  })
  return edges
}

const MOST_SHOWN = 10

export function neighbourhoodOf(graph: Graph, page: Page, url: string): Neighbourhood | undefined {
  const all = [...(graph.get(page) ?? [])]
  if (all.length === 0) return undefined
  const shown = all.sort((a, b) => degreeIn(graph, b) - degreeIn(graph, a)).slice(0, MOST_SHOWN)
  return {
    nodes: shown.map(navLinkOf),
    edges: edgesAmong(graph, shown),
    count: all.length,
    url: `${url}#${page.url}`
  }
}

const [WIDTH, ROW, LABEL_LENGTH] = [240, 44, 18]

/**
 * The neighbours stand in two arcs around the page. Each has a row of its own on its side, so that
 * no two labels overlap, and the picture needs no script.
 */
export function drawNeighbourhood({nodes, edges}: Neighbourhood): Markup {
  const rows = Math.ceil(nodes.length / 2)
  const height = Math.max(rows, 2) * ROW
  const centre = {x: WIDTH / 2, y: height / 2}
  const points = nodes.map((_, index) => {
    const side = index % 2 === 0 ? -1 : 1
    const count = side < 0 ? rows : nodes.length - rows
    const offset = count > 1 ? (index >> 1) - (count - 1) / 2 : side * 0.4
    const reach = 68 - Math.abs(offset) * 7
    return {x: Math.round(centre.x + side * reach), y: Math.round(centre.y + offset * ROW)}
  })
  const stroke = (from = centre, to = centre) => `M${from.x} ${from.y}L${to.x} ${to.y}`
  const dots = nodes.map(({name, url}, index) => {
    const {x, y} = points[index] ?? centre
    const label = clip(name, /[\u2e80-\ud7ff]/.test(name) ? LABEL_LENGTH >> 1 : LABEL_LENGTH)
    return element('a', {href: url, 'aria-label': name}, [
      element('circle', {cx: x, cy: y, r: 4}),
      element('text', {x, y: y < centre.y ? y - 9 : y + 16}, label)
    ])
  })
  return element('svg', {viewBox: `0 0 ${WIDTH} ${height}`, width: WIDTH, height}, [
    element('path', {
      class: 'among',
      d: edges.map(([a, b]) => stroke(points[a], points[b])).join('')
    }),
    element('path', {d: points.map((point) => stroke(point)).join('')}),
    element('circle', {class: 'here', cx: centre.x, cy: centre.y, r: 6}),
    ...dots
  ])
}
