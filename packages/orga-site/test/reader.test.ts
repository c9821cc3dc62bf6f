// What the scripts of a built site do for its reader: the theme, the contents, previews and search.
import {once} from 'node:events'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {publish, settle, visit} from './browser.js'

const raw = (html) => `#+begin_export html\n${html}\n#+end_export\n`

const site = await publish(
  {
    'index.org': `[[./parts.org][whole]] [[./parts.org::*Café][section]] [[./parts.org::inner][item]] [[*Own][own]]
[[./math.org][math]] [[./blank.org][blank]] [[https://other.invalid/][far]] [[./f.txt][file]] [[./raw.org][raw]] x[fn::Note]
${raw(`<a href="http://[">bad</a> <a href="/gone/">gone</a> <a href="/plain.html">plain</a> <a name="x">anchor</a>
<a href="/a.html.txt">text</a> <a href="/parts/" aria-describedby="mine">described</a> <input> <b>bold</b>`)}
* Own
Own words
* Head [[./parts.org][heading]]
* Last`,
    'f.txt': '',
    'static/plain.html': '<p id="x">No page of ours</p>',
    'parts.org': '#+TITLE: Parts\n* Café\nCoffee\n* Two\n- one\n- <<inner>>two\n* Three',
    'math.org': '#+OPTIONS: title:nil\n$x$',
    'blank.org': '#+OPTIONS: title:nil\n[[./index.org][ ]]',
    'raw.org': `#+OPTIONS: title:nil\n${raw('<b id="i" name="n" onclick="c" data-id="d" idle>Safe</b><script>1</script><form>2</form>')}`,
    'find/long.org': `#+TITLE: Long\n${'before '.repeat(20)}Crème ${'after '.repeat(40)}`,
    'find/edge.org': `#+TITLE: Edge case\n${'x'.repeat(60)}-edge ${'y'.repeat(124)}`,
    'find/tea.org': '#+TITLE: 绿茶\n我喜欢喝绿茶',
    ...Object.fromEntries(Array.from({length: 20}, (_, n) => [`many/${n}.org`, 'plenty']))
  },
  {allowDangerousHtml: true}
)

/** Defines a test that visits a page. */
const on = (address, rule, task) => test(rule, () => visit(site, address, task))

const linkTo = ({document}, text) =>
  [...document.querySelectorAll('a')].find((link) => link.textContent === text)

on(
  '/',
  "the theme's button changes to the other theme, and then back to the system's",
  async (page) => {
    const button = page.find('.theme')
    await page.load('page.js')
    const click = () => {
      button.click()
      return [page.document.documentElement.dataset.theme, localStorage.getItem('orga-theme')]
    }
    assert.equal([button.hidden, click(), click()], [false, ['dark', 'dark'], ['', '']])
    page.media.push('(prefers-color-scheme: dark)')
    assert.equal(click(), ['light', 'light'])
  }
)

on(
  '/parts/',
  'the contents mark the last heading above the first quarter of the window',
  async (page) => {
    const headings = [...page.document.querySelectorAll('section > h2[id]')]
    const place = (...tops) => {
      for (const [at, top] of tops.entries()) headings[at].getBoundingClientRect = () => ({top})
    }
    const marks = () => [...page.document.querySelectorAll('.outline a')].map((a) => a.ariaCurrent)
    place(199, 200, 900)
    headings[2].remove()
    page.find('.site').remove()
    await page.load('page.js')
    assert.equal(marks(), ['location', null, null])
    place(-9, 0, 0)
    page.fire(page.window, 'scroll')
    assert.equal(marks(), [null, 'location', null])
  }
)

const point = (page, target) => page.fire(target, 'pointerover', {pointerType: 'mouse'})

const delays = ({timers}) => [...timers.waiting.values()].map(({delay}) => delay)

/** Lets the timers run. Returns the HTML of the preview, if one is shown. */
async function preview(page) {
  await Promise.all(page.timers.run())
  const box = page.find('body > .preview')
  return box && !box.hidden ? box.firstChild.innerHTML.replaceAll('\n', '') : undefined
}

async function previewOf(page, text) {
  point(page, linkTo(page, text))
  return preview(page)
}

