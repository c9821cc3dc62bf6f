// What the commands that list headlines share.

import {styleText} from 'node:util'
import {displayWidth} from 'orga-elisp/width'
import type {EntrySummary} from 'orga-query'
import type {Document, Documents} from '../files/documents.js'
import {reportFile} from './report.js'

export type Style = Extract<Parameters<typeof styleText>[0], string>

/** A space for each control character keeps the columns of a list, and the terminal safe. */
const oneLine = (text: string): string => text.replace(/\p{Cc}/gu, ' ')

export function paint(style: Style | undefined, text: string): string {
  const hasColours = process.stdout.isTTY && process.stdout.hasColors()
  return style && text && hasColours ? styleText(style, oneLine(text)) : oneLine(text)
}

/** The keyword, the priority, the title and some tags: by default the inherited ones too. */
export function formatHeading(entry: EntrySummary, tags = entry.allTags): string {
  const {todoKeyword, priority} = entry.headline
  return [
    paint(entry.todoType === 'done' ? 'green' : 'red', todoKeyword ?? ''),
    paint('bold', priority ? `[#${priority}]` : ''),
    oneLine(entry.title),
    paint('dim', tags?.length ? `:${tags.join(':')}:` : '')
  ]
    .filter(Boolean)
    .join(' ')
}

/** The file and the line, by which another command can name the entry. */
export const formatPlace = ({path = '<stdin>', headline: {position}}: EntrySummary): string =>
  position ? `${path}:${position.start.line}` : path

export type Cell = [text: string, style?: Style | undefined]

/** Returns the cells of each row side by side. A column that is always empty takes no room. */
export function alignCells(rows: Cell[][]): string[] {
  const sizes = rows.map((cells) => cells.map(([text]) => displayWidth(text)))
  const widths = (sizes[0] ?? []).map((_, column) =>
    sizes.reduce((width, row) => Math.max(width, row[column] ?? 0), 0)
  )
  return rows.map((cells, row) =>
    cells.reduce((line, [text, style], column) => {
      const width = widths[column]
      return width
        ? line + paint(style, text) + ' '.repeat(width + 2 - (sizes[row]?.[column] ?? 0))
        : line
    }, '')
  )
}

/** The fields for `--json`. */
export function fieldsOf({headline, path, todoType: _, ...fields}: EntrySummary): object {
  const {position, todoKeyword, priority, tags} = headline
  return {file: path, line: position?.start.line, todoKeyword, priority, tags, ...fields}
}

/**
 * Loads all files for `list`, prints their messages, and returns whether they are free of errors.
 */
export async function listFrom(
  {files, load}: Documents,
  list: (documents: Document[]) => void
): Promise<boolean> {
  const documents: Document[] = []
  for (const file of files) {
    const document = await load(file)
    if (document) documents.push(document)
  }
  try {
    list(documents)
  } catch (error) {
    // Print the files' messages even if the list cannot be made.
    files.forEach(reportFile)
    throw error
  }
  return files.map(reportFile).every(Boolean)
}
