const TAB_WIDTH = 8

function widthOf(blanks: string): number {
  let width = 0
  for (const blank of blanks) width += blank === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1
  return width
}

/** Removes the indentation that all lines share. Tabs stay, as a makefile needs them. */
export function dedent(text: string): string {
  const lines = text.split('\n').map((line) => {
    const rest = line.replace(/^[ \t]+/, '')
    return {line, rest, width: widthOf(line.slice(0, line.length - rest.length))}
  })
  const shared = lines.reduce(
    (least, {rest, width}) => (rest ? Math.min(least, width) : least),
    Number.POSITIVE_INFINITY
  )
  if (shared === 0) return text
  return lines.map(({line}) => line.replace(/^ +/, (spaces) => spaces.slice(shared))).join('\n')
}

/** With `keepsIndent`, the first line that has text keeps the blanks before it. */
export function trim(text: string, keepsIndent: boolean): string {
  const first = text.search(/[^ \t\r\n]/)
  if (first < 0) return ''
  let end = text.length
  while (' \t\r\n'.includes(text.charAt(end - 1))) end--
  return text.slice(keepsIndent ? text.lastIndexOf('\n', first) + 1 : first, end)
}
