import {type ChildProcess, spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import fs, {renameSync, writeFileSync} from 'node:fs'
import {get} from 'node:http'
import {syncBuiltinESMExports} from 'node:module'
import {join} from 'node:path'
import {createInterface} from 'node:readline'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failsWith} from '../../orga-files/test/folder.js'
import {startServer} from '../dist/site/server.js'
import {BIN, env, folderWith, orga} from './run.js'

const SCRIPT = 'const a: number = import("./b.ts")'
const cwd = folderWith({
  'a #é.org': '[[./s.ts]] [[./p.svg]] [[./data.unknown]] [[./t.txt]]',
  'data.unknown': '0123456789',
  't.txt': 'text',
  'static/plain.html': 'Plain',
  'b.org': 'Before',
  's.ts': SCRIPT,
  'p.svg': '<svg/>'
})
let server: ChildProcess
let port: string

test.before(async () => {
  server = spawn(process.execPath, [BIN, 'serve', '.', '--port', '0', '--base', '/my/'], {cwd, env})
  for await (const line of createInterface({input: server.stderr})) {
    port = /^Serving at http:\/\/127\.0\.0\.1:(\d+)\/my\/$/.exec(line)?.[1]
    if (port) break
  }
})

test.after(async () => {
  server.kill()
  await once(server, 'exit')
})

/** Unlike `fetch`, this sends the path and the headers as they are. */
const open = async (path, headers, at = port) =>
  (await once(get({host: '127.0.0.1', port: at, path, headers, agent: false}), 'response'))[0]

async function request(path, headers, at?) {
  const response = await open(path, headers, at)
  const body = Buffer.concat(await response.toArray()).toString()
  return {status: response.statusCode, ...response.headers, body}
}

test('pages and assets are served as they were built', async () => {
  assert.match((await request('/my/a%20%23%C3%A9/')).body, '<h1>a #é</h1>')
  assert.is((await request('/my/s.ts')).body, SCRIPT)
  assert.is((await request('/my/p.svg?v=1'))['content-type'], 'image/svg+xml')
  const {status, body} = await request('/my/p.svg', {range: 'bytes=1-3'})
  assert.equal([status, body], [206, 'svg'])
})

test('the root leads to the base, and a page to its slash', async () => {
  assert.is((await request('/')).location, '/my/')
  assert.is((await request('/my/b?q')).location, './b/?q')
})

test('nothing but the site is served, and only under a local name', async () => {
  for (const path of [
    '/my/b.org',
    '/my/.orga-files',
    '/my/x%2F..%2F.orga-files',
    '/my/%',
    '/my/%00',
    '/b/'
  ])
    assert.is((await request(path)).status, 404, path)
  assert.is((await request('/my/', {host: 'notes.example'})).status, 403)
  assert.is((await request('/my/', {host: `localhost:${port}`})).status, 200)
})

test('an open page is told of each save', async () => {
  const events = await open('/_orga/events')
  const versions = events[Symbol.asyncIterator]()
  const [, first] = String((await versions.next()).value).split(/\s/)
  assert.match((await request('/my/b/')).body, first)
  for (const text of ['Second', 'Third']) {
    writeFileSync(join(cwd, '.draft'), text)
    renameSync(join(cwd, '.draft'), join(cwd, 'b.org'))
    do await versions.next()
    while (!(await request('/my/b/')).body.includes(text))
  }
  assert.not.match((await request('/my/b/')).body, first)
  events.destroy()
})

test('a port that is taken is an error', () => {
  const {status, stderr} = orga(['serve', '.', '--port', port], {cwd})
  assert.equal([status, stderr], [1, `orga: port ${port} is in use\n`])
})

test('a response has its type, and is never stored', async () => {
  for (const [path, type] of [
    ['/my/b/', 'text/html; charset=utf-8'],
    ['/my/plain', 'text/html; charset=utf-8'],
    ['/my/t.txt', 'text/plain; charset=utf-8'],
    ['/my/data.unknown', 'application/octet-stream']
  ]) {
    const response = await request(path)
    assert.equal(
      [response.status, response['content-type'], response['cache-control']],
      [200, type, 'no-store']
    )
  }
  assert.match((await request('/my/plain')).body, /^Plain<script>.*location\.reload/s)
  const events = await open('/_orga/events')
  assert.is(events.headers['content-type'], 'text/event-stream; charset=utf-8')
  events.destroy()
})

