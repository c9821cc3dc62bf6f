import type {VFile} from 'vfile'

const CONTROL_PICTURES = 0x2400

/**
 * Replaces each control character with a visible one, such as `␛`, so that the text is safe to
 * print.
 */
export const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) =>
    character < ' ' ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : '\ufffd'
  )

/**
 * Returns a file's messages as lines such as `a.org:3:1: warning: reason [ruleId]`, sorted by
 * position and safe to print.
 */
export function formatMessages({path, messages}: Pick<VFile, 'path' | 'messages'>): string[] {
  return messages
    .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
    .map(({line, column, fatal, reason, ruleId}) => {
      const place = [path ?? '<stdin>', line, column].filter(Boolean).join(':')
      const rule = ruleId ? ` [${ruleId}]` : ''
      return printable(`${place}: ${fatal ? 'error' : 'warning'}: ${reason}${rule}`)
    })
}
