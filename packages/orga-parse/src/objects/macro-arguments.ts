// Commas separate a macro's arguments. Before a comma, backslashes escape it and each other.

export function splitArguments(source: string): string[] {
  const text = source.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '')
  const values: string[] = []
  let value = ''
  for (const [piece, slashes = ''] of text.matchAll(/(\\*),|\\+|[^\\,]+/g)) {
    if (!piece.endsWith(',')) value += piece
    else {
      value += slashes.slice(0, slashes.length >> 1)
      if (slashes.length % 2) value += ','
      else {
        values.push(value)
        value = ''
      }
    }
  }
  return [...values, value]
}

export function joinArguments(values: readonly string[]): string {
  const escaped = values.map((value, place) =>
    value.replace(/(\\*),|\\+/g, (all, slashes: string | undefined, index: number) => {
      if (slashes !== undefined) return `${slashes}${slashes}\\,`
      return index + all.length === value.length && place < values.length - 1 ? all + all : all
    })
  )
  return escaped.join(',')
}
