// What Obsidian, GitHub and Pandoc add to Markdown, for remark-parse.
import type {Blockquote, Heading, Html, Node, Paragraph, Root, RootContent, Text} from 'mdast'
import type {Extension as TreeExtension} from 'mdast-util-from-markdown'
import type {Code, Construct, Effects, Extension, State, TokenType} from 'micromark-util-types'
import type {Processor} from 'unified'
import {anchor, childrenOf, container, textOf, visit, type WikiLink, withHtml} from './mdast.js'

interface Span {
  type: string
  open: string
  close: string
  /** A character that cannot be inside. It keeps a line of opening marks from being read many times. */
  stop: RegExp
  /** Whether it is one, given its content and the character after it. */
  accepts(content: string, next: string): boolean
  toNode(content: string): Node
}

function wikiLink(content: string, embed: boolean): WikiLink {
  // A table needs a backslash before the bar.
  const [value = '', ...alias] = content.split(/\\?\|/)
  return {
    type: 'wikiLink',
    value: value.trim(),
    data: {alias: alias.join('|').trim() || undefined, embed}
  }
}

const toComment = (content: string): Html => ({
  type: 'html',
  value: `<!--${content.replaceAll('-->', '-- >')}-->`
})

const SPANS: Span[] = [
  ...['[[', '![['].map((open) => ({
    type: open === '[[' ? 'wikiLink' : 'wikiEmbed',
    open,
    close: ']]',
    stop: /[[\n]/,
    // `[[1]](url)` is an ordinary link.
    accepts: (content: string, next: string) => /\S/.test(content) && next !== '(',
    toNode: (content: string) => wikiLink(content, open !== '[[')
  })),
  {
    type: 'dollarMath',
    open: '$',
    close: '$',
    stop: /`/,
    // Pandoc's rule, by which `$5 and $10` are prices.
    accepts: (content, next) => /^\S(.*\S)?$/s.test(content) && !/[\d$]/.test(next),
    toNode: (value) => ({type: 'inlineMath', value})
  },
  {
    type: 'percentComment',
    open: '%%',
    close: '%%',
    stop: /`/,
    accepts: (content) => /\S/.test(content),
    toNode: toComment
  }
]

const BLOCK_COMMENT = {
  type: 'percentBlock',
  open: '%%',
  close: '',
  // If it is never closed, it must not hide the rest of the note.
  toNode: (content: string) =>
    content.includes('%%')
      ? toComment(content.replace('%%', ''))
      : {type: 'code', value: `%%${content}`.trimEnd()}
}

/** micromark has negative codes for line ends and tabs. */
const characterOf = (code: Code) =>
  code === null ? '' : code < -2 ? '\n' : code < 0 ? ' ' : String.fromCharCode(code)

/** micromark needs each character within an innermost token, and line ends in their own. */
function consume(effects: Effects, code: Code): void {
  const inner = characterOf(code) === '\n' ? 'lineEnding' : 'data'
  effects.enter(inner)
  effects.consume(code)
  effects.exit(inner)
}

function constructOf({type, open, close, stop, accepts}: Span): Construct {
  return {
    name: type,
    previous: (code) => open !== '$' || characterOf(code) !== '$',
    tokenize(effects, ok, nok) {
      const read: string[] = []
      const isClosed = () =>
        read.length >= open.length + close.length &&
        read.slice(-close.length).join('') === close &&
        read.at(-close.length - 1) !== '\\'

      const next: State = (code) => {
        const character = characterOf(code)
        if (isClosed()) {
          if (!accepts(read.slice(open.length, -close.length).join(''), character)) return nok(code)
          effects.exit(type as TokenType)
          return ok(code)
        }
        const fits =
          read.length < open.length ? character === open[read.length] : !stop.test(character)
        if (!character || !fits) return nok(code)
        if (read.push(character) === 1) effects.enter(type as TokenType)
        consume(effects, code)
        return next
      }
      return next
    }
  }
}

/** Succeeds at a line end after which the list item or the quote goes on. */
const sameContainer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      consume(effects, code)
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  }
}

/**
 * From a line that starts with `%%` to the next line that has `%%`. As for a code fence, the first
 * line decides, because micromark cannot look for lists again in the lines that were tried.
 */
const blockComment: Construct = {
  name: BLOCK_COMMENT.type,
  concrete: true,
  tokenize(effects, ok, nok) {
    let [line, isFirst] = ['', true]
    const end: State = (code) => {
      effects.exit(BLOCK_COMMENT.type as TokenType)
      return ok(code)
    }
    const next: State = (code) => {
      const character = characterOf(code)
      if (character && character !== '\n') {
        line += character
        consume(effects, code)
        return next
      }
      if (isFirst && !/^%%(?!\S|.*%%)/.test(line)) return nok(code)
      if (!character || (!isFirst && line.includes('%%'))) return end(code)
      line = ''
      isFirst = false
      return effects.attempt(sameContainer, next, end)(code)
    }
    effects.enter(BLOCK_COMMENT.type as TokenType)
    return next
  }
}

/** Markup that may hold other markup. It is looked for in the text that remark has left. */
interface Pair {
  open: RegExp
  close: RegExp
  toNode(children: RootContent[]): Node | undefined
}

