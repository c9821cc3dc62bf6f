import {readCell} from 'orga-babel'
import {readCsv} from 'orga-table/csv'
import {drive, driverPath, savedValue} from './driven.js'
import {tableOf} from './tables.js'
import {type BenchRunner, draw, put, type Workbench} from './workbench.js'

const DEVICES = new Map([
  ['bmp', 'bmp'],
  ['jpeg', 'jpeg'],
  ['jpg', 'jpeg'],
  ['pdf', 'pdf'],
  ['ps', 'postscript'],
  ['svg', 'svg'],
  ['tiff', 'tiff']
])

const DEVICE_ARGUMENTS = ['width', 'height', 'bg', 'units', 'pointsize', 'quality', 'res']

const quote = JSON.stringify

/** The call that opens the graphics device. */
function deviceFor({job}: Workbench, path: string, format: string): string {
  const given = DEVICE_ARGUMENTS.flatMap((key) => {
    const value = job.arguments[key]
    return value ? `${key} = ${typeof readCell(value) === 'string' ? quote(value) : value}` : []
  })
  const all = [quote(path), ...given, job.arguments['r-dev-args'] ?? []].flat()
  return `${DEVICES.get(format) ?? 'png'}(${all.join(', ')})`
}

async function run(bench: Workbench, device = 'NULL') {
  const {code, collects, arguments: given} = bench.job
  const [header, rowNames] = [given.colnames === 'yes', given.rownames === 'yes']
  const flags = {value: collects === 'value', header, rowNames}
  const fields = Object.entries(flags).map(([key, flag]) => `${key} = ${flag ? 'TRUE' : 'FALSE'}`)
  put(bench, 'block.R', `${code}\n`)
  put(bench, 'request.R', `list(${fields.join(', ')}, device = quote(${device}))`)
  const outcome = await drive(bench, 'Rscript', [driverPath('r.R')])
  const saved = savedValue(bench)
  if (saved === undefined) return outcome
  const rows = readCsv(saved, ',')
  const output = rows.map((row) => row.join('\t')).join('\n')
  return {...outcome, output, value: tableOf(rows, header)}
}

export const runR: BenchRunner = (bench) =>
  bench.job.results.includes('graphics')
    ? draw(bench, (path, format) => run(bench, deviceFor(bench, path, format)))
    : run(bench)
