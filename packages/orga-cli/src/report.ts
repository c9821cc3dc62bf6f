import type {VFile} from 'vfile'

type Message = VFile['messages'][number]

export const sortedMessages = (file: VFile): Message[] =>
  file.messages.toSorted(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0)
  )

export function formatMessage(
  file: {path: string | undefined},
  {line, column, fatal, reason, ruleId}: Message
): string {
  const place = [file.path ?? '<stdin>', line, column].filter(Boolean).join(':')
  return `${place}: ${fatal ? 'error' : 'warning'}: ${reason}${ruleId ? ` [${ruleId}]` : ''}`
}

/** Print a file's messages, and give whether it is free of errors. */
export function report(file: VFile): boolean {
  for (const message of sortedMessages(file)) console.error(formatMessage(file, message))
  return !file.messages.some(({fatal}) => fatal)
}

export const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`