on('/', 'a preview shows the page, section or item that a link leads to', async (page) => {
  await page.load('page.js')
  assert.match(
    await previewOf(page, 'whole'),
    /^<header><h1>Parts<\/h1><\/header><section>.*Three<\/h2><\/section>$/
  )
  assert.is(await previewOf(page, 'section'), '<section><h2>Café</h2><p>Coffee</p></section>')
  assert.is(await previewOf(page, 'item'), '<span></span>two')
  assert.is(await previewOf(page, 'own'), '<section><h2>Own</h2><p>Own words</p></section>')
  assert.equal(page.requests, ['/parts/ default'])
  const {role, id, firstChild} = page.find('.preview')
  assert.equal(
    [role, id, firstChild.tagName, firstChild.inert],
    ['tooltip', 'orga-preview', 'DIV', true]
  )
})

on(
  '/',
  'a preview has no IDs, handlers or scripts, and loads the styles of math once',
  async (page) => {
    await page.load('page.js')
    const sheets = () => page.document.querySelectorAll('link[rel=stylesheet][href$="/math.css"]')
    assert.is(await previewOf(page, 'raw'), '<header></header><b data-id="d" idle="">Safe</b>')
    assert.is(sheets().length, 0)
    await previewOf(page, 'math')
    sheets()[0].href = '/_orga/math.css'
    await previewOf(page, 'raw')
    await previewOf(page, 'math')
    assert.is(sheets().length, 1)
  }
)

on('/', 'only a link in the content to a page of the site has a preview', async (page) => {
  await page.load('page.js')
  for (const text of ['Pages', 'Own', 'heading', '↩', 'far', 'file', 'text', 'bad', 'anchor'])
    assert.is(await previewOf(page, text), undefined, text)
  assert.equal(page.requests, [])
  for (const text of ['gone', 'plain']) assert.is(await previewOf(page, text), undefined, text)
  assert.equal(page.requests, ['/gone/ default', '/plain.html default'])
  const answers = {
    '/parts/': (usual) => ({...usual, headers: new Map([['content-type', 'text/plain']])}),
    '/raw/': (usual) => ({...usual, headers: new Map()}),
    '/math/': () => Promise.reject(new Error('offline')),
    '/blank/': (usual) => ({...usual, text: async () => '<main id="orga-content"> </main>'})
  }
  page.answer = (path, usual) => answers[path](usual)
  for (const text of ['whole', 'raw', 'math', 'blank'])
    assert.is(await previewOf(page, text), undefined, text)
})

on('/', 'a preview waits for a mouse or the keyboard to rest on a link', async (page) => {
  await page.load('page.js')
  const link = linkTo(page, 'own')
  page.fire(link, 'pointerover', {pointerType: 'touch'})
  page.fire(link, 'focusin')
  page.fire(link, 'keydown', {key: 'a'})
  assert.equal(delays(page), [])
  point(page, linkTo(page, 'whole'))
  link.focus()
  assert.equal(delays(page), [300])
  assert.match(await preview(page), 'Own words')
  point(page, link)
  assert.equal(delays(page), [])
  point(page, page.find('b'))
  point(page, page.find('.preview h2'))
  assert.match(await preview(page), 'Own words')
})

on('/', 'Escape, a click or the wheel hides a preview at once', async (page) => {
  await page.load('page.js')
  for (const type of ['keydown', 'click', 'wheel']) {
    await previewOf(page, 'own')
    assert.is(linkTo(page, 'own').getAttribute('aria-describedby'), 'orga-preview')
    page.fire(page.find('b'), type, {key: 'Escape'})
    assert.equal([delays(page), await preview(page)], [[0], undefined], type)
    assert.not(linkTo(page, 'own').hasAttribute('aria-describedby'))
  }
  await previewOf(page, 'described')
  await previewOf(page, 'own')
  assert.is(linkTo(page, 'described').getAttribute('aria-describedby'), 'mine')
})

on('/', 'a preview that arrives after the pointer has left is not shown', async (page) => {
  await page.load('page.js')
  point(page, linkTo(page, 'math'))
  const loading = preview(page)
  point(page, linkTo(page, 'whole'))
  assert.is(await loading, undefined)
  page.answer = async (_, usual) => {
    await previewOf(page, 'far')
    return usual
  }
  assert.equal([await preview(page), page.requests], [undefined, ['/parts/ default']])
})

