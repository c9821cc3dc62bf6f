export const escapeText = (text: string): string =>
  text.replace(/[&<>"]|(?![\t\n\r])\p{Cc}/gu, (character) =>
    /[&<>"]/.test(character) ? `&#${character.charCodeAt(0)};` : ''
  )

export const link = (url: string, text: string, attributes = ''): string =>
  `<a href="${escapeText(url)}"${attributes}>${escapeText(text)}</a>`
