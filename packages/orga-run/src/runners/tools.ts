// The languages whose result is what their program prints or draws.
import {join} from 'node:path'
import {readCsv} from 'orga-table/csv'
import {tableOf} from './tables.js'
import {type BenchRunner, draw, locate, outcomeOf, put, start} from './workbench.js'

export const compilerRunner =
  (compiler: string, extension: string): BenchRunner =>
  async (bench) => {
    const {flags, libs, cmdline} = bench.job.arguments
    const source = put(bench, `block.${extension}`, `${bench.job.code}\n`)
    const program = join(bench.folder, 'block')
    // `-iquote .` lets `#include "x.h"` find a header beside the document.
    const args = ['-o', program, '-iquote', '.', {words: flags}, source, {words: libs}]
    const built = await start(bench, compiler, args, '')
    if (built.status !== 0) return {...outcomeOf(bench, built), failure: 'it does not compile'}
    const result = await start(bench, program, [{words: cmdline}])
    return outcomeOf(bench, {...result, stderr: built.stderr + result.stderr})
  }

export const runAwk: BenchRunner = async (bench) => {
  const {'cmd-line': words, 'in-file': input} = bench.job.arguments
  const program = put(bench, 'block.awk', `${bench.job.code}\n`)
  const args = ['-f', program, {words}, ...(input ? [locate(bench, input)] : [])]
  return outcomeOf(bench, await start(bench, 'awk', args))
}

const SQLITE_MODES = ['column', 'html', 'line', 'list']

export const runSqlite: BenchRunner = async (bench) => {
  const {code, arguments: given} = bench.job
  const has = (key: string) => key in given && !/^(no|nil)$/.test(given[key] ?? '')
  const header = given.colnames === 'yes' || has('header')
  const isCsv = ![...SQLITE_MODES, 'separator'].some(has)
  const args = [
    '-batch',
    header ? '-header' : '-noheader',
    ...(isCsv ? ['-csv'] : []),
    ...[...SQLITE_MODES, 'echo', 'bail', 'readonly'].filter(has).map((key) => `-${key}`),
    ...['separator', 'nullvalue'].flatMap((key) => (given[key] ? [`-${key}`, given[key]] : [])),
    given.db && given.db !== ':memory:' ? locate(bench, given.db) : ':memory:'
  ]
  const outcome = outcomeOf(bench, await start(bench, 'sqlite3', args, `${code}\n`))
  // In CSV mode, SQLite ends its lines with CRLF.
  const output = outcome.output.replaceAll('\r\n', '\n')
  const value = isCsv ? tableOf(readCsv(output, ','), given.colnames === 'yes') : undefined
  return {...outcome, output, value}
}

export const runDot: BenchRunner = (bench) =>
  draw(bench, async (path, format) => {
    const {cmd = 'dot', cmdline = ''} = bench.job.arguments
    const type = /(^|\s)-T/.test(cmdline) ? [] : [`-T${format}`]
    const source = put(bench, 'block.dot', `${bench.job.code}\n`)
    const args = [source, ...type, {words: cmdline}, '-o', path]
    return outcomeOf(bench, await start(bench, cmd, args))
  })

const TERMINALS = new Map([
  ['eps', 'postscript eps'],
  ['jpg', 'jpeg'],
  ['ps', 'postscript'],
  ['tex', 'latex'],
  ['txt', 'dumb']
])

const gnuplotQuote = (text: string) => `'${text.replaceAll("'", "''")}'`

export const runGnuplot: BenchRunner = (bench) => {
  const {code, collects, file, arguments: given} = bench.job
  const plot = async (terminal: string, output: string) => {
    const title = given.title ? `set title ${gnuplotQuote(given.title)}` : ''
    const setup = `set term ${given.term ?? terminal}\nset output ${output}\n${title}\n`
    const files = [put(bench, 'setup.gp', setup), put(bench, 'block.gp', `${code}\n`)]
    return outcomeOf(bench, await start(bench, 'gnuplot', files))
  }
  return file === undefined && collects === 'output'
    ? plot('dumb', '')
    : draw(bench, (path, format) => plot(TERMINALS.get(format) ?? format, gnuplotQuote(path)))
}
