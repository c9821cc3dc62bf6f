import {resolve} from 'node:path'
import {readDatePrompt} from 'orga-ast'
import {type CaptureOptions, capture} from 'orga-edit'
import {createReader} from 'orga-files'
import {linkTo, plainTitleOf} from 'orga-links'
import type {Read} from 'orga-parse'
import {runningClocks} from 'orga-query'
import {stringify} from 'orga-stringify'
import {asUsage, defineCommand, UsageError} from '../command.js'
import {findPlace} from '../editing/entries.js'
import {
  checkFields,
  FIELD_FLAGS,
  hasFields,
  pairsOf,
  saveOrPrint,
  setFields,
  summarize
} from '../editing/fields.js'
import {type Workspace, withWorkspace} from '../editing/workspace.js'
import type {Document} from '../files/documents.js'
import {IGNORE_FLAG, NOW_FLAG, READING_FLAGS, WRITE_FLAG} from '../flags.js'

/** Returns the template and its values. The text goes in as a value, so a `%` in it is literal. */
function withText(template: string | undefined, text: string, read: Read) {
  if (template === undefined) {
    if (!text.trim())
      throw new UsageError("expected a target and then a text, as in t.org 'TODO Buy twine'")
    const [heading = '', ...body] = text.trim().split(/\r?\n/)
    return {template: '* %?\n%i', values: {'?': heading.replace(/^\*+ +/, ''), i: body.join('\n')}}
  }
  // The escape may be in an included file. If that is missing, `capture` says so.
  const whole = template.replace(/%\[([^[\]\n]+)\]/g, (_, path) => read(path) ?? '%?')
  const key = ['?', 'i'].find((letter) => whole.includes(`%${letter}`))
  if (text && !key) throw new UsageError('the template has no %? or %i for the text')
  return {template, values: {[key ?? '?']: text}}
}

/**
 * Returns the values of `%k` and `%K`: the title of the task whose clock runs, and a link to it.
 */
async function clockedTask(
  workspace: Workspace,
  target: Document
): Promise<Record<string, string>> {
  for (const {tree, file} of [target, ...(workspace.hasFiles ? await workspace.openAll() : [])]) {
    const [running] = runningClocks(tree)
    if (!running) continue
    const paths =
      tree === target.tree ? {} : {path: resolve(file.path), from: resolve(target.file.path)}
    const link = linkTo(tree, running.headline, {...paths, preferId: true})
    return {k: plainTitleOf(running.headline), K: stringify(link)}
  }
  return {}
}

function dateTreeOf(word: string | undefined): CaptureOptions['dateTree'] {
  if (word === undefined || word === 'day' || word === 'week' || word === 'month') return word
  throw new UsageError('--date-tree takes day, week or month')
}

export default defineCommand({
  operands: 'TARGET TEXT',
  flags: {
    ...FIELD_FLAGS,
    template: {value: 'TEXT', help: 'A capture template; the text takes the place of its %? or %i'},
    value: {value: 'NAME=TEXT', multiple: true, help: "The answer to the template's %^{NAME}"},
    'date-tree': {value: 'KIND', help: 'File it in a date tree by day, week or month'},
    date: {value: 'DATE', help: 'The day for the date tree and the template (default: today)'},
    prepend: {help: 'Put it first, not last'},
    ...WRITE_FLAG,
    ...NOW_FLAG,
    ...IGNORE_FLAG,
    ...READING_FLAGS
  },
  run([name, ...words], flags, settings) {
    if (name === undefined)
      throw new UsageError("expected a target, such as t.org or 't.org::*Inbox', and a text")
    const {now = new Date()} = settings
    const {date, prepend} = flags
    const dateTree = dateTreeOf(flags['date-tree'])
    if (date !== undefined) asUsage('--date', () => readDatePrompt(date, {now}))
    if (date !== undefined && !dateTree && flags.template === undefined)
      throw new UsageError(
        '--date needs --date-tree or --template; --scheduled gives a task a date'
      )
    checkFields(flags, now)
    // The template is the user's own, so it may include any file.
    const read = createReader(false, settings)
    const {template, values} = withText(flags.template, words.join(' '), read)
    Object.assign(values, Object.fromEntries(pairsOf('--value', flags.value)))
    const options = {now, date, dateTree, prepend, read}

    return withWorkspace(settings, async (workspace) => {
      const {document, node: target} = await findPlace(workspace, name, {create: true})
      const clocked = /%[kK]/.test(template) ? await clockedTask(workspace, document) : {}
      const lines = workspace.change(document, () =>
        capture(document.tree, target, template, {...options, values: {...clocked, ...values}}).map(
          (node) => {
            if (node.type === 'headline') {
              setFields({document, node}, flags, now)
              return `Added ${summarize({document, node})}`
            }
            if (hasFields(flags)) throw new Error('the template gives no headline to set fields of')
            return `Added ${stringify(node).trim().split('\n')[0]}`
          }
        )
      )
      saveOrPrint(workspace, flags.write, {documents: [document], lines})
    })
  }
})
