// Footnotes, lists and citations.
import {
  type FootnoteDefinition,
  type FootnoteReference,
  type Headline,
  type Item,
  listTypeOf,
  propertyOf,
  type Root,
  walk
} from 'orga-ast'
import {findFootnotes} from 'orga-links'
import {stringify} from 'orga-stringify'
import {nodesOf} from '../document.js'
import {firstLine, type Rules, replaceIn} from '../rule.js'

type Footnote = FootnoteDefinition | FootnoteReference

/** The first item that an export gives another number than it has, with that number. */
function firstRenumbered(items: readonly Item[]): [Item, number] | undefined {
  let number = 0
  for (const item of items) {
    number = item.counter ?? number + 1
    const written = Number.parseInt(item.bullet, 10)
    // Writing `1.` throughout leaves the counting to Org.
    if (written > 1 && written !== number && item.counter === undefined) return [item, number]
  }
  return undefined
}

/** The later definitions of a label. A subtree that is exported to a file of its own has its own. */
function redefinedIn(page: Root | Headline, found: Footnote[] = []): Footnote[] {
  const labels = new Set<string>()
  walk(page, (node) => {
    if (node !== page && node.type === 'headline' && propertyOf(node, 'EXPORT_FILE_NAME')) {
      redefinedIn(node, found)
      return false
    }
    const isFootnote = node.type === 'footnote-definition' || node.type === 'footnote-reference'
    if (isFootnote && node.label && findFootnotes(node).definitions.get(node.label) === node) {
      if (labels.has(node.label)) found.push(node)
      labels.add(node.label)
    }
    return true
  })
  return found
}

export const textRules = {
  'duplicate-footnote': {
    check(document, report) {
      if (nodesOf(document, 'footnote-definition', 'footnote-reference').length === 0) return
      for (const node of redefinedIn(document.tree))
        report(
          node.position,
          `The footnote \`${node.label}\` is already defined, so this text is not exported`
        )
    }
  },

  'unused-footnote': {
    check(document, report) {
      const used = new Set(nodesOf(document, 'footnote-reference').map(({label}) => label))
      for (const {label, position} of nodesOf(document, 'footnote-definition')) {
        if (!used.has(label))
          report(position, `Nothing refers to the footnote \`${label}\`, so it is not exported`)
      }
    }
  },

  'list-numbering': {
    check(document, report) {
      for (const list of nodesOf(document, 'plain-list')) {
        const [item, number] =
          (listTypeOf(list) === 'ordered' && firstRenumbered(list.children)) || []
        if (!item) continue
        const keeps = `[@${item.bullet.slice(0, -1)}]`
        report(
          item.position,
          `The item \`${item.bullet}\` is exported as number ${number}; \`${keeps}\` after the bullet keeps its number`
        )
      }
    }
  },

  'invalid-checkbox': {
    fixes: true,
    check(document, report) {
      for (const item of nodesOf(document, 'item')) {
        if (
          item.checkbox ||
          !item.raws ||
          !/^\s*\S+\s+(\[@\S+\]\s*)?\[x\]/.test(stringify({...item, children: []}))
        )
          continue
        const fix = replaceIn(firstLine(item), /\[x\]/, () => '[X]')
        report(
          item.position,
          '`[x]` is no checkbox, and is neither counted nor exported; write `[X]`',
          fix
        )
      }
    }
  },

  'malformed-citation': {
    check(document, report) {
      for (const {value, position} of nodesOf(document, 'text')) {
        if (/\[cite(\/[\w/-]+)?:/.test(value))
          report(
            position,
            'A citation here is read as text; it needs a key and its closing bracket, as in `[cite:@key]`'
          )
      }
    }
  }
} satisfies Rules