on(
  '/',
  'a preview is below its link if it fits there or nowhere, and within the window',
  async (page) => {
    const {showPreview} = await page.load('preview.js')
    const [link, url] = [linkTo(page, 'own'), new URL('https://site.invalid/#own')]
    await showPreview(link, url)
    const box = page.find('.preview')
    Object.defineProperties(box, {offsetWidth: {value: 300}, offsetHeight: {value: 200}})
    Object.defineProperties(page.document.documentElement, {
      clientWidth: {value: 1000},
      clientHeight: {value: 500}
    })
    for (const [left, top, bottom, expected] of [
      [50, 272, 292, '50px 300px'],
      [0, 273, 293, '8px 65px'],
      [900, 208, 400, '692px 0px'],
      [50, 207, 400, '50px 408px']
    ]) {
      link.getBoundingClientRect = () => ({left, top, bottom})
      await showPreview(link, url)
      assert.is(`${box.style.left} ${box.style.top}`, expected)
    }
  }
)

async function type(page, text) {
  const input = page.find('search input')
  input.value = text
  page.fire(input, 'input')
  await settle()
}

const statusOf = (page) => page.find('[role=status]').textContent

const results = ({document}) =>
  Array.from(document.querySelectorAll('.results > li'), (li) => li.innerHTML)

on(
  '/search/?q=creme',
  'the search page takes its query from the URL, and keeps it there',
  async (page) => {
    await page.load('search.js')
    assert.equal(results(page), [
      `<a href="/find/long/">Long</a><p>…${'before '.repeat(7)}<mark>Crème</mark> ${'after '.repeat(20)}after…</p>`
    ])
    assert.is(statusOf(page), 'Pages found: 1')
    for (const [text, search, status] of [
      ['a&b zz', '?q=a%26b%20zz', 'Pages found: 0'],
      [' ', '?q=%20', ''],
      ['', '', '']
    ]) {
      await type(page, text)
      assert.equal(
        [location.pathname + location.search, statusOf(page), results(page)],
        [`/search/${search}`, status, []]
      )
    }
    assert.equal(
      page.requests,
      ['index', 'terms-0', 'text-0'].map((name) => `/_orga/search/${name}.json no-cache`)
    )
  }
)

on(
  '/search/',
  'a result marks each hit, and has an ellipsis only where its text is cut',
  async (page) => {
    await page.load('search.js')
    assert.is(statusOf(page), '')
    for (const [query, expected] of [
      [
        'edge',
        `<mark>Edge</mark> case</a><p>…${'x'.repeat(49)}-<mark>edge</mark> ${'y'.repeat(124)}</p>`
      ],
      ['case', `Edge <mark>case</mark></a><p>${'x'.repeat(60)}-edge ${'y'.repeat(114)}…</p>`],
      ['喝绿茶', '<mark>绿茶</mark></a><p>我喜欢<mark>喝绿</mark><mark>茶</mark></p>'],
      ['茶', '绿<mark>茶</mark></a><p>我喜欢喝绿<mark>茶</mark></p>']
    ]) {
      await type(page, query)
      assert.equal(
        results(page).map((html) => html.replace(/^<a .*?>/, '')),
        [expected]
      )
    }
  }
)

on('/search/', 'results come ten at a time, and the keyboard moves through them', async (page) => {
  const input = page.find('search input')
  input.value = 'plenty'
  await page.load('search.js')
  const more = page.find('search button')
  const state = () => [results(page).length, more.hidden, page.document.activeElement.textContent]
  const press = (key, fields) => page.fire(page.document.activeElement, 'keydown', {key, ...fields})
  input.focus()
  assert.equal(
    [press('ArrowUp'), press('ArrowDown', {isComposing: true}), press('a')],
    [true, false, false]
  )
  assert.equal(state(), [10, false, ''])
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) press(key)
  assert.equal(state(), [10, false, '1'])
  for (let count = 0; count < 9; count++) press('ArrowDown')
  assert.equal(state(), [10, false, 'More'])
  more.click()
  await settle()
  assert.equal([state(), statusOf(page), page.followed], [[20, true, '10'], 'Pages found: 20', []])

  input.focus()
  for (const text of ['nothing', 'creme']) {
    type(page, text)
    press('Enter')
    await settle()
  }
  assert.equal([state(), page.followed], [[1, true, ''], ['/find/long/']])
})

