// Runs many command lines in one process, which is far quicker than a process for each. It ends the
// output of each with a null character.
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {main} from '../dist/main.js'

// What goes to standard error is marked, and stays in order with the rest.
console.error = (text) => console.log(text.replace(/^/gm, '! '))

const PROGRAMS = {
  async orga(...args) {
    const status = await main(args)
    if (status !== 0) console.log(`[status ${status}]`)
  },
  /** As `orga`, on a terminal with colours. */
  async terminal(...args) {
    Object.assign(process.stdout, {isTTY: true, hasColors: () => true, getColorDepth: () => 4})
    await PROGRAMS.orga(...args)
    process.stdout.isTTY = false
  },
  cat: (path) => console.log(readFileSync(path, 'utf8')),
  grep: (pattern, path) =>
    console.log(readFileSync(path, 'utf8').match(new RegExp(pattern, 'g'))?.join('\n') ?? 'none'),
  ls(folder) {
    const paths = readdirSync(folder, {recursive: true}).sort()
    console.log(paths.filter((path) => statSync(`${folder}/${path}`).isFile()).join(' '))
  }
}

for (const line of process.argv.slice(2)) {
  const [name, ...args] = Array.from(line.matchAll(/'([^']*)'|\S+/g), ([all, text]) => text ?? all)
  await PROGRAMS[name](...args)
  process.stdout.write('\0')
}
