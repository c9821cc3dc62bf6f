// Strings in the quotes of several languages.

const NAMED: Record<string, string> = {'\n': '\\n', '\t': '\\t', '\r': '\\r'}

/** In double quotes, with a backslash before `"`, `\` and the characters of `special`. */
export const escaped = (text: string, special = ''): string =>
  `"${text.replace(/[\n\t\r"\\#$@]/g, (character) => {
    const isSpecial = `"\\${special}`.includes(character)
    return NAMED[character] ?? (isSpecial ? `\\${character}` : character)
  })}"`

/** In single quotes, where a quote is written twice and a backslash is nothing special. */
export const doubled = (text: string): string => `'${text.replaceAll("'", "''")}'`
