// Builders for new nodes. Wherever objects are expected, a string stands for plain text.
import {toDateTime} from './dates.js'
import {listTypeOf} from './lists.js'
import type {Headline, Root, Section} from './types/document.js'
import type * as Elements from './types/elements.js'
import type * as Objects from './types/objects.js'

type Inline = string | Objects.OrgObject | Array<string | Objects.OrgObject>
type Block = string | Elements.OrgElement
type Fields<Node> = Omit<Partial<Node>, 'type' | 'children' | 'value' | 'position' | 'raws'>

function objects(content: Inline): Objects.OrgObject[] {
  return [content]
    .flat()
    .filter((part) => part !== '')
    .map((part) => (typeof part === 'object' ? part : text(String(part))))
}

function elements(content: Block[]): Elements.OrgElement[] {
  return content.map((part) => (typeof part === 'string' ? paragraph(part) : part))
}

/** Elements go into one section, before the headlines. */
function body(content: Array<Block | Headline>): Array<Section | Headline> {
  const children: Elements.OrgElement[] = []
  const headlines: Headline[] = []
  for (const part of content) {
    if (typeof part === 'string') children.push(paragraph(part))
    else if (part.type === 'headline') headlines.push(part)
    else children.push(part)
  }
  return children.length > 0 ? [{type: 'section', children}, ...headlines] : headlines
}

/** Creates a root from elements and headlines. A string becomes a paragraph. */
export function root(...content: Array<Block | Headline>): Root {
  return {type: 'root', children: body(content)}
}

/**
 * Creates a headline.
 *
 * @param level The number of stars.
 * @param title Plain text, an object, or a list of them.
 * @param fields Any of `todoKeyword`, `priority`, `commented` and `tags`.
 * @param content Elements and subheadlines. A string becomes a paragraph.
 */
export function headline(
  level: number,
  title: Inline,
  fields: Omit<Fields<Headline>, 'level'> = {},
  ...content: Array<Block | Headline>
): Headline {
  const children: Headline['children'] = [
    {type: 'title', children: objects(title)},
    ...body(content)
  ]
  return {type: 'headline', level, ...fields, children}
}

/** Creates a planning line from any of the timestamps `scheduled`, `deadline` and `closed`. */
export function planning(
  dates: Partial<Record<Elements.PlanningEntry['type'], Objects.Timestamp>>
): Elements.Planning {
  const children: Elements.PlanningEntry[] = []
  for (const type of ['closed', 'deadline', 'scheduled'] as const) {
    const date = dates[type]
    if (date) children.push({type, children: [date]})
  }
  return {type: 'planning', children}
}

/** Creates a property drawer from an object such as `{Effort: '1:00'}`. */
export function propertyDrawer(properties: Record<string, string>): Elements.PropertyDrawer {
  return {
    type: 'property-drawer',
    children: Object.entries(properties).map(([key, value]) => ({
      type: 'node-property',
      key,
      value
    }))
  }
}

/** Creates a drawer. A string becomes a paragraph. */
export function drawer(name: string, ...content: Block[]): Elements.Drawer {
  return {type: 'drawer', name, children: elements(content)}
}

/** Creates a `#+KEY: value` line. */
export function keyword(key: string, value: string): Elements.Keyword {
  return {type: 'keyword', key: key.toUpperCase(), value}
}

/** Creates a caption, which belongs in the `affiliated` array of an element. */
export function caption(...content: Array<string | Objects.OrgObject>): Elements.Caption {
  return {type: 'caption', children: objects(content)}
}

/** Creates a paragraph from plain text and objects. */
export function paragraph(...content: Array<string | Objects.OrgObject>): Elements.Paragraph {
  return {type: 'paragraph', children: objects(content)}
}

/** Creates a quote block. A string becomes a paragraph. */
export function quoteBlock(...content: Block[]): Elements.QuoteBlock {
  return {type: 'quote-block', children: elements(content)}
}

/** Creates a source block. `fields` can have `switches` and `parameters`. */
export function srcBlock(
  language: string,
  value: string,
  fields: Fields<Elements.SrcBlock> = {}
): Elements.SrcBlock {
  return {type: 'src-block', language, ...fields, value}
}

/** Creates a footnote definition. A string becomes a paragraph. */
export function footnoteDefinition(
  label: string,
  ...content: Block[]
): Elements.FootnoteDefinition {
  return {type: 'footnote-definition', label, children: elements(content)}
}

/** Creates a list. A string becomes an item with the bullet `-`. */
export function list(...items: Array<string | Elements.Item>): Elements.PlainList {
  const children = items.map((entry) => (typeof entry === 'string' ? item({}, entry) : entry))
  return {type: 'plain-list', listType: listTypeOf({children}), children}
}

/** Creates a list item. Its fields are `bullet` (default `-`), `checkbox`, `counter` and `tag`. */
export function item(
  {tag, ...fields}: Fields<Elements.Item> & {tag?: Inline},
  ...content: Block[]
): Elements.Item {
  const children: Elements.Item['children'] = elements(content)
  if (tag) children.unshift({type: 'item-tag', children: objects(tag)})
  return {type: 'item', bullet: '-', ...fields, children}
}

/** Creates a table. A row is a list of cells, `'rule'` or a `table-row` node. */
export function table(...rows: Array<Inline[] | 'rule' | Elements.TableRow>): Elements.Table {
  const children = rows.map((row) => (row === 'rule' || Array.isArray(row) ? tableRow(row) : row))
  return {type: 'table', children}
}

/** Creates a row from a list of cells, or a horizontal line from `'rule'`. */
export function tableRow(cells: Inline[] | 'rule'): Elements.TableRow {
  if (cells === 'rule') return {type: 'table-row', rule: true, children: []}
  return {
    type: 'table-row',
    children: cells.map((cell) => ({type: 'table-cell', children: objects(cell)}))
  }
}

/** Creates plain text. Markup in it is escaped when it is written. */
export function text(value: string): Objects.Text {
  return {type: 'text', value}
}

/** Creates bold text from plain text and objects. */
export function bold(...content: Array<string | Objects.OrgObject>): Objects.Bold {
  return {type: 'bold', children: objects(content)}
}

/** Creates italic text from plain text and objects. */
export function italic(...content: Array<string | Objects.OrgObject>): Objects.Italic {
  return {type: 'italic', children: objects(content)}
}

/** Creates inline code, which is written as `~value~`. */
export function code(value: string): Objects.Code {
  return {type: 'code', value}
}

/** Creates a link in brackets. `target` needs no escapes. */
export function link(target: string, description: Inline = []): Objects.Link {
  return {type: 'link', format: 'bracket', target, children: objects(description)}
}

/** Creates a reference to a footnote, which is written as `[fn:label]`. */
export function footnoteReference(label: string): Objects.FootnoteReference {
  return {type: 'footnote-reference', label, children: []}
}

/**
 * Creates a timestamp, which is active unless `active` is `false`. Its other fields include `end`,
 * `repeater` and `warning`.
 *
 * @param start A `DateTime`, a `Date`, or a string such as `2026-06-01 09:15`.
 * @throws {RangeError} If a string has another form, or if its date does not exist.
 */
export function timestamp(
  start: string | Date | Objects.DateTime,
  {active = true, ...fields}: Fields<Objects.Timestamp> = {}
): Objects.Timestamp {
  const date = typeof start === 'string' || start instanceof Date ? toDateTime(start) : start
  return {type: 'timestamp', ...(active && {active}), start: date, ...fields}
}