on(
  '/search/',
  'a search that fails says so and is tried again, and a late answer is dropped',
  async (page) => {
    page.answer = () => Promise.reject(new Error('offline'))
    await page.load('search.js')
    assert.equal(
      [statusOf(page), page.find('search button').hidden],
      ['Search needs JavaScript and a connection', true]
    )
    const gate = new EventTarget()
    page.answer = async (path, usual) => {
      if (path.includes('text')) await once(gate, 'open')
      return usual
    }
    await type(page, 'plenty')
    await type(page, 'nothing')
    gate.dispatchEvent(new Event('open'))
    await settle()
    assert.equal([statusOf(page), results(page)], ['Pages found: 0', []])
  }
)

/** Resolves when a script calls this method. */
const called = (object, name) =>
  new Promise((resolve) => {
    const original = object[name]
    object[name] = function (...values) {
      object[name] = original
      resolve(values)
      return name === 'assign' || original.apply(this, values)
    }
  })

on('/', 'the search opens by its link, by a slash outside a field, and by Ctrl-K', async (page) => {
  await page.load('page.js')
  const [link, text, field] = ['[data-search]', 'b', 'input'].map(page.find)
  for (const key of ['ctrlKey', 'metaKey', 'shiftKey'])
    assert.not(page.fire(link, 'click', {[key]: true}), key)
  for (const [target, keys] of [
    [text, {key: 'k'}],
    [text, {key: '/', ctrlKey: true}],
    [field, {key: '/'}]
  ])
    assert.not(page.fire(target, 'keydown', keys))
  for (const [target, name, keys] of [
    [link, 'click'],
    [text, 'keydown', {key: '/'}],
    [field, 'keydown', {key: 'k', ctrlKey: true}],
    [text, 'keydown', {key: 'k', metaKey: true}]
  ]) {
    const selected = called(page.window.HTMLInputElement.prototype, 'select')
    assert.ok(page.fire(target, name, keys))
    await Promise.race([selected, called(location, 'assign')])
    assert.ok(page.find('body > dialog.search').open)
    page.find('dialog').close()
  }
  assert.equal(page.requests, ['/search/ default'])
})

on('/', 'the dialog closes by Escape, its button, its backdrop or a result', async (page) => {
  const {openSearch} = await page.load('search.js')
  await openSearch(page.find('[data-search]'))
  await type(page, 'creme')
  const [dialog, close] = ['dialog', 'dialog button.close'].map(page.find)
  assert.equal(
    [dialog.ariaLabel, close.ariaLabel, close.textContent, location.search],
    ['Search', 'Close', '×', '']
  )
  for (const [selector, name, fields, isOpen] of [
    ['dialog input', 'keydown', {key: 'a'}, true],
    ['dialog input', 'keydown', {key: 'Escape', isComposing: true}, true],
    ['dialog input', 'keydown', {key: 'Escape'}, false],
    ['dialog input', 'click', {}, true],
    ['dialog', 'click', {}, false],
    ['.close', 'click', {}, false],
    ['.results a', 'click', {}, false]
  ]) {
    dialog.showModal()
    page.fire(page.find(selector), name, fields)
    assert.is(dialog.open, isOpen, `${selector} ${name}`)
  }
})

for (const answer of [{ok: false}, {text: async () => '<search></search>'}]) {
  on(
    '/',
    `without a form for the dialog, the link is followed (${Object.keys(answer)})`,
    async (page) => {
      await page.load('page.js')
      page.answer = (_, usual) => ({...usual, ...answer})
      const followed = called(location, 'assign')
      assert.ok(page.fire(page.find('[data-search]'), 'click'))
      assert.equal(await followed, ['https://site.invalid/search/'])
      const {openSearch} = await page.load('search.js')
      assert.is(
        await openSearch().catch(String),
        'Error: https://site.invalid/search/ has no search form'
      )
    }
  )
}

test.run()
