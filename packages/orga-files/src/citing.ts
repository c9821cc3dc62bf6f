// Adds citations to the documents of a collection or a site. orga-cite is loaded only when a
// document has a bibliography, and citeproc only when one asks for CSL.
import {createRequire} from 'node:module'
import {outline, propertyOf} from 'orga-ast'
import type {Options as CiteOptions} from 'orga-cite'
import type {Expanded, Options as ExportOptions, Selection, Transform} from 'orga-export'
import type {Read} from 'orga-parse'
import {codeOf} from './errors.js'

export type CitationOptions = CiteOptions & Pick<ExportOptions, 'citations'>

/** Resolves to the same document, whose `select` formats its citations with the files of `read`. */
export type AddCitations = (expanded: Expanded, read: Read) => Promise<Expanded>

/** Returns `undefined` for an optional peer dependency that is not installed. */
function loadPeer<Module>(name: string): Module | undefined {
  try {
    return createRequire(import.meta.url)(name)
  } catch (error) {
    if (codeOf(error) === 'MODULE_NOT_FOUND') return undefined
    throw error
  }
}

/**
 * CSL styles and locales have their own licence, so they come from a package that the user
 * installs.
 */
function loadCsl({citeproc, cslStyles, cslLocales}: CiteOptions): CiteOptions {
  const table = (name: string) =>
    loadPeer<Record<string, string>>(`@citation-js/plugin-csl/lib/${name}.json`)
  return {
    citeproc: citeproc ?? loadPeer('citeproc'),
    cslStyles: {...table('styles'), ...cslStyles},
    cslLocales: {...table('locales'), ...cslLocales}
  }
}

function mayUseCsl({tree, keywords}: Expanded, {citeExport}: CiteOptions): boolean {
  return [
    citeExport,
    ...keywords.flatMap(({key, value}) => (key === 'CITE_EXPORT' ? value : [])),
    ...Array.from(outline(tree).keys(), (node) => propertyOf(node, 'EXPORT_CITE_EXPORT'))
  ].some((value) => value?.startsWith('csl'))
}

/**
 * Returns a function that adds citations to an expanded document. All documents that go through it
 * share their parsed bibliographies and CSL styles.
 */
export function openCitations(given: CitationOptions): AddCitations {
  const options = {...given}
  let step: Transform<Selection> | undefined
  let hasCsl = false
  return async (expanded, read) => {
    const isNeeded =
      given.bibliography?.length ||
      expanded.keywords.some(({key}) => key === 'BIBLIOGRAPHY' || key === 'CITE_EXPORT')
    if (!isNeeded || given.citations !== undefined) return expanded
    step ??= (await import('orga-cite')).createCitations(options)
    if (!hasCsl && mayUseCsl(expanded, given)) {
      Object.assign(options, loadCsl(given))
      hasCsl = true
    }
    const citations: Transform<Selection> = (page, context) => step?.(page, {...context, read})
    return {...expanded, select: (subtree) => expanded.select(subtree, {citations})}
  }
}
