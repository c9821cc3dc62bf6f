// The edits that write to a place which the document names: its archive and its attachments.
import {statSync} from 'node:fs'
import {homedir} from 'node:os'
import {basename, dirname, isAbsolute, join, resolve, sep} from 'node:path'
import type {Headline} from 'orga-ast'
import {archiveLocation, attachFile} from 'orga-edit'
import {FileError, isInside, realTarget, saveFile} from 'orga-files'
import type {Document} from '../files/documents.js'
import type {Located} from './entries.js'
import type {Workspace} from './workspace.js'

/** Resolves a path that a document names. Throws if it leads outside the root. */
function confine({file, root}: Document, name: string): string {
  const folder = dirname(file.path)
  const expanded = name.replace(/^~(?=\/)/, () => homedir())
  const path = isAbsolute(expanded) ? expanded : join(folder, expanded)
  if (root !== false && !isInside(realTarget(root), realTarget(path)))
    throw new FileError('outside-root', `\`${name}\` is outside \`${root}\``)
  return path
}

function archivePath(document: Document, name: string): string {
  const path = confine(document, name)
  // A document must not have its text added to a script or a file of settings.
  if (![path, realTarget(path)].every((each) => /(\.org(_\w+)?|[._]archive)$/i.test(each)))
    throw new Error(`the archive \`${name}\` must end in .org, _archive or .archive`)
  return path
}

/** Opens the archives of these headlines, and returns them with the options for archiving. */
export async function openArchives(
  workspace: Workspace,
  document: Document,
  headlines: Headline[]
) {
  // This is what ARCHIVE_FILE gets, spelled as Emacs spells it.
  const whole = resolve(document.file.path)
  const path = whole.startsWith(homedir() + sep) ? `~${whole.slice(homedir().length)}` : whole
  const archives = new Map<string, Document>()
  for (const headline of headlines) {
    const {file} = workspace.change(document, () =>
      archiveLocation(document.tree, headline, {path})
    )
    if (!file || archives.has(file)) continue
    const place = workspace.change(document, () => archivePath(document, file))
    archives.set(file, await workspace.open(place, {create: true}))
  }
  // A file that is its own archive also loses the entry, and so is saved last.
  const receivers = [...archives.values()].filter((each) => each !== document)
  return {receivers, options: {path, to: (file: string) => archives.get(file)?.tree}}
}

/** Attaches a file in the tree, and returns its new path and the function that copies it there. */
export function attach({document, node}: Located<Headline>, source: string) {
  if (!statSync(source, {throwIfNoEntry: false})?.isFile())
    throw new Error(`there is no file \`${source}\` to attach`)
  const {tree, options} = document
  const {attachmentFolder} = options
  const path = confine(document, attachFile(tree, node, basename(source), {attachmentFolder}))
  return {path, copy: () => void saveFile(path, {copyOf: source}, {expected: null, mkdirp: true})}
}
