import {type ChildProcess, spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync} from 'node:fs'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Browser, Page} from 'playwright-core'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../packages/orga-cli/test/run.js'
import {freePort, openBrowser, until} from './support.js'

const START = fileURLToPath(new URL('../../examples/playground/start.js', import.meta.url))

const test = suite('playground')
let server: ChildProcess
let browser: Browser
let url: string
let page: Page
let errors: string[]

test.before(async () => {
  const port = await freePort()
  url = `http://127.0.0.1:${port}/`
  server = spawn(process.execPath, [START, '--port', port], {
    stdio: ['ignore', 'ignore', 'inherit']
  })
  browser = await openBrowser()
  await until(url, /orga playground/)
})

test.after(async () => {
  server.kill()
  await browser.close()
})

async function open(viewport = {width: 1200, height: 800}) {
  await page?.context().close()
  const permissions = ['clipboard-read', 'clipboard-write']
  page = await (await browser.newContext({viewport, permissions})).newPage()
  errors = []
  page.on('pageerror', ({message}) => errors.push(message))
  await page.goto(url)
  await settled()
}

const settled = () => page.locator('#panel[aria-busy=false]').waitFor()
const editor = () => page.getByRole('textbox', {name: 'Org text'})
const preview = () => page.frameLocator('iframe')
const textsOf = (selector) => page.locator(selector).allTextContents()
const source = async () => (await textsOf('#editor .cm-line')).join('\n')
const focused = () =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)

async function press(...keys) {
  for (const key of keys) await page.keyboard.press(key)
  await settled()
}

async function click(role, name) {
  await page.getByRole(role, {name}).click()
  await settled()
}

async function paste(text) {
  await editor().focus()
  await page.evaluate((text) => navigator.clipboard.writeText(text), text)
  await press('Control+a', 'Control+v')
}

const clipboard = () => page.evaluate(() => navigator.clipboard.readText())

async function selection() {
  await editor().focus()
  await press('Control+c')
  return clipboard()
}

async function exported(view) {
  await click('tab', view)
  return (await textsOf('#panel > :not([hidden]) .cm-line')).join('\n')
}

/** A test on a fresh page, on which no script may throw. */
const onPage = (title, run, viewport) =>
  test(title, async () => {
    await open(viewport)
    await run()
    assert.equal(errors, [])
  })

onPage('each view follows the typing, and the text outlasts a reload', async () => {
  await paste('')
  await page.keyboard.type('A *bold* $x^2$')
  await settled()
  const types = 'root section paragraph text bold text text latex-fragment'
  assert.is((await textsOf('[role=treeitem] b')).join(' '), types)
  assert.match(await exported('HTML'), '<p>A <strong>bold</strong> <code')
  assert.is(await exported('Markdown'), 'A **bold** $x^2$\n')
  assert.is(await exported('LaTeX'), 'A \\textbf{bold} \\(x^2\\)\n')
  await click('button', 'Copy')
  await page.getByText('Copied.').waitFor()
  assert.is(await clipboard(), 'A \\textbf{bold} \\(x^2\\)\n')

  await click('tab', 'Preview')
  await page.reload()
  assert.is(await preview().locator('math msup').textContent(), 'x2')
  assert.is(await source(), 'A *bold* $x^2$')
})

onPage('a click on a node selects its text, and the tree follows the cursor', async () => {
  await paste('* 🌊 Tide\r\nSee /low water/ now.\r\n')
  await click('treeitem', /^italic/)
  assert.is(await selection(), '/low water/')
  await press('Control+Home', 'End')
  assert.equal(await textsOf('[role=treeitem][aria-selected=true]'), ['text "🌊 Tide"'])
  await click('tab', 'Preview')
  await preview().locator('em').click()
  assert.is(await selection(), '/low water/')
})

onPage('the keyboard reaches each part, and walks the tree', async () => {
  await paste('* One\n* Two\n- [x] a\n')
  const stops = []
  for (let count = 0; count < 6; count++) {
    await press('Tab')
    stops.push((await focused()).slice(0, 13))
  }
  const expected = [
    'Tree',
    'Copy',
    'Syntax tree',
    'Fields of the',
    'Fix 1 finding',
    'Line 3[x] is '
  ]
  assert.equal(stops, expected)
  await press('Enter')
  assert.is(await focused(), 'Org text')
  assert.is(await selection(), '- [x] a')

  await press('Tab', 'ArrowLeft')
  assert.equal(await textsOf('[role=tab][aria-selected=true]'), ['Tables'])
  await press('ArrowRight')
  await press('Tab', 'Tab', 'Home', 'ArrowRight', 'ArrowLeft')
  assert.is(await page.getByRole('treeitem', {name: 'text "One"'}).count(), 0)
  await press('ArrowDown', 'ArrowDown', 'Enter')
  await page.keyboard.type('Three')
  assert.is(await source(), '* One\n* Three\n- [x] a\n')
})

