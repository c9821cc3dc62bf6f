import {cpus} from 'node:os'

/** The median time of a task in milliseconds, after one run to warm it up. */
export async function time(task, {runs = 5, warmUp = task, prepare = () => {}} = {}) {
  await warmUp(prepare())
  const times = []
  for (let run = 0; run < runs; run++) {
    const input = prepare()
    globalThis.gc()
    const start = performance.now()
    await task(input)
    times.push(performance.now() - start)
  }
  return times.sort((a, b) => a - b)[runs >> 1]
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
