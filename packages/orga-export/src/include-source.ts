// An included file, and the changes that its footnotes and links need in the including file.
import {
  type FootnoteDefinition,
  type OrgNode,
  type Root,
  type Syntax,
  walk,
  walkElements
} from 'orga-ast'
import {dirname, isAbsolute, resolvePath} from 'orga-elisp/file-names'
import {createResolver, type Resolver} from 'orga-links'
import {parse} from 'orga-parse'
import {copyTree} from './tree.js'

/** Many `#+INCLUDE` lines may take parts of one file, so it is parsed once, on first use. */
export interface Source {
  text: string
  /** How many characters have been included from it so far. */
  used: number
  lines(): string[]
  whole(): {resolver: Resolver; notes: Map<string, FootnoteDefinition>}
}

export const splitLines = (text: string): string[] => text.replace(/^\ufeff/, '').split(/\r?\n/)

export function openSource(text: string, syntax: Syntax): Source {
  let known: ReturnType<Source['whole']> | undefined
  let lines: string[] | undefined
  function read() {
    const tree = parse(text, syntax)
    const notes = new Map<string, FootnoteDefinition>()
    walkElements(tree, (node) => {
      if (node.type === 'footnote-definition') notes.set(node.label, node)
    })
    return {resolver: createResolver(tree), notes}
  }
  return {text, used: 0, lines: () => (lines ??= splitLines(text)), whole: () => (known ??= read())}
}

/**
 * Puts `prefix` before a part's footnote labels, so that they cannot clash with others. Returns the
 * definitions that the part needs from the rest of its file.
 */
export function adoptFootnotes(part: Root, source: Source, prefix: string): FootnoteDefinition[] {
  const footnotes: Array<{label?: string}> = []
  const defined = new Set<string | undefined>()
  const collect = (node: OrgNode) => {
    if (node.type !== 'footnote-definition' && node.type !== 'footnote-reference') return
    footnotes.push(node)
    if (node.type === 'footnote-definition' || node.children.length > 0) defined.add(node.label)
  }
  walk(part, collect)
  const notes: FootnoteDefinition[] = []
  // The list grows during the loop, because a footnote may refer to others.
  for (const {label} of footnotes) {
    const note = label && !defined.has(label) && source.whole().notes.get(label)
    if (!note) continue
    const copy = copyTree(note)
    notes.push(copy)
    walk(copy, collect)
  }
  for (const footnote of footnotes)
    if (footnote.label && defined.has(footnote.label))
      footnote.label = `${prefix}-${footnote.label}`
  return notes
}

/** Rewrites the relative links of the included file `name`, so that they work in the document. */
export function adoptLinks(tree: OrgNode, name: string): void {
  if (!dirname(name)) return
  walk(tree, (node) => {
    if (node.type !== 'link') return
    const [, type, path, search] = /^(file:|(?=\.\.?\/))(.+?)(::.*)?$/s.exec(node.target) ?? []
    if (path && !isAbsolute(path))
      node.target = `${type || 'file:'}${resolvePath(name, path)}${search ?? ''}`
  })
}
