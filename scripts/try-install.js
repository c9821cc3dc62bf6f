// Installs the project in both ways that the README names, each into an empty folder, and uses it.
// The git installation sees only what is committed.
import assert from 'node:assert/strict'
import {execFileSync} from 'node:child_process'
import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {entryPoints, manifestOf, root} from './packages.js'

const repository = fileURLToPath(root)
const scratch = mkdtempSync(join(tmpdir(), 'orga-install-'))
process.on('exit', () => rmSync(scratch, {recursive: true, force: true}))

const run = (cwd, command, ...args) =>
  execFileSync(command, args, {cwd, encoding: 'utf8', stdio: 'pipe'})
const tool = (name) => join(repository, 'node_modules/.bin', name)

const readme = readFileSync(new URL('README.md', root), 'utf8')
const [, example, printed] = /```js\n(.*?)```\n\n```text\n(.*?)```/s.exec(readme)

const MAX_MEGABYTES = 30

/** The size of the files in a folder, without what the file system adds. */
function megabytesIn(folder) {
  const entries = readdirSync(folder, {recursive: true}).map((path) =>
    lstatSync(join(folder, path))
  )
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0) / 1e6
}

function tryOut(name, sources, prefix) {
  const folder = join(scratch, name)
  const write = (path, code) =>
    writeFileSync(join(folder, path), code.replaceAll(" 'orga-", ` '${prefix}orga-`))
  mkdirSync(folder)
  write('package.json', '{"type": "module", "private": true}')
  run(
    folder,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...sources,
    'unified',
    'unist-util-visit',
    'rehype-stringify'
  )

  write('example.js', example)
  assert.equal(run(folder, 'node', 'example.js').trim(), printed.trim())
  write('all.js', entryPoints.map((entry) => `import '${entry}'\n`).join(''))
  run(folder, 'node', 'all.js')
  write('pipeline.ts', readFileSync(new URL('test/support/pipeline.ts', root), 'utf8'))
  run(
    folder,
    tool('tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    'pipeline.ts'
  )

  const orga = (...args) => run(folder, join(folder, 'node_modules/.bin/orga'), ...args)
  mkdirSync(join(folder, 'notes'))
  copyFileSync(new URL('examples/tour.org', root), join(folder, 'notes/tour.org'))
  assert.match(orga('html', 'notes/tour.org'), /<h1 /)
  assert.match(orga('markdown', 'notes/tour.org'), /^# /m)
  write('plugin.js', 'export default () => (tree) => ({...tree, children: []})')
  assert.equal(orga('org', '--use', './plugin.js', 'notes/tour.org'), '')
  assert.match(orga('serve', '--help'), /--port/)
  orga('build', 'notes', 'site')
  // A missing optional peer says what to install, and leaves the site as it was.
  assert.throws(() => orga('build', 'notes', 'site', '--shiki'), /orga: .*`npm install shiki`/)
  assert.ok(existsSync(join(folder, 'site/tour/index.html')))
  const size = megabytesIn(join(folder, 'node_modules'))
  console.log(`${name}: installed and used; ${size.toFixed(1)} MB`)
  assert.ok(size < MAX_MEGABYTES, `the installation has grown past ${MAX_MEGABYTES} MB`)
}

const packed = join(scratch, 'packed')
run(
  repository,
  'npx',
  '-y',
  manifestOf('.').packageManager,
  '-r',
  '--filter',
  './packages/*',
  'pack',
  '--pack-destination',
  packed
)
const tarballs = readdirSync(packed).map((name) => join(packed, name))
for (const tarball of tarballs) {
  run(repository, tool('publint'), '--strict', tarball)
  // A stylesheet has no types, and `client` has nothing but types.
  const noCode = ['--exclude-entrypoints', 'style.css', 'client']
  run(
    repository,
    tool('attw'),
    tarball,
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    ...noCode
  )
}
console.log(`publint and attw: ${tarballs.length} packages are clean`)

tryOut('tarballs', tarballs, '')
tryOut('git', [`git+${root.href.replace(/\/$/, '')}`], 'orga/')
