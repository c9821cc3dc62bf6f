// How text stays text.

// biome-ignore format: a table
const TEXT: Record<string, string> = {
  '\\': '$\\backslash$', '~': '\\textasciitilde{}', '^': '\\^{}', '[': '{[}', '\n[': '\n{[}',
  LaTeX: '\\LaTeX{}', TeX: '\\TeX{}', '<': '<{}', '>': '>{}', ',': ',{}'
}

// biome-ignore format: a table
const CODE: Record<string, string> = {
  ...TEXT, '\\': '\\textbackslash{}', '^': '\\textasciicircum{}', '-': '-{}', '`': '{}`', "'": "'{}"
}

// After `\\` or `\item`, a bracket would start an argument. Some pairs of characters are ligatures.
const IN_TEXT =
  /[\\~^%$#&{}_]|^\[|\n\[|([<>,])(?=\1)|(?<![\p{sc=Latin}\d])(?:La)?TeX(?![\p{sc=Latin}\d])/gu
const IN_CODE = /[\\~^%$#&{}_`]|([<>,'-])(?=\1)/g

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROL = /[\0-\b\v-\x1f\x7f-\x9f]/g

/** TeX stops at a control character, or takes it for a line end. */
export const withoutControls = (value: string): string => value.replace(CONTROL, ' ')

/** Returns LaTeX that shows this text. */
export const escapeLatex = (value: string): string =>
  withoutControls(value).replace(IN_TEXT, (found) => TEXT[found] ?? `\\${found}`)

/** The same for a typewriter font. */
export const escapeCode = (value: string): string =>
  withoutControls(value).replace(IN_CODE, (found) => CODE[found] ?? `\\${found}`)

/** For `\url` and `\href`, also within another command's argument. hyperref does not know `\$`. */
export const escapeUrl = (url: string): string =>
  withoutControls(url)
    .replace(/[\\{}^\n]/g, encodeURIComponent)
    .replace(/[%#&_~]/g, '\\$&')

/** Keeps the `\\` or `\item` before some text from taking its first character for an argument. */
export const shielded = (latex: string): string => (/^[[*<]/.test(latex) ? `{}${latex}` : latex)
