// What the user is shown and asked while code runs.
import {relative} from 'node:path'
import {createInterface} from 'node:readline'
import type {Step} from 'orga-babel'
import {printable} from 'orga-files'

/** Such as `notes.org:12: python block totals`. */
export function describeStep({node, name, language, path}: Step, document = '<stdin>'): string {
  const place = [path ? relative('.', path) : document, node.position?.start.line]
    .filter(Boolean)
    .join(':')
  const kind = node.type.endsWith('call') ? 'call' : 'block'
  return `${place}: ${[language, kind, name].filter(Boolean).join(' ')}`
}

/** On a terminal, replaces the line that says what is running. Without a text, it clears the line. */
export function showStatus(text = ''): void {
  const {isTTY, columns} = process.stderr
  // A line that wraps could not be replaced, so the terminal is told to cut it.
  const line = text && `\x1b[?7l${printable(text).slice(0, columns || undefined)}\x1b[?7h`
  if (isTTY) process.stderr.write(`\r\x1b[K${line}`)
}

/** Without a terminal nobody can answer, which means no. */
export function ask(question: string): Promise<boolean> | boolean {
  const {stdin: input, stderr} = process
  if (!input.isTTY || !stderr.isTTY || input.readableEnded) return false
  showStatus()
  stderr.write(`${printable(question)} [y/N] `)
  // The terminal keeps its own line editing, and so Ctrl-C stays a signal.
  const lines = createInterface({input, terminal: false})
  return new Promise((resolve) => {
    lines.once('close', () => resolve(false))
    lines.once('line', (answer) => {
      resolve(/^y(es)?$/i.test(answer.trim()))
      lines.close()
    })
  })
}