const PAIRS: Pair[] = [
  {
    open: /(?<![\p{L}\p{N}=])==(?![\s=])/u,
    close: /(?<![\s=])==(?![\p{L}\p{N}=])/u,
    toNode: (children) => withHtml({type: 'strong', children}, {hName: 'mark'})
  },
  {
    open: /\^\[/,
    close: /\]/,
    // `^[a-z]` is more likely a regular expression.
    toNode: (children) =>
      /^[^[\s]*\s[^[]*$/.test(children.map(textOf).join(''))
        ? ({type: 'footnote', children} as Node)
        : undefined
  }
]

function wrapPairs(nodes: RootContent[], {open, close, toNode}: Pair): RootContent[] {
  const result: RootContent[] = []
  /** The index of the opening mark in `result`, while that is not closed. */
  let start = -1
  for (const node of nodes) {
    let rest = node.type === 'text' ? node.value : ''
    const addText = (value: string) => value && result.push({...node, type: 'text', value} as Text)
    const findMark = () => (start < 0 ? open : close).exec(rest)
    if (node.type !== 'text') result.push(node)
    for (let mark = findMark(); mark; mark = findMark()) {
      addText(rest.slice(0, mark.index))
      rest = rest.slice(mark.index + mark[0].length)
      const made = start < 0 ? undefined : toNode(result.slice(start + 1))
      if (made)
        result.splice(start, result.length, {...made, position: node.position} as RootContent)
      else addText(mark[0])
      start = start < 0 ? result.length - 1 : -1
    }
    addText(rest)
  }
  return result
}

/** Take what a pattern finds from the text at the end of a node, and return its group. */
function takeEnd(node: Heading | Paragraph, pattern: RegExp): string | undefined {
  const last = node.children.at(-1)
  const match = last?.type === 'text' && pattern.exec(last.value)
  if (!match) return undefined
  last.value = last.value.slice(0, match.index).trimEnd()
  return match[1]
}

/** `> [!NOTE] Title` */
function toCallout(quote: Blockquote): RootContent {
  const [first, ...rest] = quote.children
  const [start, ...others] = first?.type === 'paragraph' ? first.children : []
  const match = start?.type === 'text' && /^\[!([a-z][\w-]*)\][-+]?[ \t]*/i.exec(start.value)
  if (!match) return quote
  const title: Paragraph['children'] = []
  const body: Paragraph['children'] = []
  let into = title
  for (const node of [{...start, value: start.value.slice(match[0].length)}, ...others]) {
    const [head = '', tail] =
      node.type === 'text' && into === title ? node.value.split(/\r?\n(.*)/s) : []
    if (node.type === 'break' && into === title) into = body
    else if (tail === undefined) into.push(node)
    else {
      title.push({type: 'text', value: head})
      body.push({type: 'text', value: tail})
      into = body
    }
  }
  const children: RootContent[] = [
    {type: 'paragraph', children: [{type: 'strong', children: title}]},
    {type: 'paragraph', children: body},
    ...rest
  ]
  return {...container(match[1]?.toLowerCase() ?? '', children), position: quote.position}
}

function transform(tree: Root): void {
  const replaceCallouts = (parent: Node) =>
    childrenOf(parent).forEach((child, index, all) => {
      if (child.type === 'blockquote') all[index] = toCallout(child)
    })
  replaceCallouts(tree)
  visit(tree, (node) => {
    replaceCallouts(node)
    if (node.type === 'heading') {
      const id = takeEnd(node, /\{#([\p{L}\p{N}_:.-]+)\}$/u)
      if (id) Object.assign(node, {data: {...node.data, hProperties: {id}}})
    } else if (node.type === 'paragraph') {
      const id = takeEnd(node, /(?<!\S)(\^[a-zA-Z\d-]{4,})$/)
      if (id) childrenOf(node).unshift(anchor(id))
    }
    if (/^(paragraph|heading|tableCell|strong|emphasis)$/.test(node.type))
      Object.assign(node, {children: PAIRS.reduce(wrapPairs, childrenOf(node))})
  })
}

/**
 * A remark plugin that reads wiki links, callouts, `$math$` but not prices, `%%comments%%`,
 * `==highlights==`, `^[inline notes]`, and the anchors `{#id}` and `^id`.
 * Use remark-math with `singleDollarTextMath: false` beside it.
 */
export function remarkNotes(this: Processor): undefined {
  const data: {micromarkExtensions?: Extension[]; fromMarkdownExtensions?: unknown[]} & object =
    this.data()
  const text = Object.fromEntries(SPANS.map((span) => [span.open.charCodeAt(0), constructOf(span)]))
  const tree: TreeExtension = {enter: {}, exit: {}, transforms: [transform]}
  for (const {type, open, close, toNode} of [...SPANS, BLOCK_COMMENT]) {
    tree.enter = {
      ...tree.enter,
      [type](token) {
        const text = this.sliceSerialize(token)
        const content = text.slice(open.length, text.length - close.length)
        this.enter(toNode(content) as RootContent, token)
        // The line ends within it are no text of their own.
        this.buffer()
      }
    }
    tree.exit = {
      ...tree.exit,
      [type](token) {
        this.resume()
        this.exit(token)
      }
    }
  }
  const flow = {['%'.charCodeAt(0)]: blockComment}
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), {text, flow}]
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), tree]
}
