// Typeset math and highlighted code. Each library is loaded for the first page that needs it.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import type {Element, Parents, Root, RootContent} from 'hast'
import {createMeter, sizeOf} from 'orga-meter'
import type {Plugin} from 'unified'
import {eachElement} from '../elements.js'
import {themeFile} from '../theme.js'
import {highlightCode} from './code.js'
import {classesOf, element, text} from './hast.js'
import {typesetMath} from './math.js'
import type {EnrichOptions} from './options.js'

/**
 * Turns the formulas of a tree from orga-to-hast into MathML, and highlights its code. The tree is
 * changed in place. A complete page also gets the styles that it needs.
 *
 * @throws {LimitError} If a formula exceeds a limit and there is no `file`.
 * @throws If `highlight` has an unknown value, or is `'shiki'` and that package is not installed.
 */
export async function enrich(tree: Root, options: EnrichOptions = {}): Promise<void> {
  const meter = createMeter(options.limits, () => sizeOf(tree))
  if (options.math !== false) await typesetMath(tree, options.file, meter)
  await highlightCode(tree, options, meter)
  const head = childOf(childOf(tree, 'html'), 'head')
  if (head) addStyles(tree, head)
}

function childOf(parent: Parents | undefined, name: string): Element | undefined {
  const children: RootContent[] = parent?.children ?? []
  return children.find((node): node is Element => node.type === 'element' && node.tagName === name)
}

/** The styles go before the page's own, so that the page can override them. */
function addStyles(tree: Root, head: Element): void {
  const needs: EnrichOptions = {math: false, highlight: false}
  eachElement(tree, (node) => {
    if (node.tagName === 'math') needs.math = true
    else if (classesOf(node).includes('token')) needs.highlight = 'prism'
  })
  const css = enrichStylesheet(needs)
  const title = childOf(head, 'title')
  const place = title ? head.children.indexOf(title) + 1 : head.children.length
  if (css) head.children.splice(place, 0, text('\n'), element('style', {}, [text(css)]))
}

/** Temml's rules, with its one small font, which has the script capitals and the primes. */
function mathStylesheet(): string {
  const read = (name: string) =>
    readFileSync(createRequire(import.meta.url).resolve(`temml/dist/${name}`))
  const font = `data:font/woff2;base64,${read('Temml.woff2').toString('base64')}`
  const rules = String(read('Temml-Local.css'))
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace('Temml.woff2', font)
  return `${rules.trim()}\n${themeFile('math.css')}`
}

/**
 * Returns the CSS that the output of `enrich` needs. Its one font is embedded.
 *
 * `math: false` and `highlight: false` leave out the rules for that part.
 */
export function enrichStylesheet({math, highlight}: EnrichOptions = {}): string {
  return (
    (math === false ? '' : mathStylesheet()) + (highlight === false ? '' : themeFile('code.css'))
  )
}

/** A rehype plugin that calls `enrich`, and reports to the pipeline's file. */
const orgaEnrich: Plugin<[Omit<EnrichOptions, 'file'>?], Root> =
  (options = {}) =>
  (tree, file) =>
    enrich(tree, {...options, file})

export default orgaEnrich
export type {EnrichOptions}
