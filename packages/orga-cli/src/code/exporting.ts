// --eval for the exports and for a site.
import {type Headline, keywords, type Root} from 'orga-ast'
import {expandExport, includeFiles, isDraft, isExcluded, type Options} from 'orga-export'
import type {SiteOptions} from 'orga-site'
import {VFile} from 'vfile'
import {includedName} from '../files/input.js'
import type {Settings} from '../settings/types.js'
import {openRunning} from './running.js'

type Prepare = (
  tree: Root,
  options: Options & {file: VFile}
) => Promise<{tree: Root; subtree: Headline | undefined}>

/** Included code has the position of its `#+INCLUDE` line, so a message has to name the file. */
function nameIncludedFiles(tree: Root, messages: VFile['messages']): void {
  const includes = keywords(tree).filter(({key}) => key === 'INCLUDE')
  const byLine = new Map(includes.map(({position, value}) => [position?.start.line, value]))
  for (const message of messages) {
    const value = message.line && byLine.get(message.line)
    if (value) message.reason = `In code from \`${includedName(value)}\`: ${message.reason}`
  }
}

/** Returns a function that resolves to a copy of a document with fresh results. */
export function prepareForExport(settings: Settings): Prepare {
  const {execute} = openRunning(settings)
  return async (original, options) => {
    // As in Emacs, the code in an included file or a macro runs as a part of the document.
    const {tree, subtree} = includeFiles(original, options)
    const {length} = options.file.messages
    await execute(tree, {...options, subtree, purpose: 'export'})
    nameIncludedFiles(original, options.file.messages.slice(length))
    return {tree, subtree}
  }
}

/** The same for a site, which does not run the files that it leaves out. */
export function prepareForSite(settings: Settings): SiteOptions['prepare'] {
  const prepare = prepareForExport(settings)
  return async (tree, given) => {
    const options = {...settings, ...given}
    const page = expandExport(tree, {...options, file: new VFile({path: given.file.path})}).select()
    const isLeftOut = isExcluded(page) || (isDraft(page.metadata) && !settings.drafts)
    return isLeftOut ? tree : (await prepare(tree, options)).tree
  }
}
