// The flags of the commands that can run a document's code.
import {type Flag, type Flags, UsageError} from '../command.js'
import {load} from '../load.js'
import type {Settings} from '../settings/types.js'

/** `none` lifts the limit. */
function readLimit(flag: string, text: string, units: Record<string, number>, examples: string) {
  if (text === 'none') return Number.POSITIVE_INFINITY
  const [, number, unit = ''] = /^(\d*\.?\d+)([a-z]?)$/.exec(text.toLowerCase()) ?? []
  const limit = Number(number) * (unit ? Number(units[unit]) : 1)
  // Rounding keeps 1.1k from being 1100.0000000000002.
  if (limit > 0) return Number(limit.toPrecision(12))
  throw new UsageError(`--${flag} takes a value such as ${examples}, or none`)
}

export const RUNNING_FLAGS = {
  library: {
    value: 'FILE',
    help: 'Let documents call the named blocks of this file; it can be repeated',
    set: (path) => ({libraryFiles: [path]})
  },
  'time-limit': {
    value: 'TIME',
    help: 'Stop a program after this time, such as 30s, 10m or none (default: 5m)',
    set: (text) => ({
      timeLimit: readLimit('time-limit', text, {s: 1, m: 60, h: 3600}, '30s or 10m')
    })
  },
  'output-limit': {
    value: 'SIZE',
    help: 'Stop a program that prints more bytes, such as 500k, 50M or none (default: 10M)',
    set: (text) => ({
      outputLimit: Math.ceil(
        readLimit('output-limit', text, {k: 1e3, m: 1e6, g: 1e9}, '500k or 50M')
      )
    })
  }
} satisfies Flags

const needingEval = <Given extends Flag>(flag: Given) => ({
  ...flag,
  help: `With --eval: ${flag.help.charAt(0).toLowerCase()}${flag.help.slice(1)}`,
  needs: 'eval' as const
})

export const evalFlags = (what: string) => ({
  eval: {help: `Run ${what}; only for files that you trust`, set: () => ({eval: true})},
  library: needingEval(RUNNING_FLAGS.library),
  'time-limit': needingEval(RUNNING_FLAGS['time-limit']),
  'output-limit': needingEval(RUNNING_FLAGS['output-limit'])
})

export const EXPORT_EVAL_FLAGS = evalFlags('the blocks whose results are exported')

/** Loads the runners if --eval was given. Other command lines do not pay for them. */
export async function openEval(settings: Settings) {
  if (!settings.eval) return undefined
  const {openRunning} = await load<typeof import('./running.js')>('./code/running.js')
  return openRunning(settings)
}

export const openExportEval = async (settings: Settings) =>
  settings.eval ? load<typeof import('./exporting.js')>('./code/exporting.js') : undefined
