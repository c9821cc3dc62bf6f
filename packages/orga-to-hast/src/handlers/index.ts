import {captionOf, entityText, type OrgNode, propertyOf, toText} from 'orga-ast'
import {element, onLines, text} from '../hast.js'
import type {Handler, Handlers} from '../state.js'

type Parent = Extract<OrgNode, {children: unknown}>
type Literal = Extract<OrgNode, {value: string}>

const nothing = () => undefined
const contents: Handler<Parent> = (state, node) => state.all(node.children)
const inline =
  (tag: string): Handler<Parent> =>
  (state, node) =>
    element(tag, {}, state.all(node.children))
const block =
  (tag: string): Handler<Parent> =>
  (state, node) =>
    element(tag, {}, onLines(state.all(node.children)))
const code: Handler<Literal> = (_, node) => element('code', {}, [text(node.value)])
const listing: Handler<Literal> = (_, node) => {
  const language = node.type === 'src-block' && node.language
  return element('pre', {}, [
    element('code', language ? {className: [`language-${language}`]} : {}, [
      text(`${node.value}\n`)
    ])
  ])
}
const plain: Handler = (_, node) => text(toText(node))

export const defaultHandlers: Handlers = {
  root: contents,
  section: contents,
  title: contents,
  headline(state, node) {
    const [title, ...rest] = node.children
    const id = propertyOf(node, 'CUSTOM_ID') ?? state.slug(toText(title))
    const keyword = node.todoKeyword ? [text(`${node.todoKeyword} `)] : []
    const heading = element(`h${Math.min(node.level + 1, 6)}`, {id}, [
      ...keyword,
      ...state.one(title)
    ])
    return element('section', {}, onLines([heading, ...state.all(rest)]))
  },
  inlinetask: block('aside'),
  paragraph: inline('p'),
  'quote-block': block('blockquote'),
  'center-block': block('div'),
  'special-block': block('div'),
  'dynamic-block': contents,
  drawer: contents,
  'verse-block': inline('pre'),
  'src-block': listing,
  'example-block': listing,
  'fixed-width': listing,
  'table-el': listing,
  'latex-environment': listing,
  'horizontal-rule': () => element('hr'),
  'plain-list': (state, node) => block(node.listType === 'ordered' ? 'ol' : 'ul')(state, node),
  item: block('li'),
  'item-tag': inline('strong'),
  table(state, node) {
    const caption = captionOf(node)
    const head = caption.length > 0 ? [element('caption', {}, state.all(caption))] : []
    return element('table', {}, onLines([...head, ...state.all(node.children)]))
  },
  'table-row': (state, node) => (node.rule ? undefined : inline('tr')(state, node)),
  'table-cell': inline('td'),
  'footnote-definition': (state, node) =>
    element('aside', {id: `fn-${node.label}`}, [
      element('sup', {}, [text(node.label)]),
      ...state.all(node.children)
    ]),
  'footnote-reference': (state, {label, children}) =>
    children.length > 0
      ? element('small', {}, [text(' ('), ...state.all(children), text(')')])
      : element('sup', {}, [element('a', {href: `#fn-${label}`}, [text(label ?? '')])]),
  link(state, {target, children}) {
    const description = children.length > 0 ? state.all(children) : [text(target)]
    return /^(https?:|mailto:|#)/.test(target)
      ? element('a', {href: target}, description)
      : description
  },
  text: plain,
  bold: inline('strong'),
  italic: inline('em'),
  underline: inline('u'),
  'strike-through': inline('del'),
  subscript: inline('sub'),
  superscript: inline('sup'),
  code,
  verbatim: code,
  'inline-src-block': code,
  'latex-fragment': code,
  'statistics-cookie': code,
  entity: (_, node) => text(entityText(node.name) ?? ''),
  'line-break': () => [element('br'), text('\n')],
  timestamp: (_, node) => element('time', {}, [text(toText(node))]),
  'radio-target': contents,
  citation: plain,
  'citation-reference': plain,
  'citation-prefix': contents,
  'citation-suffix': contents,
  caption: contents,
  'short-caption': nothing,
  target: nothing,
  macro: nothing,
  'export-snippet': nothing,
  'export-block': nothing,
  'babel-call': nothing,
  'inline-babel-call': nothing,
  keyword: nothing,
  comment: nothing,
  'comment-block': nothing,
  'diary-sexp': nothing,
  planning: nothing,
  scheduled: nothing,
  deadline: nothing,
  closed: nothing,
  clock: nothing,
  'property-drawer': nothing,
  'node-property': nothing
}
