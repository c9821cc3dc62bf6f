import type {Paragraph} from 'orga-ast'
import {indentation} from 'orga-elisp/indentation'
import {report} from 'orga-meter'
import {skipBlanks} from '../blanks.js'
import {STANDARD} from '../objects/allowed.js'
import {lineAt, point, span} from '../source.js'
import {objectsInLines, type Scope, type State} from '../state.js'
import {sliceOf} from '../strings.js'
import {matchBullet} from './bullet.js'
import {findCloser} from './closers.js'
import {spellLine} from './margins.js'
import * as patterns from './patterns.js'

const KEYWORD_WITH_OPTION = /^[ \t]*#\+([^ \t[]+)\[/

function isClosed(state: State, closer: string, line: number, end: number): boolean {
  return findCloser(state, closer, line, end) !== undefined
}

function startsAtHash(state: State, line: number, end: number): boolean {
  const text = lineAt(state, line)
  if (patterns.COMMENT.test(text)) return true
  const name = patterns.BLOCK.exec(text)?.[2]
  if (name) return isClosed(state, `#+end_${name}`, line, end)
  const key = text.includes(']:') && KEYWORD_WITH_OPTION.exec(text)?.[1]
  return key ? /^(caption|results)$/i.test(key) : patterns.KEYWORD.test(text)
}

/** Whether a line ends the paragraph above it. */
export function endsParagraph(state: State, line: number, end: number): boolean {
  const text = lineAt(state, line)
  const start = skipBlanks(text)
  switch (text.charAt(start)) {
    case '':
    case '|':
      return true
    case '#':
      return startsAtHash(state, line, end)
    case ':':
      return (
        patterns.FIXED_WIDTH.test(text) ||
        (patterns.DRAWER.test(text) && isClosed(state, ':end:', line + 1, end))
      )
    case '\\': {
      const name = patterns.LATEX_ENVIRONMENT.exec(text)?.[1]
      return name !== undefined && isClosed(state, `\\end{${name}}`, line, end)
    }
    case '[':
      return patterns.FOOTNOTE_DEFINITION.test(text)
    case '%':
      return patterns.DIARY_SEXP.test(text)
    case '*':
      if (patterns.HEADING.test(text)) return true
      break
    case '+':
      if (patterns.TABLE_EL_RULE.test(text)) return true
      break
    case '-':
      if (patterns.HORIZONTAL_RULE.test(text)) return true
      break
    case 'C':
    case 'c':
      if (patterns.CLOCK.test(text)) return true
      break
  }
  return matchBullet(state.grammar, text, start) > 0
}

/** A line that opens a block or a drawer is in a paragraph only if nothing closes it. */
function warnIfOpener(state: State, line: number, text: string): void {
  if (text[0] !== '#' && text[0] !== ':') return
  const warn = (kind: string, closer: string) =>
    report(state.file, {
      reason: `This ${kind} has no \`${closer}\` line, so it is read as text`,
      place: span(state, line),
      ruleId: `unclosed-${kind}`,
      source: 'orga-parse'
    })
  const name = patterns.BLOCK.exec(text)?.[2]
  if (name) warn('block', `#+end_${name}`)
  else if (patterns.DYNAMIC_BLOCK.test(text)) warn('block', '#+END:')
  else if (patterns.DRAWER.test(text) && !/^:end:/i.test(text)) warn('drawer', ':END:')
}

/** `index` is where the text starts when a bullet or a label comes before it. */
export function paragraph(state: State, first: number, scope: Scope, index?: number): Paragraph {
  let end = first + 1
  while (end < scope.end && !endsParagraph(state, end, scope.end)) end++

  const lines = state.lines.slice(first, end)
  const margin = index === undefined ? indentation(lineAt(state, first)) : scope.margin
  const node: Paragraph = {type: 'paragraph', children: [], position: span(state, first, end)}
  const pieces = lines.map((text, line) => {
    if (line === 0 && index !== undefined) return text.slice(index)
    const content = sliceOf(text, skipBlanks(text))
    if (line > 0) spellLine(node, lines, line, content, margin)
    if (state.file) warnIfOpener(state, first + line, content)
    return content
  })
  node.children = objectsInLines(state, first, pieces, STANDARD)
  if (node.position && index !== undefined) node.position.start = point(state, first, index)
  return node
}
