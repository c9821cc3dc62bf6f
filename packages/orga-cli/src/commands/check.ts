import {dirname, resolve} from 'node:path'
import {keywordValues} from 'orga-ast'
import {createCitations} from 'orga-cite'
import {recordError, saveOrg} from 'orga-files'
import {indexCollection} from 'orga-files/linked'
import {fix, type Level, lint, type Message} from 'orga-lint'
import {parse} from 'orga-parse'
import {VFile} from 'vfile'
import {asUsage, defineCommand, UsageError} from '../command.js'
import {type Document, type Options, openPaths} from '../files/documents.js'
import {includedName} from '../files/input.js'
import {COMMON_FLAGS, IGNORE_FLAG, rootFlag} from '../flags.js'
import {printJson, printLine, tell} from '../terminal/print.js'
import {byPlace, count, linesOf} from '../terminal/report.js'

/** Throws for a rule or a level that does not exist. */
const checkRules = (rules: Options['rules']) => lint({type: 'root', children: []}, {rules})

/** Fixes the text and not the tree, so that a plugin's changes to the tree are not saved. */
function fixDocument(document: Document): void {
  const {file, options} = document
  const {syntax} = document.tree
  const fixed = fix(String(file), {...options, syntax})
  if (fixed.count === 0) return
  saveOrg({...document, tree: parse(fixed.text, {...syntax, read: options.read, file})})
  tell(`${file.path}: fixed ${count(fixed.count, 'finding')}`)
}

/** Returns the errors of the files that could not be saved, by path. */
async function fixAll(paths: string[], settings: Options): Promise<Map<string, Message[]>> {
  if (paths.includes('-')) throw new UsageError('--fix needs a file')
  const {files, load} = await openPaths(paths, settings)
  const failures = new Map<string, Message[]>()
  for (const file of files) {
    const document = await load(file)
    try {
      if (document) fixDocument(document)
    } catch (error) {
      const failed = new VFile({path: file.path})
      recordError(failed, error, 'orga-cli')
      failures.set(file.path, failed.messages)
    }
    file.value = ''
  }
  return failures
}

/** The absolute paths of the files that these documents include. */
function includedBy(documents: readonly Document[]): Set<string> {
  const paths = documents.flatMap(({tree, file}) =>
    keywordValues(tree, 'INCLUDE').map((value) =>
      resolve(dirname(file.path ?? ''), includedName(value))
    )
  )
  return new Set(paths)
}

export default defineCommand({
  operands: '[PATH…]',
  flags: {
    fix: {help: 'Fix and save what has one safe answer, and report the rest'},
    rule: {
      value: 'ID=LEVEL',
      help: 'Set a rule to off, warn or error',
      set(value: string) {
        const [id = '', level = 'warn'] = value.split(/=(.*)/s)
        const rules = {[id]: level as Level}
        asUsage('--rule', () => checkRules(rules))
        return {rules}
      }
    },
    json: {help: 'Print the findings as JSON'},
    ...IGNORE_FLAG,
    root: rootFlag('Do not follow links to files outside this folder'),
    ...COMMON_FLAGS
  },
  async run(paths, values, given) {
    const settings = {root: false as const, ...given}
    checkRules(settings.rules)
    // A fix can repair an ID that other files link to, so all files are fixed before any is
    // checked.
    const failures = values.fix ? await fixAll(paths, settings) : undefined
    const documents = await openPaths(paths, settings)
    const {members, index} = await indexCollection(documents)
    const {files} = documents
    const included = includedBy(members)
    const citations = createCitations(settings)
    for (const {tree, file, options} of members) {
      // A chapter may use the macros of its book, and is checked for them as a part of that.
      const isPart = file.path && included.has(resolve(file.path))
      const rules = isPart ? {...options.rules, 'undefined-macro': false} : options.rules
      try {
        lint(tree, {citations, ...options, rules, index})
      } catch (error) {
        recordError(file, error, 'orga-cli')
      }
      file.messages.push(...(failures?.get(file.path) ?? []))
    }

    const findings = files.flatMap(({path, messages}) =>
      messages
        .map(({line, column, ruleId, reason}) => ({file: path, line, column, ruleId, reason}))
        .sort(byPlace)
    )
    if (values.json) printJson(findings)
    else {
      for (const line of files.flatMap(linesOf)) printLine(line)
      const fixable = files.flatMap(({messages}) =>
        messages.filter((each: Message) => each.fixable)
      )
      const advice = fixable.length > 0 && !values.fix ? `; --fix fixes ${fixable.length}` : ''
      tell(`${count(findings.length, 'finding')} in ${count(files.length, 'file')}${advice}`)
    }
    return findings.length === 0
  }
})
