import type {Headline} from 'orga-ast'
import {archive, archiveDone, findDone, refile} from 'orga-edit'
import {defineCommand, type Flags, UsageError, type Values} from '../command.js'
import {findEntry, findPlace, type Located} from '../editing/entries.js'
import {
  checkFields,
  FIELD_FLAGS,
  hasFields,
  type Outcome,
  saveOrPrint,
  setFields,
  summarize
} from '../editing/fields.js'
import {attach, openArchives} from '../editing/filing.js'
import {type Workspace, withWorkspace} from '../editing/workspace.js'
import {IGNORE_FLAG, NOW_FLAG, READING_FLAGS, WRITE_FLAG} from '../flags.js'
import {count} from '../terminal/report.js'

const FILING_FLAGS = {
  refile: {value: 'TARGET', help: 'Move it below another entry, or to the end of a file'},
  archive: {help: 'Move it to its archive'},
  'archive-done': {help: 'Archive the finished tasks below it; ENTRY may be a whole file'},
  attach: {value: 'FILE', help: "Copy a file into the entry's attachment folder"}
} satisfies Flags

async function archiveAllDone(
  workspace: Workspace,
  {document, node}: Located,
  now: Date
): Promise<Outcome> {
  const {tree} = document
  const {receivers, options} = await openArchives(workspace, document, findDone(tree, node))
  const done = workspace.change(document, () => archiveDone(tree, node, {...options, now}))
  return {documents: [...receivers, document], lines: [`Archived ${count(done.length, 'task')}`]}
}

async function applyFiling(
  workspace: Workspace,
  entry: Located<Headline>,
  values: Values<typeof FILING_FLAGS>,
  now: Date
): Promise<Outcome> {
  const {document, node} = entry
  const {tree} = document
  const summary = summarize(entry)
  if (values.refile !== undefined) {
    const target = await findPlace(workspace, values.refile, {create: true, beside: document})
    const {startup, logDrawer} = document.options
    const options = {now, to: target.document.tree, startup, logDrawer}
    workspace.change(document, () => refile(tree, node, target.node, options))
    return {documents: [target.document, document], lines: [`Refiled ${summary}`]}
  }
  if (values.archive) {
    const {receivers, options} = await openArchives(workspace, document, [node])
    workspace.change(document, () => archive(tree, node, {...options, now}))
    return {documents: [...receivers, document], lines: [`Archived ${summary}`]}
  }
  const source = values.attach
  if (source === undefined) return {documents: [document], lines: [summary]}
  const {path, copy} = workspace.change(document, () => attach(entry, source))
  return {documents: [document], lines: [`Attached ${path}`], writeFirst: copy}
}

export default defineCommand({
  operands: 'ENTRY',
  flags: {
    ...FIELD_FLAGS,
    ...FILING_FLAGS,
    ...WRITE_FLAG,
    ...NOW_FLAG,
    ...IGNORE_FLAG,
    ...READING_FLAGS
  },
  run([name, ...others], values, settings) {
    if (name === undefined || others.length > 0)
      throw new UsageError("expected one entry, such as t.org:3 or 't.org::*Oil the gate'")
    const {now = new Date()} = settings
    const filings = Object.keys(FILING_FLAGS).filter((flag) => flag in values)
    if (filings.length > 1) throw new UsageError(`--${filings.join(' and --')} exclude each other`)
    if (filings.length === 0 && !hasFields(values))
      throw new UsageError('expected a change, such as --state DONE')
    if (values['archive-done'] && hasFields(values))
      throw new UsageError('--archive-done goes with no other change')
    checkFields(values, now)

    return withWorkspace(settings, async (workspace) => {
      if (values['archive-done'])
        return saveOrPrint(
          workspace,
          values.write,
          await archiveAllDone(workspace, await findPlace(workspace, name), now)
        )
      const entry = await findEntry(workspace, name)
      workspace.change(entry.document, () => setFields(entry, values, now))
      saveOrPrint(workspace, values.write, await applyFiling(workspace, entry, values, now))
    })
  }
})