test('a range of bytes is served if it is a simple one within the file', async () => {
  const whole = [200, undefined, '10', '0123456789']
  for (const [range, expected] of [
    ['bytes=2-2', [206, 'bytes 2-2/10', '1', '2']],
    ['bytes=07-', [206, 'bytes 7-9/10', '3', '789']],
    ['bytes=8-20', [206, 'bytes 8-9/10', '2', '89']],
    ['bytes=10-', whole],
    ['bytes=1-2,4-5', whole],
    ['kilobytes=1-2', whole]
  ]) {
    const {status, body, ...headers} = await request('/my/data.unknown', {range})
    assert.equal([status, headers['content-range'], headers['content-length'], body], expected)
    assert.is(headers['accept-ranges'], 'bytes')
  }
})

test('a local name is an address, localhost, or a name below localhost', async () => {
  for (const [host, status] of [
    ['[::1]:80', 200],
    ['[::1]', 200],
    ['notes.LOCALHOST', 200],
    ['notlocalhost', 403],
    ['localhost.example', 403],
    ['localhost:80.example', 403]
  ])
    assert.is((await request('/my/', {host})).status, status, host)
  assert.is((await request('/', {host: 'a'})).body, 'Open this site through localhost\n')
})

test("a missing page gets the site's own 404 page, or else a plain one", async () => {
  assert.match((await request('/my/none/')).body, '/my/_orga/style.css')
  assert.equal([(await request('/my')).status, (await request('/my')).location], [302, '/my/'])
  const folder = folderWith({'a/index.html': 'A', 'b.html': 'B'})
  for (const base of ['/', '/%C3%A9/']) {
    const {origin, close} = await startServer(folder, base, 0)
    const ask = (path) => request(path, {}, new URL(origin).port)
    assert.match((await ask(`${base}a/`)).body, /^A<script>/)
    const {status, body} = await ask(`${base}b/`)
    assert.equal(
      [status, body.split('<script>')[0]],
      [404, '<!doctype html><title>Not found</title>']
    )
    assert.is((await ask('/')).location, base === '/' ? undefined : base)
    close()
  }
})

test('if the first build fails, as it does without Shiki, the command ends', () => {
  const moduleOf = (code) => `data:text/javascript,${encodeURIComponent(code)}`
  const hide = `export const resolve = (name, context, next) =>
    next(name === 'shiki' ? './not-installed.js' : name, context)`
  const register = `(await import('node:module')).register(${JSON.stringify(moduleOf(hide))})`
  const args = ['--import', moduleOf(register), BIN, 'serve', '.', '--port', '0', '--shiki']
  const options = {cwd, env, encoding: 'utf8', timeout: 300_000}
  const {status, stderr} = spawnSync(process.execPath, args, options)
  assert.match(stderr, /^orga: highlighting with Shiki needs its package: `npm install shiki`.*\n$/)
  assert.is(status, 1)
})

test('without a port, a server takes the next free one from 4000 on', async () => {
  const servers = [await startServer(cwd, '/', undefined), await startServer(cwd, '/', undefined)]
  const [first, second] = servers.map(({origin}) => Number(new URL(origin).port))
  for (const {close} of servers) close()
  assert.ok(first >= 4000 && second >= 4000 && second < 5000 && second !== first)
})

test('a request that cannot be answered gets an error, and the server goes on', async () => {
  const {origin, close} = await startServer(folderWith({'a.html': 'A'}), '/', 0)
  const ask = (path) => request(path, {}, new URL(origin).port)
  const {readFileSync} = fs
  fs.readFileSync = failsWith('EACCES')
  syncBuiltinESMExports()
  const {status, body} = await ask('/a').finally(() => {
    fs.readFileSync = readFileSync
    syncBuiltinESMExports()
  })
  assert.equal([status, body, (await ask('/a')).status], [500, 'permission denied', 200])
  close()
})

test.run()
