import {type Headline, propertyOf, type Root} from 'orga-ast'
import {requireHeadline} from './context.js'
import {setProperty} from './properties.js'
import {refuse} from './refuse.js'

export interface AttachOptions {
  /** The folder below which entries with an ID keep their attachments. Default: `data`. */
  attachmentFolder?: string | undefined
  /** Returns the ID for an entry that needs one. Default: a random UUID. */
  createId?: (() => string) | undefined
}

const isName = (name: string) => !/^\.{0,2}$|[/\\\p{Cc}]/u.test(name)

/**
 * Prepares an entry for an attachment: adds the tag ATTACH, and an ID unless the entry has a DIR
 * property. It does not copy the file.
 *
 * @param name The file's name, without a folder.
 * @returns The path to copy the file to, relative to the folder of the tree's file. The document
 *   chooses this path, so check it before you write there.
 * @throws If `name` is not a plain file name, or the ID cannot be part of a path.
 */
export function attachFile(
  tree: Root,
  headline: Headline,
  name: string,
  {attachmentFolder = 'data', createId = () => crypto.randomUUID()}: AttachOptions = {}
): string {
  requireHeadline(tree, headline)
  if (!isName(name)) refuse(headline, `expected the name of a file, not \`${name}\``)
  let folder = propertyOf(headline, 'DIR') || propertyOf(headline, 'ATTACH_DIR')
  if (!folder) {
    const known = propertyOf(headline, 'ID')
    const id = known || createId()
    const parts = [id.slice(0, 2), id.slice(2)]
    if (!parts.every(isName)) refuse(headline, `the ID \`${id}\` cannot name a folder`)
    if (!known) setProperty(tree, headline, 'ID', id)
    folder = [attachmentFolder.replace(/\/$/, ''), ...parts].join('/')
  }
  headline.tags = [...new Set([...(headline.tags ?? []), 'ATTACH'])]
  return `${folder.replace(/\/$/, '')}/${name}`
}
