import {createLispLanguages, execute} from 'orga-babel'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {VFile} from 'vfile'

export const block = (header, code = 'x') => `#+begin_src ${header}\n${code}\n#+end_src\n`

export const named = (name, header, code?) => `#+name: ${name}\n${block(header, code)}\n`

/** Runs a document with Emacs Lisp, and with a language `echo` that prints its own code. */
export async function run(org, options: Record<string, unknown> = {}) {
  const tree = parse(org)
  const file = new VFile({path: 'doc.org'})
  const jobs = []
  const echo = {
    run(job) {
      jobs.push(job)
      return {output: job.code && `${job.code}\n`}
    }
  }
  const languages = {...createLispLanguages(), echo, ...(options.languages as object)}
  const executions = await execute(tree, {file, ...options, languages})
  const text = stringify(tree)
  return {
    tree,
    text,
    jobs,
    executions,
    statuses: executions.map(({status}) => status),
    /** What follows the last `#+RESULTS` line. */
    result: /.*^#\+RESULTS[^\n]*\n(.*)/ms.exec(text)?.[1],
    rules: file.messages.map(({ruleId, fatal}) => (fatal ? ruleId : `${ruleId}?`)),
    reasons: file.messages.map(({reason}) => reason)
  }
}
