// Runs a JavaScript block. src/runners/driven.ts describes the protocol.
{
  const {readFileSync, writeFileSync} = require('node:fs')
  const {inspect} = require('node:util')
  const [folder] = process.argv.splice(1, 1)
  const read = (name) => readFileSync(`${folder}/${name}`, 'utf8')
  const textOf = (value) => (typeof value === 'string' ? value : inspect(value, ALL))
  const ALL = {depth: null, maxArrayLength: null, maxStringLength: null}

  const dataOf = (value) => {
    if (Array.isArray(value)) return Array.from(value, dataOf)
    if (typeof value === 'bigint' || Number.isSafeInteger(value)) return {integer: String(value)}
    return Number.isFinite(value) ? value : textOf(value)
  }
  const tableOf = (value) =>
    Array.isArray(value) && value.some(Array.isArray)
      ? Array.from(value, (row) => (row === null ? null : dataOf(row)))
      : dataOf(value)

  const fail = (text) => {
    console.error(text)
    process.exitCode = 1
  }

  const main = async () => {
    // biome-ignore lint/security/noGlobalEval: only `eval` gives `import()` the working folder
    const run = globalThis.eval(`(async () => {${read('block.js')}})\n//# sourceURL=block.js`)
    const stuck = () => fail('The code waits for a promise that nothing can settle')
    process.once('beforeExit', stuck)
    const value = await run().finally(() => process.off('beforeExit', stuck))
    if (JSON.parse(read('request.json')).collects !== 'value') return
    writeFileSync(`${folder}/value`, JSON.stringify({output: textOf(value), value: tableOf(value)}))
  }

  main().catch((error) => {
    // The frames of the driver and of Node say nothing about the block.
    fail(inspect(error).replace(/\n +at .*(\[eval\]|node:|\(<anonymous>\)).*?( \{)?$/gm, '$2'))
  })
}
