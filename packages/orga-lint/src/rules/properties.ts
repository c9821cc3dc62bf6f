import {
  type Drawer,
  durationToMinutes,
  type Headline,
  isSpecialProperty,
  type OrgNode,
  ownElements,
  propertyDrawerOf,
  type Root
} from 'orga-ast'
import {stringify} from 'orga-stringify'
import {nodesOf, shared} from '../document.js'
import {entriesOf, openingOf} from '../entries.js'
import {type Change, type Fix, firstLine, lastLine, type Rules, range} from '../rule.js'

const PROPERTY = /^[ \t]*:[^ \t]+:(?:[ \t]|$)/

export const isIgnoredDrawer = (node: OrgNode): node is Drawer =>
  node.type === 'drawer' && node.name.toUpperCase() === 'PROPERTIES'

/** The `PROPERTIES` drawers that Org reads as ordinary drawers, with the lines that are no properties. */
const ignoredDrawers = shared((document) =>
  nodesOf(document, 'drawer')
    .filter(isIgnoredDrawer)
    .map((drawer) => {
      const lines = stringify({...drawer, affiliated: []})
        .trim()
        .split(/\r?\n/)
        .slice(1, -1)
      const first = lastLine(drawer) - lines.length
      const badLines = lines
        .map((text, index) => ({text: text.trim(), line: first + index}))
        .filter(({text}) => !PROPERTY.test(text))
      return {drawer, badLines}
    })
)

/** The fix that moves an entry's one drawer to the top, if that is safe. */
function moveFor(entry: Root | Headline): Array<[Drawer, Fix]> {
  const elements = ownElements(entry)
  const [drawer, rival] = elements.filter(isIgnoredDrawer)
  if (!drawer || rival || propertyDrawerOf(entry) || !openingOf(entry).includes(drawer)) return []
  const [first] = elements
  const staysAbove = first?.type === (entry.type === 'root' ? 'comment' : 'planning')
  const top = staysAbove ? lastLine(first) : entry.type === 'root' ? 0 : firstLine(entry)
  const index = elements.indexOf(drawer)
  const [before, after] = [elements[index - 1], elements[index + 1]]
  const fix: Fix = (lineAt) => {
    const [from, to] = [firstLine(drawer), lastLine(drawer)]
    const moved = range(from, to).map(lineAt)
    // A blank line keeps the paragraphs apart that the drawer stood between.
    const separates =
      before?.type === 'paragraph' &&
      after?.type === 'paragraph' &&
      firstLine(after) - lastLine(before) === moved.length + 1
    return [
      top > 0 ? [top, [lineAt(top), ...moved]] : [1, [...moved, lineAt(1)]],
      ...range(from, to).map((line): Change => [line, separates && line === to ? [''] : []])
    ]
  }
  return [[drawer, fix]]
}

export const propertyRules = {
  'misplaced-properties': {
    fixes: true,
    check(document, report) {
      const misplaced = ignoredDrawers(document).filter(({badLines}) => badLines.length === 0)
      if (misplaced.length === 0) return
      const moves = new Map(entriesOf(document).flatMap(moveFor))
      const reason =
        'These properties do not count; an entry has one drawer of them, right below its headline and planning line, or at the very top of the file'
      for (const {drawer} of misplaced) report(drawer.position, reason, moves.get(drawer))
    }
  },

  'invalid-properties': {
    fixes: true,
    check(document, report) {
      for (const {drawer, badLines} of ignoredDrawers(document)) {
        const wrong = badLines.find(({text}) => text)
        const {line} = wrong ?? badLines[0] ?? {}
        if (line === undefined) continue
        const what = wrong ? 'does not have the form `:KEY: value`' : 'is blank'
        report(
          drawer.position && {line, column: drawer.position.start.column},
          `This line ${what}, so none of the drawer's properties count`,
          !wrong && (() => badLines.map((blank) => [blank.line, []]))
        )
      }
    }
  },

  'duplicate-property': {
    check(document, report) {
      for (const {children} of nodesOf(document, 'property-drawer')) {
        const values = new Map<string, string>()
        for (const {key, value, position} of children) {
          const first = values.get(key.toUpperCase())
          if (first === undefined) values.set(key.toUpperCase(), value)
          else if (first !== value && !key.endsWith('+'))
            report(
              position,
              `\`${key}\` is set twice, and only one value counts; \`:${key}+:\` adds to it`
            )
        }
      }
    }
  },

  'special-property': {
    check(document, report) {
      for (const {key, position} of nodesOf(document, 'node-property')) {
        if (isSpecialProperty(key))
          report(
            position,
            `Org works out the property \`${key}\` itself, so a search does not see this value`
          )
      }
    }
  },

  'invalid-effort': {
    check(document, report) {
      for (const {key, value, position} of nodesOf(document, 'node-property')) {
        if (key.toUpperCase() === 'EFFORT' && durationToMinutes(value) === undefined)
          report(
            position,
            `The effort \`${value}\` is no duration such as \`1:30\`, \`45min\` or \`2d\``
          )
      }
    }
  },

  'invalid-id': {
    check(document, report) {
      for (const {key, value, position} of nodesOf(document, 'node-property')) {
        if (key.toUpperCase() === 'ID' && value.includes('::'))
          report(position, `The ID \`${value}\` has \`::\`, which starts a search in a link`)
      }
    }
  }
} satisfies Rules
