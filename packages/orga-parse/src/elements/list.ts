import {type Item, listTypeOf} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {isBlankLine, skipBlanks} from '../blanks.js'
import {IN_TITLE} from '../objects/allowed.js'
import {blankLines, indentOf, spell} from '../raws.js'
import {lineAt, point, skipBlankLines, span} from '../source.js'
import {type ElementReader, objectsInLine, type State} from '../state.js'
import {matchBullet} from './bullet.js'
import {findCloser} from './closers.js'
import {readHanging} from './hanging.js'
import {checkboxState, counterValue, splitItemLine} from './item-line.js'
import {BLOCK, DRAWER, DYNAMIC_BLOCK} from './patterns.js'

/** Returns the index after a line's bullet, or 0. A star in column 0 is not a bullet. */
function bulletEnd(state: State, text: string): number {
  return text[0] === '*' ? 0 : matchBullet(state.grammar, text, skipBlanks(text))
}

/** Returns the line that closes a block or drawer. The lines inside cannot end an item. */
function lastOfBlock(state: State, line: number, limit: number): number | undefined {
  const text = lineAt(state, line)
  const first = text[skipBlanks(text)]
  if (first === ':') return DRAWER.test(text) ? findCloser(state, ':end:', line, limit) : undefined
  if (first !== '#') return undefined
  const name = BLOCK.exec(text)?.[2]
  if (name) return findCloser(state, `#+end_${name}`, line, limit)
  return DYNAMIC_BLOCK.test(text) ? findCloser(state, '#+end:', line, limit) : undefined
}

/** An item ends at two blank lines, or at a line that is indented no more than its bullet. */
function itemEnd(state: State, first: number, column: number, limit: number): number {
  let end = first + 1
  for (let line = end; line < limit && line < end + 2; line++) {
    const text = lineAt(state, line)
    if (isBlankLine(text)) continue
    if (indentation(text) <= column) break
    line = lastOfBlock(state, line, limit) ?? line
    end = line + 1
  }
  return end
}

function readItem(state: State, line: number, end: number, column: number): Item {
  const text = lineAt(state, line)
  const afterBullet = bulletEnd(state, text)
  const bullet = text.slice(skipBlanks(text), afterBullet)
  const start = skipBlanks(text, afterBullet)
  const {counter, checkbox, tag, rest} = splitItemLine(text, start, bullet)
  const node: Item = {type: 'item', bullet, children: [], position: span(state, line, end)}
  const goesOn = rest < text.length

  spell(node, 'indent', indentOf(text, column), 0)
  if (start < text.length) spell(node, 'afterMarker', text.slice(afterBullet, start), ' ')
  if (counter) {
    node.counter = counterValue(counter[0])
    spell(node, 'counter', counter[0], `[@${node.counter}]`)
    if (checkbox || tag || goesOn) spell(node, 'afterCounter', counter[1], ' ')
  }
  if (checkbox) {
    const checked = checkboxState(checkbox[0])
    // Emacs skips `[x]`, but does not treat it as a checkbox.
    if (checked) node.checkbox = checked
    else spell(node, 'checkbox', checkbox[0])
    if (tag || goesOn) spell(node, 'afterCheckbox', checkbox[1], ' ')
  }

  node.children = readHanging(state, node, line, rest, {end, margin: column + bullet.length + 1})
  if (tag) {
    node.children.unshift({
      type: 'item-tag',
      children: objectsInLine(state, line, tag.start, tag.end, IN_TITLE),
      position: {start: point(state, line, tag.start), end: point(state, line, tag.end)}
    })
    spell(node, 'afterTag', tag.gap, ' ')
    if (goesOn) spell(node, 'afterSeparator', tag.separatorGap, ' ')
  }
  return node
}

export const plainList: ElementReader = (state, first, scope) => {
  if (!bulletEnd(state, lineAt(state, first))) return undefined
  const column = indentation(lineAt(state, first))
  const items: Item[] = []
  for (let line = first; ; ) {
    const end = itemEnd(state, line, column, scope.end)
    const item = readItem(state, line, end, column)
    items.push(item)

    line = skipBlankLines(state, end, scope.end)
    const next = lineAt(state, line)
    if (
      line >= scope.end ||
      line > end + 1 ||
      indentation(next) !== column ||
      !bulletEnd(state, next)
    ) {
      const position = span(state, first, end)
      return {
        type: 'plain-list',
        listType: listTypeOf({children: items}),
        children: items.slice(),
        position
      }
    }
    spell(item, 'blank', blankLines(state.lines, end, line), 0)
  }
}
