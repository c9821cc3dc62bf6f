import {basename} from 'orga-elisp/file-names'

export interface ArchiveLocation {
  /** The archive file, relative to the document's folder. Left out for the document itself. */
  file?: string
  /** The heading to archive under, such as `* Old` or `datetree/`. Left out for the top level. */
  heading?: string
}

/**
 * Parses the value of `#+ARCHIVE` or of an ARCHIVE property.
 *
 * @param location Such as `old.org::* From %s`. Default: `%s_archive::`, as in Emacs.
 * @param path The document's path. Its last part replaces each `%s`.
 * @throws If the name of the archive file has a `%s`, and there is no `path`.
 */
export function parseArchiveLocation(location = '%s_archive::', path?: string): ArchiveLocation {
  const [name = '', ...rest] = location.split('::')
  if (path === undefined && name.includes('%s'))
    throw new Error('the archive is named after the file, whose name is not known')
  const fill = (text: string) => text.trim().replaceAll('%s', () => basename(path ?? ''))
  const [file, heading] = [fill(name), fill(rest.join('::')).trim()]
  return {...(file && {file}), ...(heading && {heading})}
}
