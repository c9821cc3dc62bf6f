import {cpus} from 'node:os'

export const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1]

/** The time of one run in milliseconds. */
export async function timeOnce(task, input) {
  globalThis.gc()
  const start = performance.now()
  await task(input)
  return performance.now() - start
}

/** The median time of a task in milliseconds, after one run to warm it up. */
export async function time(task, {runs = 5, warmUp = task, prepare = () => {}} = {}) {
  await warmUp(prepare())
  const times = []
  for (let run = 0; run < runs; run++) times.push(await timeOnce(task, prepare()))
  return median(times)
}

/** Call each of some functions that return a time, round after round. Returns their medians. */
export async function inTurns(timers, rounds) {
  const times = timers.map(() => [])
  for (let round = 0; round < rounds; round++)
    for (const [index, timer] of timers.entries()) times[index].push(await timer())
  return times.map(median)
}

/** The bytes of heap that a task's result keeps alive. */
export function retained(task) {
  globalThis.gc()
  const before = process.memoryUsage().heapUsed
  const result = task()
  globalThis.gc()
  return {bytes: process.memoryUsage().heapUsed - before, result}
}

export const milliseconds = (value) => `${value.toFixed(value < 10 ? 1 : 0)} ms`

export const ratio = (a, b) => `${(a / b).toFixed(1)}×`

export function report(title, rows) {
  console.log(`\n${title}`)
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => String(row[column] ?? '').length))
  )
  for (const [label, ...cells] of rows) {
    const figures = cells.map((cell, column) => String(cell).padStart(widths[column + 1]))
    console.log(`  ${[label.padEnd(widths[0]), ...figures].join('   ')}`)
  }
}

export const machine = () => `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`