onPage('tables and fixes are written into the text, and can be undone', async () => {
  const text = '| 2 | 1 |\n#+TBLFM: $2=$1*21\n- [x] a'
  await paste(text)
  await click('tab', 'Tables')
  assert.equal([await textsOf('td del'), await textsOf('td ins')], [['1'], ['42']])
  await click('button', 'Write into the text')
  await page.getByText('All tables are up to date.').waitFor()
  await click('button', 'Fix 1 finding')
  assert.is(await source(), '| 2 | 42 |\n#+TBLFM: $2=$1*21\n- [X] a')
  assert.equal(await textsOf('#messages li'), ['Nothing to report.'])
  await click('button', 'Tour of Org')
  await press('Control+z', 'Control+z', 'Control+z')
  assert.is(await source(), text)
  assert.equal(await textsOf('td ins'), ['42'])
})

onPage('a message is listed once, however many steps report it', async () => {
  await paste('[[nowhere]]\n#+INCLUDE: "a.org"\n#+SETUPFILE: b.org\n$\\nope$\n')
  await click('tab', 'Preview')
  const ids = '[broken-link] [missing-include] [missing-setup-file] [invalid-math]'
  assert.is((await textsOf('#messages .rule')).join(' '), ids)
})

onPage('pasted text runs nothing and loads nothing', async () => {
  const requests = []
  const other = createServer((request, response) =>
    response.end(String(requests.push(request.url)))
  )
  await once(other.listen(0, '127.0.0.1'), 'listening')
  const host = `http://127.0.0.1:${other.address().port}`
  const markup = `<img src=${host}/raw onerror=top.ran=1>`
  try {
    await paste(`#+HTML_HEAD: <link rel="stylesheet" href="${host}/style">
#+SETUPFILE: ${host}/setup
@@html:${markup}@@ [[${markup}]] [[javascript:top.ran=1][script]]
$\\href{javascript:top.ran=1}{x}$ $\\text{${markup}}$ [[${host}/page][page]] [[#end][down]]

[[${host}/image.png]]
| ${markup} | |
#+TBLFM: $2=1
* End
:PROPERTIES:
:CUSTOM_ID: end
:END:`)
    for (const view of ['Tree', 'HTML', 'Markdown', 'LaTeX', 'Tables', 'Preview']) {
      await click('tab', view)
      assert.is(await page.locator('img[src]').count(), 0)
    }
    await preview().getByText('down').click()
    await preview().getByText('script', {exact: false}).first().click()
    assert.is(await preview().locator('script, link, [onerror], [href^=javascript]').count(), 0)
    assert.is(await preview().locator('img').count(), 1)
    assert.is(await page.locator('iframe').getAttribute('sandbox'), 'allow-same-origin')
    assert.is(await page.evaluate(() => window.ran), undefined)
    assert.equal(requests, [])

    const opening = page.context().waitForEvent('page')
    await preview().getByRole('link', {name: 'page'}).click()
    const opened = await opening
    await opened.waitForURL(`${host}/page`)
    assert.is(await opened.evaluate(() => window.opener), null)
  } finally {
    other.closeAllConnections()
    other.close()
  }
})

onPage('a large document draws only what is in sight', async () => {
  await paste(`${'* Entry\n[[nowhere]]\n'.repeat(3000)}* Last`)
  assert.ok((await page.getByRole('treeitem').count()) < 60)
  assert.equal(await textsOf('[role=treeitem][aria-selected=true]'), ['text "Last"'])
  assert.equal(await textsOf('#messages .note'), ['2800 more are not listed.'])
})

onPage('a worker that fails is reported, and the next change starts another', async () => {
  await page.context().route('**/worker.js', (route) => route.abort(), {times: 1})
  await page.reload()
  assert.match(await page.getByRole('alert').textContent(), 'worker.js could not be loaded')
  await paste('a')
  assert.equal(await textsOf('[role=treeitem] b'), ['root', 'section', 'paragraph', 'text'])
  assert.is(await page.getByRole('alert').count(), 0)
})

onPage('a worker that never answers does not hold up a newer text', async () => {
  await page
    .context()
    .route('**/worker.js', (route) => route.fulfill({contentType: 'text/javascript', body: ''}), {
      times: 1
    })
  await page.reload()
  await paste('a')
  assert.equal(await textsOf('[role=treeitem] b'), ['root', 'section', 'paragraph', 'text'])
})

onPage(
  'the page fits a phone',
  async () => assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 360),
  {width: 360, height: 640}
)

test('--out writes the static files', () => {
  const out = join(folderWith({}), 'site')
  assert.is(spawnSync(process.execPath, [START, '--out', out]).status, 0)
  assert.equal(readdirSync(out).sort(), ['index.html', 'main.js', 'style.css', 'worker.js'])
})

test.run()
