import {dirname, join, relative} from 'node:path'
import {updateCookies, updateDynamicBlocks} from 'orga-edit'
import {report} from 'orga-meter'
import type {ReportSource} from 'orga-query'
import {recalculate} from 'orga-table'
import {defineCommand} from '../command.js'
import {REWRITING_FLAGS, rewrite} from '../editing/rewrite.js'
import {type Document, openPaths} from '../files/documents.js'
import {IGNORE_FLAG, NOW_FLAG, TABLE_FLAGS} from '../flags.js'
import type {Settings} from '../settings/types.js'
import {linesOf} from '../terminal/report.js'

/**
 * Whether a file may need the agenda's files. They must be loaded first, as updating is
 * synchronous.
 */
const MAY_NEED_AGENDA = /^[ \t]*#\+begin:.*\s(:scope\s+"?agenda|:id\s+(?!"?(local|global|file:)))/im

interface Agenda {
  documents: Document[]
  /** Why a file is missing from `documents`. */
  problem: string | undefined
  /** Whether the command was given nothing but one file. */
  isOneFile: boolean
}

async function loadAgenda(paths: string[], settings: Settings): Promise<Agenda> {
  const given = settings.files?.length ? [] : paths
  const {files, folders, load} = await openPaths(given, settings)
  const documents: Document[] = []
  let problem: string | undefined
  for (const file of files) {
    const document = await load(file)
    if (document) documents.push(document)
    else if (file.messages.some(({fatal}) => fatal)) problem ??= linesOf(file).at(-1)
  }
  // A table shows titles with their cookies, which must not depend on the order of the files.
  for (const {tree} of documents) updateCookies(tree)
  return {documents, problem, isOneFile: given.length === 1 && folders.length === 0}
}

function sourcesFor({file}: Document, {documents, problem, isOneFile}: Agenda): ReportSource[] {
  if (problem) throw new Error(`one of the agenda's files is missing: ${problem}`)
  if (isOneFile) {
    const reason =
      'The agenda is this file alone; name the others too, or set `files` in the settings'
    report(file, {source: 'orga-cli', ruleId: 'one-agenda-file', reason})
  }
  // Spell each path from the document's folder, so that paths can be compared and linked to.
  const folder = dirname(file.path ?? '')
  return documents.map((each) => ({
    tree: each.tree,
    read: each.options.read,
    file: {path: join(folder, relative(folder, each.file.path))}
  }))
}

export default defineCommand({
  operands: '[FILE…]',
  flags: {...TABLE_FLAGS, ...NOW_FLAG, ...IGNORE_FLAG, ...REWRITING_FLAGS},
  run(paths, values, settings) {
    const files = paths.filter((path) => path !== '-')
    const hasAgenda = files.length > 0 || Boolean(settings.files?.length)
    let loading: Promise<Agenda> | undefined
    return rewrite(paths, values, {now: new Date(), ...settings}, async (document) => {
      const {tree, file, options} = document
      if (hasAgenda && MAY_NEED_AGENDA.test(String(file))) loading ??= loadAgenda(files, settings)
      const agenda = await loading
      updateCookies(tree)
      updateDynamicBlocks(tree, {
        ...options,
        agendaFiles: agenda && (() => sourcesFor(document, agenda)),
        keepUnchanged: true
      })
      recalculate(tree, options)
    })
  }
})
