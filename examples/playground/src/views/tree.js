// The syntax tree as a list of rows. Only the rows in sight are drawn, so its size does not matter.
import {element} from '../dom.js'

const ROW_HEIGHT = 24
const NO_FIELD = new Set(['type', 'children', 'affiliated', 'position', 'raws', 'syntax'])

const childrenOf = (node) => [...(node.affiliated ?? []), ...(node.children ?? [])]

const fieldsOf = (node) =>
  Object.entries(node)
    .filter(([key]) => !NO_FIELD.has(key))
    .map(([key, value]) => (key === 'value' ? '' : `${key}=`) + JSON.stringify(value))
    .join(' ')
    .slice(0, 200)

const holds = ({position}, offset) =>
  position?.start.offset <= offset && offset <= position.end.offset

/** A row's path is the same after an edit inside it, so a closed row stays closed. */
function rowsOf(tree, closed) {
  const rows = []
  function add(node, parent, index, siblings) {
    const path = `${parent?.path ?? ''}/${index}`
    const children = childrenOf(node)
    const isOpen = children.length > 0 ? !closed.has(path) : undefined
    const level = (parent?.level ?? 0) + 1
    const row = {node, parent, path, level, index, siblings, isOpen, at: rows.length}
    rows.push(row)
    if (isOpen) for (const [at, child] of children.entries()) add(child, row, at, children.length)
  }
  add(tree, undefined, 0, 1)
  return rows
}

export function createTreeView({select, focusEditor, cursor}) {
  const closed = new Set()
  let tree
  let rows = []
  let current

  const sheet = element('div', {role: 'none'})
  const list = element('div', {role: 'tree', ariaLabel: 'Syntax tree', tabIndex: 0}, sheet)
  const details = element('pre', {role: 'group', ariaLabel: 'Fields of the node', tabIndex: 0})

  function toItem(row) {
    const {node, level, isOpen, at} = row
    const item = element(
      'div',
      {
        id: `row-${at}`,
        role: 'treeitem',
        ariaLevel: level,
        ariaPosInSet: row.index + 1,
        ariaSetSize: row.siblings,
        ariaExpanded: isOpen,
        ariaSelected: row === current,
        onclick({target}) {
          if (target.className === 'twisty' && isOpen !== undefined) toggle(row)
          else choose(row)
        }
      },
      element('span', {className: 'twisty', ariaHidden: true}),
      element('b', {}, node.type),
      ' ',
      element('span', {className: node.type === 'text' ? '' : 'fields'}, fieldsOf(node))
    )
    item.style.cssText = `top: ${at * ROW_HEIGHT}px; height: ${ROW_HEIGHT}px; --level: ${level}`
    return item
  }

  function draw() {
    const first = Math.max(0, Math.floor(list.scrollTop / ROW_HEIGHT) - 10)
    const shown = rows.slice(first, first + Math.ceil(list.clientHeight / ROW_HEIGHT) + 20)
    // A screen reader needs the current row even when it is out of sight.
    if (current && !shown.includes(current)) shown.push(current)
    sheet.replaceChildren(...shown.map(toItem))
  }

  function layOut() {
    rows = rowsOf(tree, closed)
    sheet.style.height = `${rows.length * ROW_HEIGHT}px`
  }

  function moveTo(row) {
    current = row
    const {children, affiliated, ...fields} = row.node
    const lines = Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
    details.textContent = lines.map((line) => line.replace(/(?<=^.{2000}).+/s, '…')).join('\n')
    const top = row.at * ROW_HEIGHT
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight))
    draw()
    list.setAttribute('aria-activedescendant', `row-${row.at}`)
  }

  function choose(row) {
    if (!row) return
    moveTo(row)
    const {position} = row.node
    if (position) select({from: position.start.offset, to: position.end.offset})
  }

  function toggle({path, at}) {
    if (!closed.delete(path)) closed.add(path)
    layOut()
    choose(rows[at])
  }

  const step = (by) => choose(rows[Math.max(0, Math.min(rows.length - 1, current.at + by))])
  const page = () => Math.floor(list.clientHeight / ROW_HEIGHT)
  const KEYS = {
    ArrowDown: () => step(1),
    ArrowUp: () => step(-1),
    PageDown: () => step(page()),
    PageUp: () => step(-page()),
    Home: () => step(-rows.length),
    End: () => step(rows.length),
    ArrowRight: () => (current.isOpen === false ? toggle(current) : current.isOpen && step(1)),
    ArrowLeft: () => (current.isOpen ? toggle(current) : choose(current.parent)),
    ' ': () => choose(current),
    Enter() {
      choose(current)
      focusEditor()
    }
  }

  list.onkeydown = (event) => {
    if (!current || event.altKey || !Object.hasOwn(KEYS, event.key)) return
    event.preventDefault()
    KEYS[event.key]()
  }
  list.onscroll = draw
  new ResizeObserver(draw).observe(list)

  /** Goes to the innermost open row at an offset of the text. */
  const reveal = (offset) =>
    tree && moveTo(rows.findLast(({node}) => holds(node, offset)) ?? rows[0])

  return {
    label: 'Tree',
    node: element('div', {className: 'tree'}, list, details),
    reveal,
    show(next) {
      tree = next
      layOut()
      reveal(cursor())
    },
    toText: (shown) => JSON.stringify(shown, undefined, 2)
  }
}
