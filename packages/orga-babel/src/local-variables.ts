// The file-local variable `org-src-preserve-indentation`.
import {type OrgNode, type Root, syntaxOf, walkElements} from 'orga-ast'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import type {Source} from './blocks.js'

const NAME = 'org-src-preserve-indentation'

/** Emacs looks for a list of local variables this far from a file's end. */
const TAIL = 3000

function isSet(text: string): boolean {
  const top = /^(?:#!.*\n)?.*?-\*-(.*?)-\*-/.exec(text.slice(0, TAIL))?.[1] ?? ''
  const list = /Local Variables:(.*?)End:/is.exec(text.slice(-TAIL))?.[1] ?? ''
  const settings = `${top}\n${list}`.matchAll(
    new RegExp(`(?<![\\w-])${NAME}:[ \\t]*([^\\s;]+)`, 'g')
  )
  return ([...settings].at(-1)?.[1] ?? 'nil') !== 'nil'
}

/** A quick test that saves writing the tree. Without a `#`, a `-*-` line is read as bold text. */
function isMentioned(node: OrgNode): boolean {
  if ('children' in node) return node.children.some(isMentioned)
  return 'value' in node && String(node.value).includes(NAME)
}

/** If the file asks for it, gives each block the indentation that its lines have in the text. */
export function preserveIndentation(tree: Root, blocks: readonly Source[]): void {
  if (!isMentioned(tree)) return
  const text = stringify(tree, {lineEnd: '\n'})
  if (!isSet(text)) return
  const lines = text.split('\n')
  let index = 0
  walkElements(parse(text, syntaxOf(tree)), (node) => {
    if (node.type !== 'src-block' || !node.position) return
    const block = blocks[index++]
    const code = node.value.split('\n')
    const first = node.position.end.line - 1 - code.length
    const indent = (line: string, offset: number) =>
      line.replace(/^[ \t]*/, /^[ \t]*/.exec(lines[first + offset] ?? '')?.[0] ?? '')
    if (block && node.value) block.indented = code.map(indent).join('\n')
  })
}
