// A short notation for Pandoc's tree, in which the expected results are written.

const attributes = ([id, classes, pairs]) => {
  const parts = [id && `#${id}`, ...classes.map((name) => `.${name}`)]
  const text = [...parts.filter(Boolean), ...pairs.map((pair) => pair.join('='))].join(' ')
  return text && `{${text}}`
}

const line = (nodes) => nodes.map(inline).join('')

function inline({t, c}) {
  if (t === 'Str') return c.replaceAll('\u00a0', '·').replaceAll(' ', '␣')
  if (!c) return {Space: ' ', SoftBreak: '↵', LineBreak: '⏎'}[t]
  if (t === 'Code') return `\`${c[1]}\`${attributes(c[0])}`
  if (t === 'Math') return `${c[0].t}(${c[1].replaceAll('\n', '↵')})`
  if (t === 'RawInline') return `«${c[0]} ${c[1].replaceAll('\n', '↵')}»`
  if (t === 'Span') return `[${line(c[1])}]${attributes(c[0])}`
  if (t === 'Note') return `Note(${c.flatMap(block).join(' ')})`
  if (t !== 'Link' && t !== 'Image') return `${t}(${line(c)})`
  return `${t}[${line(c[1])}](${c[2].join(' ').trim()})${attributes(c[0])}`
}

const indent = (lines) => lines.map((text) => `  ${text}`)
const nested = (head, blocks) => [head, ...indent(blocks.flatMap(block))]
const items = (list) => indent(list.flatMap((blocks) => nested('-', blocks)))

function cell([, , rows, columns, blocks]) {
  return blocks.flatMap(block).join(' ') + (rows * columns > 1 ? ` ${rows}×${columns}` : '')
}

function table([, [, caption], columns, [, head], bodies]) {
  const specs = columns.map(([{t}, {c}]) => t.slice(5) + (c ? ` ${c}` : ''))
  const rows = (name, list) => list.map(([, cells]) => `${name} | ${cells.map(cell).join(' | ')} |`)
  const groups = bodies.flatMap((body, at) => rows(`body ${at + 1}`, body[3]))
  return [
    ...nested(`Table ${specs.join(', ')}`, caption),
    ...indent([...rows('head', head), ...groups])
  ]
}

const BLOCKS = {
  Plain: (c) => [line(c)],
  Para: (c) => [`¶ ${line(c)}`],
  Header: ([level, attr, title]) => [`H${level}${attributes(attr)} ${line(title)}`],
  LineBlock: (c) => c.map((each) => `| ${line(each)}`),
  CodeBlock: ([attr, text]) => [`CodeBlock${attributes(attr)} ${text.replaceAll('\n', '↵')}`],
  RawBlock: (c) => [`RawBlock ${inline({t: 'RawInline', c})}`],
  BlockQuote: (c) => nested('BlockQuote', c),
  BulletList: (c) => ['BulletList', ...items(c)],
  OrderedList: ([[start, style, mark], c]) => [
    `OrderedList ${start} ${style.t} ${mark.t}`,
    ...items(c)
  ],
  DefinitionList: (c) => c.flatMap(([term, [blocks]]) => nested(`Term ${line(term)}`, blocks)),
  HorizontalRule: () => ['HorizontalRule'],
  Figure: ([, [, [caption]], c]) => nested(`Figure ${line(caption.c)}`, c),
  Div: ([attr, c]) => nested(`Div${attributes(attr)}`, c),
  Table: table
}

const block = ({t, c}) => BLOCKS[t](c)

function value({t, c}) {
  if (t === 'MetaList') return `[${c.map(value).join('; ')}]`
  if (t === 'MetaBlocks') return c.flatMap(block).join(' ')
  return t === 'MetaInlines' ? line(c) : JSON.stringify(c)
}

/** The metadata but for the default language, and the blocks. */
export function show({meta, blocks}) {
  const fields = Object.entries(meta).map(([name, each]) => `${name}: ${value(each)}`)
  const lines = [...fields.filter((text) => text !== 'lang: "en"'), ...blocks.flatMap(block)]
  return lines.map((text) => text.trimEnd())
}
