// What the commands print. A document's control characters must not reach a terminal.
import {stripVTControlCharacters} from 'node:util'
import {printable} from 'orga-files'
import {print} from './stdout.js'

/** Prints a document: exactly into a file or a pipe, and as printable text on a terminal. */
export function printDocument(text: string, bytes: string | Uint8Array = text): void {
  print(process.stdout.isTTY ? text.replace(/(?!\t|\r?\n)\p{Cc}/gu, printable) : bytes)
}

export const printLine = (text: string): void => print(`${printable(text)}\n`)

export function printJson(value: unknown, replacer?: (key: string, value: unknown) => unknown) {
  // `JSON.stringify` escapes only the control characters below the space.
  const json = JSON.stringify(value, replacer, 2)
  print(
    `${json.replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`)}\n`
  )
}

/** Prints a line to standard error. */
export const tell = (text: string): void => console.error(printable(text))

/** The lines of what a program has printed. Its colours are dropped, and its tabs become spaces. */
export const printableLines = (text: string): string[] =>
  stripVTControlCharacters(text)
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => printable(line.replaceAll('\t', '    ')))

export const tellText = (text: string): void => console.error(printableLines(text).join('\n'))
