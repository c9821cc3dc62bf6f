import type {Headline} from 'orga-ast'
import {archive, archiveDone, findDone, refile} from 'orga-edit'
import {defineCommand, type Flags, UsageError, type Values} from '../command.js'
import {type Desk, withDesk} from '../desk.js'
import {findEntry, findPlace, type Named} from '../entries.js'
import {
  checkFields,
  FIELD_FLAGS,
  handOver,
  hasFields,
  type Outcome,
  setFields,
  summarize,
  WRITE_FLAG
} from '../fields.js'
import {attach, openArchives} from '../filing.js'
import {IGNORE_FLAG, NOW_FLAG, READING_FLAGS} from '../flags.js'
import {count} from '../report.js'

const FILING_FLAGS = {
  refile: {value: 'TARGET', help: 'Move it below another entry, or to the end of a file'},
  archive: {help: 'Move it to its archive'},
  'archive-done': {help: 'Archive the finished tasks below it; ENTRY may be a whole file'},
  attach: {value: 'FILE', help: "Copy a file into the entry's attachment folder"}
} satisfies Flags

async function archiveAllDone(desk: Desk, {document, node}: Named, now: Date): Promise<Outcome> {
  const {tree} = document
  const {receivers, options} = await openArchives(desk, document, findDone(tree, node))
  const done = desk.change(document, () => archiveDone(tree, node, {...options, now}))
  return {documents: [...receivers, document], lines: [`Archived ${count(done.length, 'task')}`]}
}

async function fileAway(
  desk: Desk,
  entry: Named<Headline>,
  values: Values<typeof FILING_FLAGS>,
  now: Date
): Promise<Outcome> {
  const {document, node} = entry
  const {tree} = document
  const summary = summarize(entry)
  if (values.refile !== undefined) {
    const target = await findPlace(desk, values.refile, {create: true, beside: document})
    const {startup, logDrawer} = document.options
    const options = {now, to: target.document.tree, startup, logDrawer}
    desk.change(document, () => refile(tree, node, target.node, options))
    return {documents: [target.document, document], lines: [`Refiled ${summary}`]}
  }
  if (values.archive) {
    const {receivers, options} = await openArchives(desk, document, [node])
    desk.change(document, () => archive(tree, node, {...options, now}))
    return {documents: [...receivers, document], lines: [`Archived ${summary}`]}
  }
  const source = values.attach
  if (source === undefined) return {documents: [document], lines: [summary]}
  const {path, copy} = desk.change(document, () => attach(entry, source))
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

    return withDesk(settings, async (desk) => {
      if (values['archive-done'])
        return handOver(
          desk,
          values.write,
          await archiveAllDone(desk, await findPlace(desk, name), now)
        )
      const entry = await findEntry(desk, name)
      desk.change(entry.document, () => setFields(entry, values, now))
      handOver(desk, values.write, await fileAway(desk, entry, values, now))
    })
  }
})
