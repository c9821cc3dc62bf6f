// Runs many command lines in one process, which is far quicker than a process for each. It ends the
// output of each with a null character. A line may end in `< FILE`, for standard input.
import fs from 'node:fs'
import {delimiter, dirname, resolve} from 'node:path'
import {Readable} from 'node:stream'
import {main} from '../dist/main.js'

// What goes to standard error is marked, and stays in order with the rest.
console.error = (text) => console.log(text.replace(/^/gm, '! '))

const setInput = (bytes, isTTY = false) =>
  Object.defineProperty(process, 'stdin', {
    value: Object.assign(Readable.from([Buffer.from(bytes)]), {isTTY})
  })

/** Text may have the escapes of a JavaScript string. */
const withoutEscapes = (text) => new Function(`return \`${text}\``)()

function inNewFolder(path) {
  fs.mkdirSync(dirname(path), {recursive: true})
  return path
}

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
  /** As `orga`, with standard input and standard error on a terminal, where `keys` are typed. */
  async typing(keys, ...args) {
    const {write} = process.stderr
    const show = (text) => console.error(JSON.stringify(text).replaceAll('\\u001b', '␛'))
    setInput(withoutEscapes(keys), true)
    Object.assign(process.stderr, {isTTY: true, columns: 30, write: show})
    await PROGRAMS.orga(...args)
    Object.assign(process.stderr, {isTTY: false, write})
  },
  cat: (path, encoding = 'utf8') => console.log(fs.readFileSync(path, encoding)),
  cd: (folder) => process.chdir(folder),
  env(name, value) {
    if (value) process.env[name] = value
    else delete process.env[name]
  },
  grep(pattern, path) {
    const found = fs.readFileSync(path, 'utf8').match(new RegExp(pattern, 'g'))
    console.log(found?.join('\n') ?? 'none')
  },
  /** Puts a script on the PATH, in place of a program of its name. */
  install(path) {
    fs.chmodSync(path, 0o755)
    process.env.PATH = resolve(dirname(path)) + delimiter + process.env.PATH
  },
  ln: (target, path) => fs.symlinkSync(target, inNewFolder(path)),
  ls(folder) {
    const paths = fs.readdirSync(folder, {recursive: true}).sort()
    console.log(paths.filter((path) => fs.lstatSync(`${folder}/${path}`).isFile()).join(' '))
  },
  mode: (path) => console.log((fs.statSync(path).mode & 0o777).toString(8)),
  write: (path, text, encoding = 'utf8') =>
    fs.writeFileSync(inNewFolder(path), withoutEscapes(text), encoding)
}

for (const line of process.argv.slice(2)) {
  const words = line.replaceAll('$HOME', process.env.HOME).matchAll(/'([^']*)'|\S+/g)
  const [name, ...args] = Array.from(words, ([all, text]) => text ?? all)
  setInput(args.at(-2) === '<' ? fs.readFileSync(args.splice(-2)[1]) : '')
  await PROGRAMS[name](...args)
  process.stdout.write('\0')
}
