// The last stage: links, numbers and typography, after which a back end only has to write.
import type {FootnoteDefinition, OrgNode, OrgObject, Root} from 'orga-ast'
import {createGrammar} from 'orga-parse/internal'
import {createContents} from './contents.js'
import type {Contents} from './data.js'
import {type Labels, labelsFor} from './labels.js'
import {asDescription, describeLinks, resolveAll} from './links.js'
import type {Metadata} from './metadata.js'
import {numberElements, numberSections} from './numbers.js'
import {applySettings} from './objects.js'
import type {Options} from './options.js'
import type {Selected} from './select.js'
import type {ExportSettings} from './settings.js'

export interface ExportDocument {
  /** A copy that holds just what is to be shown, with `data` on its nodes. */
  tree: Root
  /** In order, each labelled with its number. */
  footnotes: FootnoteDefinition[]
  /** The table of contents, where the `toc` setting asks for one. */
  contents: Contents | undefined
  /** The title with its markup. */
  title: OrgObject[]
  metadata: Metadata
  settings: ExportSettings
  labels: Labels
}

/** Changes the selected tree. */
export function finish(
  {tree, metadata, settings, title}: Selected,
  options: Options
): ExportDocument {
  const finishObjects = (children: OrgObject[]) => {
    const holder: OrgNode = {type: 'title', children}
    applySettings(holder, settings)
    return holder.children
  }

  const {page, resolutions} = resolveAll(tree, options, settings)
  numberSections(tree, settings)
  describeLinks(tree, resolutions, numberElements(tree), title, options)
  const maker = createContents(
    page,
    settings,
    createGrammar(tree.syntax ?? {}),
    options,
    finishObjects
  )
  const contents = maker.forDocument()
  maker.forKeywords()
  applySettings(tree, settings)

  const notes = tree.children.pop()
  const footnotes =
    notes?.type === 'section'
      ? notes.children.filter((node) => node.type === 'footnote-definition')
      : []
  const labels = {...labelsFor(settings.language), ...options.labels}
  return {
    tree,
    footnotes,
    contents,
    title: finishObjects(asDescription(title)),
    metadata,
    settings,
    labels
  }
}
