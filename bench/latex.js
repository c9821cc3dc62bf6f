// One document to LaTeX as a whole process, beside Emacs and Pandoc where they are installed. The
// document is the Org manual if the folder has an `org-manual.org`, and else its longest file.
import {spawnSync} from 'node:child_process'
import {mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {inTurns, milliseconds, ratio, report} from './measure.js'

const ORGA = fileURLToPath(new URL('../packages/orga-cli/dist/bin.js', import.meta.url))

/** No code of the document runs. `ORG_LISP_DIR` names another Org than Emacs's own. */
const LISP = `(progn (setq tramp-mode nil enable-local-variables nil) (require 'ox-latex)
  (setq org-export-use-babel nil org-export-with-broken-links t)
  (find-file "a.org") (org-export-to-file 'latex "Emacs.tex"))`
const loadPath = process.env.ORG_LISP_DIR ? ['-L', process.env.ORG_LISP_DIR] : []

const COMMANDS = {
  orga: [process.execPath, ORGA, 'export', '--no-config', 'a.org', '--out', 'orga.tex'],
  Emacs: ['emacs', '-Q', '--batch', ...loadPath, '--eval', LISP],
  Pandoc: ['pandoc', '--standalone', 'a.org', '--output', 'Pandoc.tex']
}

/** One file for all three: with its setup file, without its includes, and with no Lisp in macros. */
function inputFrom(documents, folder) {
  const names = folder ? readdirSync(folder, {recursive: true}) : []
  const manual = names.find((name) => basename(name) === 'org-manual.org')
  const text = manual
    ? readFileSync(join(folder, manual), 'utf8')
    : documents.reduce((longest, each) => (each.length > longest.length ? each : longest))
  const setup = (_, name) =>
    manual ? readFileSync(join(folder, manual, '..', name.trim()), 'utf8') : ''
  return text
    .replace(/^#\+setupfile: (.*)/gim, setup)
    .replace(/^[ \t]*#\+include:.*/gim, '')
    .replace(/^([ \t]*#\+macro:[ \t]+\S+[ \t]+)\(eval.*/gim, '$1$$1')
}

export default async function latex(documents, folder) {
  const cwd = mkdtempSync(join(tmpdir(), 'orga-bench-'))
  const text = inputFrom(documents, folder)
  writeFileSync(join(cwd, 'a.org'), text)
  const timeOf = ([command, ...args]) => {
    const start = performance.now()
    const {status} = spawnSync(command, args, {cwd, stdio: 'ignore'})
    return status === 0 ? performance.now() - start : undefined
  }
  // This first run also warms the file system's cache.
  const working = Object.entries(COMMANDS).filter(([, command]) => timeOf(command))
  if (working[0]?.[0] !== 'orga') throw new Error(`orga cannot export ${join(cwd, 'a.org')}`)
  const times = await inTurns(
    working.map(
      ([, command]) =>
        () =>
          timeOf(command)
    ),
    3
  )
  const kilobytes = (bytes) => `${Math.round(bytes / 1000)} kB`
  const rows = working.map(([name], index) => [
    name,
    milliseconds(times[index]),
    ratio(times[index], times[0]),
    kilobytes(statSync(join(cwd, `${name}.tex`)).size)
  ])
  rmSync(cwd, {recursive: true})
  report(`LaTeX from ${kilobytes(Buffer.byteLength(text))} of Org`, [
    ['', 'whole process', 'ratio', 'written'],
    ...rows
  ])
}
