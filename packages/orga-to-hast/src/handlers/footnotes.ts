// The markup is the same as remark-rehype's, so that stylesheets and plugins for that work.
import type {Element} from 'hast'
import type {FootnoteDefinition, FootnoteReference} from 'orga-ast'
import {element, onLines, text} from '../hast.js'
import type {Handler, State} from '../state.js'

const prefixOf = (state: State) => state.options.clobberPrefix ?? 'user-content-'

const nth = (label: string, count: number) => (count > 1 ? `${label}-${count}` : label)

export const footnoteReference: Handler<FootnoteReference> = (state, {label = '', data}) => {
  const count = (state.footnoteCounts.get(label) ?? 0) + 1
  state.footnoteCounts.set(label, count)
  const properties = {
    href: `#${prefixOf(state)}fn-${label}`,
    id: `${prefixOf(state)}fnref-${nth(label, count)}`,
    dataFootnoteRef: true,
    ariaDescribedBy: ['footnote-label']
  }
  const mark = element('sup', {}, [element('a', properties, [text(label)])])
  return data?.followsFootnote ? [element('sup', {}, [text(', ')]), mark] : mark
}

export const footnoteDefinition: Handler<FootnoteDefinition> = (state, node) =>
  element('li', {id: `${prefixOf(state)}fn-${node.label}`}, onLines(state.all(node.children)))

function addBackReferences(state: State, item: Element, label: string): void {
  const last = item.children.findLast((child) => child.type === 'element')
  const holder = last?.tagName === 'p' ? last : item
  for (let count = 1; count <= (state.footnoteCounts.get(label) ?? 0); count++) {
    const properties = {
      href: `#${prefixOf(state)}fnref-${nth(label, count)}`,
      dataFootnoteBackref: '',
      ariaLabel: `Back to reference ${nth(label, count)}`,
      className: ['data-footnote-backref']
    }
    holder.children.push(
      text(' '),
      element('a', properties, [
        text('↩'),
        ...(count > 1 ? [element('sup', {}, [text(String(count))])] : [])
      ])
    )
  }
}

export function footnoteSection(state: State): Element[] {
  const {footnotes, labels} = state.document
  if (footnotes.length === 0) return []
  // A footnote can refer to an earlier one, so back references are added once all are converted.
  const items = footnotes.map((node) => state.one(node))
  items.forEach(([item], index) => {
    if (item?.type === 'element') addBackReferences(state, item, String(index + 1))
  })
  const heading = element('h2', {className: ['sr-only'], id: 'footnote-label'}, [
    text(labels.footnotes)
  ])
  const list = element('ol', {}, onLines(items.flat()))
  return [
    element('section', {dataFootnotes: true, className: ['footnotes']}, onLines([heading, list]))
  ]
}
