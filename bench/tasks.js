// The same three tasks for orga and for uniorg, which has its default options.
export const NAMES = ['parse', 'parse + stringify', 'text to HTML']

export async function orga() {
  const {parse} = await import('orga-parse')
  const {stringify} = await import('orga-stringify')
  const {toHtml} = await import('orga-to-hast')
  return [(text) => parse(text), (text) => stringify(parse(text)), (text) => toHtml(parse(text))]
}

export async function uniorg() {
  const {unified} = await import('unified')
  const {default: uniorgParse} = await import('uniorg-parse')
  const {default: uniorgRehype} = await import('uniorg-rehype')
  const {uniorgStringify} = await import('uniorg-stringify')
  const {default: rehypeStringify} = await import('rehype-stringify')
  const parser = unified().use(uniorgParse)
  const toOrg = parser().use(uniorgStringify)
  const toHtml = parser().use(uniorgRehype).use(rehypeStringify)
  return [
    (text) => parser.parse(text),
    (text) => toOrg.processSync(text),
    (text) => toHtml.processSync(text)
  ]
}
