// Stands in for uvu in the sandbox. It numbers a file's tests and logs each one. When only some are
// asked for, it runs those and stops at the first failure.
import {appendFileSync} from 'node:fs'
import * as uvu from 'uvu'

const {log, only} = JSON.parse(process.env.MUTATE)
const note = (line) => appendFileSync(log, `${line}\n`)
let count = 0

async function runTest(number, handler, state) {
  globalThis.reachedPlaces = {}
  note(`start ${number}`)
  const start = performance.now()
  try {
    await handler(state)
  } catch (error) {
    if (only) process.exit(1)
    throw error
  }
  note(`pass ${number} ${performance.now() - start}`)
}

const logged = (original) =>
  Object.assign((name, handler) => {
    const number = count++
    if (!only || only.includes(number)) original(name, (state) => runTest(number, handler, state))
  }, original)

export const test = logged(uvu.test)
export const suite = (...parameters) => logged(uvu.suite(...parameters))

process.on('exit', () => note(`cpu ${process.cpuUsage().user / 1e6}`))
