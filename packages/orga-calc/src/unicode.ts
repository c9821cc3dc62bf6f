// Calc reads some characters of typeset text as their ASCII notation, in strings too.

const SIGNS: Record<string, string> = {
  '−': '-',
  '×': '*',
  '∗': '*',
  '÷': ':',
  '∕': '/',
  '⅟': '1:',
  '∞': ' inf ',
  '≤': '<=',
  '≦': '<=',
  '≥': '>=',
  '≧': '>=',
  µ: 'μ'
}

const TYPESET = /([¼-¾⅓-⅞])|([⁰¹²³⁴-⁺⁻⁽⁾ⁿⁱ]+)|([₀-₋₍₎]+)|[−×∗÷∕⅟∞≤≦≥≧µ]/g

const plain = (text: string) => text.normalize('NFKD').replaceAll('−', '-').replace('⁄', ':')

export const fromTypeset = (source: string): string =>
  source.replace(TYPESET, (sign, fraction?: string, raised?: string, lowered?: string) => {
    if (fraction) return `(${plain(fraction)})`
    if (raised) return `^(${plain(raised)})`
    return lowered ? `_(${plain(lowered)})` : (SIGNS[sign] ?? sign)
  })
