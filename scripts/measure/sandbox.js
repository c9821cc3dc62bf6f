// A copy of the built repository in which mutants are tried, so that the real one never changes.
import {spawn} from 'node:child_process'
import * as fs from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {transformSync} from 'esbuild'

const LEFT_OUT = /^(\.git|node_modules|(examples\/sites|scripts\/measure)\/(.*\/)?node_modules)$/

export const compile = (source) =>
  transformSync(source, {
    loader: 'ts',
    target: 'es2023',
    charset: 'utf8',
    tsconfigRaw: {compilerOptions: {verbatimModuleSyntax: true}}
  }).code

/** Compile the tests beforehand, which halves the time that one takes to start. */
function compileTests(root) {
  const folders = ['test', ...fs.readdirSync('packages').map((name) => `packages/${name}/test`)]
  const paths = folders
    .flatMap((folder) => fs.readdirSync(folder, {recursive: true}).map((n) => `${folder}/${n}`))
    .filter((path) => path.endsWith('.ts'))
  for (const path of paths) {
    const code = compile(fs.readFileSync(path, 'utf8'))
      .replace(/ from "uvu";$/m, ` from ${JSON.stringify(join(root, 'scripts/measure/uvu.js'))};`)
      .replace(/( from "\..*)\.ts";$/gm, '$1.js";')
    fs.writeFileSync(join(root, path.replace(/ts$/, 'js')), code)
  }
  return paths.filter((path) => path.endsWith('.test.ts'))
}

function endGroup(child) {
  try {
    process.kill(-child.pid, 'SIGKILL')
  } catch {
    // All of its processes have ended by themselves.
  }
}

export function createSandbox() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'mutate-')))
  const [root, temporary, log] = ['orga', 'tmp', 'log'].map((name) => join(folder, name))
  let running
  process.on('exit', () => {
    if (running) endGroup(running)
    fs.rmSync(folder, {recursive: true, force: true, maxRetries: 3})
  })
  fs.mkdirSync(temporary)
  fs.cpSync('.', root, {recursive: true, verbatimSymlinks: true, filter: (p) => !LEFT_OUT.test(p)})
  fs.symlinkSync(resolve('node_modules'), join(root, 'node_modules'))

  /**
   * Run a test file, or only the tests with the numbers in `only`. Returns how it ended (`passed`,
   * `failed` or `endless`) and the lines of the log.
   */
  async function run(path, {only, cpuSeconds = 'unlimited', seconds = 3600} = {}) {
    fs.writeFileSync(log, '')
    const script = `ulimit -c 0; ulimit -S -t ${cpuSeconds}; exec "$0" "$1"`
    const child = spawn('sh', ['-c', script, process.execPath, path.replace(/ts$/, 'js')], {
      cwd: root,
      env: {...process.env, TMPDIR: temporary, MUTATE: JSON.stringify({log, only})},
      // Without a mutant, an error is news.
      stdio: ['ignore', 'ignore', only ? 'ignore' : 'inherit'],
      detached: true
    })
    running = child
    let isLate = false
    const timer = setTimeout(() => {
      isLate = true
      endGroup(child)
    }, seconds * 1000)
    const [status, signal] = await new Promise((done) => child.on('exit', (...end) => done(end)))
    clearTimeout(timer)
    endGroup(child)
    running = undefined
    const ending = isLate || signal === 'SIGXCPU' ? 'endless' : status === 0 ? 'passed' : 'failed'
    return {ending, lines: fs.readFileSync(log, 'utf8').split('\n')}
  }

  return {
    log,
    testFiles: compileTests(root),
    run,
    read: (path) => fs.readFileSync(join(root, path), 'utf8'),
    write: (path, code) => fs.writeFileSync(join(root, path), code)
  }
}
