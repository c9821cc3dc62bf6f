// Highlighted code and rendered math. Each library is loaded for the first page that needs it.
import type {Element, Root} from 'hast'
import type {BundledLanguage, Highlighter} from 'shiki'
import type {VFile} from 'vfile'
import {eachElement} from '../elements.js'

const THEMES = {light: 'github-light', dark: 'github-dark'}

const LANGUAGES = new Map([
  ['conf', 'ini'],
  ['dot', 'text'],
  ['sqlite', 'sql'],
  ['ipython', 'python'],
  ['jupyter-python', 'python']
])

/** Longer code is shown plain: a grammar's regexps can be slow. */
const LONGEST = 50_000

let highlighter: Promise<Highlighter> | undefined

async function highlight(code: Element, name: string, source: string): Promise<void> {
  const {bundledLanguages, createHighlighter} = await import('shiki')
  const lang = (LANGUAGES.get(name) ?? name) as BundledLanguage
  if (!Object.hasOwn(bundledLanguages, lang)) return
  highlighter ??= createHighlighter({themes: Object.values(THEMES), langs: []})
  const shiki = await highlighter
  if (!shiki.getLoadedLanguages().includes(lang)) await shiki.loadLanguage(lang)
  const options = {
    lang,
    themes: THEMES,
    defaultColor: 'light-dark()',
    tokenizeMaxLineLength: 1000
  } as const
  eachElement(shiki.codeToHast(source, {...options, colorsRendering: 'none'}), (node) => {
    if (node.tagName === 'code') code.children = node.children
  })
}

export const enrich =
  () =>
  async (tree: Root, file: VFile): Promise<void> => {
    const blocks: Array<[Element, string, string]> = []
    let hasMath = false
    eachElement(tree, (node, parent) => {
      const language =
        node.tagName === 'code' && /language-([^,]+)/.exec(String(node.properties.className))?.[1]
      const [only, more] = node.children
      if (language === 'math') hasMath = true
      // Code with line numbers or labels has markup of its own.
      else if (
        language &&
        parent.type === 'element' &&
        parent.tagName === 'pre' &&
        only?.type === 'text' &&
        !more &&
        only.value.length < LONGEST
      )
        blocks.push([node, language.toLowerCase(), only.value.replace(/\n$/, '')])
    })
    for (const block of blocks) await highlight(...block)
    if (!hasMath) return
    // Browsers draw MathML themselves, so a page needs no fonts or stylesheet for it.
    const {default: katex} = await import('rehype-katex')
    katex({output: 'mathml', strict: 'ignore'})(tree, file)
  }
