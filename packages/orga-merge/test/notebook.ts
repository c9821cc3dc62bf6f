// A model of a task file and of what people do to it. It knows nothing of the merge, so it can say
// what a merge must give.

import fc from 'fast-check'

const small = fc.nat(3)

const shape = fc.record({
  depth: small,
  keyword: fc.constantFrom('', 'TODO', 'DONE'),
  hasId: fc.boolean(),
  hasDate: fc.boolean(),
  isSpaced: fc.boolean(),
  tags: small,
  clocks: small,
  prose: small,
  items: small,
  rows: small
})

export const shapes = fc.array(shape, {minLength: 2, maxLength: 9})

/** Returns a function that gives a word which no other call has given. */
export function createWords(prefix) {
  let count = 0
  return () => `${prefix}${String(count++).replace(/\d/g, (digit) => 'abcdefghij'[digit])}z`
}

const times = (count, make) => Array.from({length: count}, (_, index) => make(index))

function createEntry(word, {keyword = '', isSpaced = false, ...shape}) {
  return {
    keyword,
    isSpaced,
    title: `${word()} ${word()}`,
    tags: times(shape.tags >> 1, word),
    day: shape.hasDate ? 10 : undefined,
    properties: shape.hasId ? {ID: word()} : {},
    clocks: times(shape.clocks >> 1, () => 10),
    prose: times(shape.prose, () => `The ${word()} is ${word()}.`),
    items: times(shape.items, () => ({isDone: false, text: `${word()} ${word()}`})),
    rows: times(shape.rows, () => times(3, word)),
    children: []
  }
}

/** Returns the root, and the entries in the order of the text. */
export function createNotebook(shapes) {
  const word = createWords('b')
  const root = {children: []}
  const path = [root]
  const entries = shapes.map((shape) => {
    const entry = createEntry(word, shape)
    path.length = Math.min(path.length, shape.depth + 1)
    path.at(-1).children.push(entry)
    path.at(-1).wasParent = true
    path.push(entry)
    return entry
  })
  return {root, entries}
}

function linesOf({keyword, title, tags, day, properties, clocks, prose, items, rows}, level) {
  const drawer = (name, lines) => (lines.length > 0 ? [`:${name}:`, ...lines, ':END:'] : [])
  const heading = ['*'.repeat(level), keyword, title, tags.length > 0 && `:${tags.join(':')}:`]
  return [
    heading.filter(Boolean).join(' '),
    ...(day ? [`SCHEDULED: <2026-03-${day}>`] : []),
    ...drawer(
      'PROPERTIES',
      Object.entries(properties).map(([key, value]) => `:${key}: ${value}`)
    ),
    ...drawer(
      'LOGBOOK',
      clocks.map((day) => `CLOCK: [2026-03-${day} 09:00]--[2026-03-${day} 10:00] =>  1:00`)
    ),
    ...prose,
    ...items.map(({isDone, text}) => `- [${isDone ? 'X' : ' '}] ${text}`),
    ...rows.map((cells) => `| ${cells.join(' | ')} |`)
  ]
}

export function textOf({children}, level = 1) {
  const own = (entry) => `${linesOf(entry, level).join('\n')}\n${entry.isSpaced ? '\n' : ''}`
  return children.map((entry) => own(entry) + textOf(entry, level + 1)).join('')
}

const below = (entry) => entry.children.flatMap((child) => [child, ...below(child)])

function detach(root, entry) {
  const parent = [root, ...below(root)].find(({children}) => children.includes(entry))
  parent?.children.splice(parent.children.indexOf(entry), 1)
  return parent
}

const at = (list, place) => list[place % list.length]
const insert = (list, place, value) => list.splice(place % (list.length + 1), 0, value)
const remove = (list, place) => list.splice(place % list.length, 1)

/** Each changes one entry's own text, or its list of children. */
const OWN_EDITS = {
  state: (entry) => Object.assign(entry, {keyword: entry.keyword === 'DONE' ? 'TODO' : 'DONE'}),
  rename: (entry, {word}) => Object.assign(entry, {title: `${entry.title} ${word()}`}),
  tag: (entry, {word}) => entry.tags.push(word()),
  untag: (entry) => entry.tags.pop(),
  schedule: (entry, {place}) => Object.assign(entry, {day: 11 + place}),
  property: (entry, {word, place}) => Object.assign(entry.properties, {[`K${place % 2}`]: word()}),
  clock: (entry, {place}) => entry.clocks.unshift(11 + place),
  write: (entry, {word, place}) => insert(entry.prose, place, `A ${word()} line.`),
  rewrite: (entry, {word, place}) => entry.prose.splice(place % 3, 1, `Now ${word()}.`),
  erase: (entry, {place}) => remove(entry.prose, place),
  tick: (entry, {place}) => Object.assign(at(entry.items, place) ?? {}, {isDone: true}),
  reword: (entry, {word, place}) => Object.assign(at(entry.items, place) ?? {}, {text: word()}),
  addItem: (entry, {word, place}) => insert(entry.items, place, {isDone: false, text: word()}),
  dropItem: (entry, {place}) => remove(entry.items, place),
  reverseItems: (entry) => entry.items.reverse(),
  cell: (entry, {word, place}) => at(entry.rows, place)?.splice(place >> 2, 1, word()),
  addRow: (entry, {word, place}) => insert(entry.rows, place, times(3, word)),
  dropRow: (entry, {place}) => remove(entry.rows, place),
  capture: (entry, {word, place}) =>
    entry.children.push(createEntry(word, {prose: place % 2, isSpaced: entry.isSpaced}))
}

function refile(entry, {root, other}) {
  if (![entry, ...below(entry)].includes(other) && detach(root, entry)) other.children.push(entry)
}

const isLeaf = ({wasParent, children}) => !wasParent && children.length === 0

/** Sides that make these to different entries cannot get in each other's way. */
const SEPARATE_EDITS = {
  ...OWN_EDITS,
  removeLeaf: (entry, {root}) => isLeaf(entry) && detach(root, entry),
  refileLeaf: (entry, context) => isLeaf(entry) && refile(entry, context)
}

const EDITS = {
  ...SEPARATE_EDITS,
  refile,
  remove: (entry, {root}) => detach(root, entry),
  retitle: (entry, {word}) => Object.assign(entry, {title: word()}),
  reverse: (entry) => entry.children.reverse(),
  addColumn: (entry, {word, place}) => entry.rows.map((row) => insert(row, place, word())),
  dropColumn: (entry, {place}) => entry.rows.map((row) => row.length > 1 && remove(row, place))
}

const editsOf = (kinds, maxLength) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...Object.keys(kinds)),
      target: fc.nat(8),
      other: fc.nat(8),
      place: fc.nat(11)
    }),
    {minLength: 1, maxLength}
  )

export const separateEdits = editsOf(SEPARATE_EDITS, 4)
export const anyEdits = editsOf(EDITS, 8)

/** Make the edits to the given entries. The words that they add start with `prefix`. */
export function edit(root, entries, edits, prefix) {
  const word = createWords(prefix)
  for (const {kind, target, other, place} of edits)
    EDITS[kind](at(entries, target), {root, word, place, other: at(entries, other)})
}
