// The Pandoc here is a script that writes down what it was given. test/programs has the real ones.
import {chmodSync} from 'node:fs'
import {join} from 'node:path'
import {findPandoc, type Pandoc} from 'orga-run/pandoc'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {folderWith} from '../../orga-files/test/folder.js'
import {parse} from '../../orga-parse/dist/index.js'
import {toPandoc} from '../../orga-to-pandoc/dist/index.js'

const SCRIPT = `#!${process.execPath}
const fs = require('node:fs')
if (process.argv[2] === '--version') return console.log('pandoc 3.10.1')
const settings = JSON.parse(fs.readFileSync('defaults.yaml', 'utf8'))
const input = fs.readFileSync(0, 'utf8')
if (input.includes('crash')) return console.error('first line\\nsecond line'), process.exit(64)
const names = fs.readdirSync('.').filter((name) => name !== 'defaults.yaml')
const files = Object.fromEntries(names.map((name) => [name, fs.readFileSync(name, 'utf8')]))
const answer = {'pandoc-api-version': [1, 23, 1], settings, input, files}
fs.writeFileSync(settings['output-file'], JSON.stringify(answer))
fs.writeFileSync(settings['log-file'], process.env.PANDOC_LOG)
`

const test = suite('pandoc')
const {PATH} = process.env
let pandoc: Pandoc

test.before(async () => {
  const folder = folderWith({pandoc: SCRIPT})
  chmodSync(join(folder, 'pandoc'), 0o755)
  Object.assign(process.env, {PATH: folder, PANDOC_LOG: '[]'})
  pandoc = await findPandoc('typst')
})

test.after(() => {
  process.env.PATH = PATH
})

const DISK = {'doc/a#.PNG': 'image', 'doc/s.css': 'style', 'doc/r.odt': 'PK1', 'doc/bad.odt': 'Px'}

function readBytes(path) {
  if (!path.startsWith('doc/')) throw new Error('it is outside')
  return path in DISK ? Buffer.from(DISK[path]) : undefined
}

async function write(text, to, {log = [], kind = to, ...options} = {}) {
  process.env.PANDOC_LOG = JSON.stringify(log)
  const file = new VFile({path: 'doc/a.org'})
  const document = toPandoc(parse(text), {to: kind || undefined, file, allowDangerousRaw: true})
  const bytes = await pandoc.write(document, {to, file, readBytes, ...options})
  const said = file.messages.map((each) => [each.line, each.ruleId, each.fatal, each.reason])
  return {...JSON.parse(String(bytes)), said}
}

const urlsOf = (input) => Array.from(input.matchAll(/\["([^"]*\.png)",""\]/gi), ([, url]) => url)

test('the program on the path tells the version of its tree', () => {
  assert.equal([pandoc.name, pandoc.apiVersion], ['pandoc', [1, 23, 1]])
})

test('Pandoc gets one copy of each image that may be read, and no other name', async () => {
  const text = '[[./a#.PNG]] [[./a#.PNG]]\n[[./b.png]]\n[[../c.png]]\n[[https://example.org/d.png]]'
  const {files, input, said} = await write(text, 'docx', {kind: ''})
  assert.equal([files, urlsOf(input)], [{'file1.png': 'image'}, ['file1.png', 'file1.png']])
  assert.not.match(input, 'position')
  assert.equal(said, [
    [2, 'missing-image', false, 'The image `b.png` is left out: there is no such file'],
    [3, 'missing-image', true, 'The image `../c.png` is left out: it is outside'],
    [
      4,
      'missing-image',
      true,
      'The image `https://example.org/d.png` is left out: URLs are not fetched'
    ]
  ])
})

test('without `readBytes` no file is read', async () => {
  const {files, said} = await write('[[./a#.PNG]]', 'odt', {readBytes: undefined})
  assert.equal([files, said.length], [{}, 1])
  assert.match(said[0][3], 'there is no `readBytes` option')
})

test('a format that only names its images gets no copies', async () => {
  const {files, input, settings} = await write('[[./b.png]]', 'typst')
  assert.equal([files, urlsOf(input)], [{}, ['b.png']])
  assert.equal([settings.from, settings.to, settings.standalone], ['json', 'typst', true])
})

test('a book gets its cover and its stylesheet, but no file that raw HTML names', async () => {
  const text = '#+EPUB_COVER: a#.PNG\n#+EPUB_STYLE: s.css\n#+HTML: <IMG src="x">\n#+HTML: <hr/>'
  const {files, input, settings, said} = await write(text, 'epub')
  assert.equal(files, {'file1.png': 'image', 'file2.css': 'style'})
  assert.equal([settings['epub-cover-image'], settings.css], ['file1.png', ['file2.css']])
  assert.equal([/IMG|s\.css|a#/.test(input), input.includes('<hr/>')], [false, true])
  assert.equal(
    said.map((each) => each.slice(0, 3)),
    [[3, 'dropped-raw', false]]
  )
})

test('the reference document of the caller wins over that of the document', async () => {
  const text = '#+ODT_STYLES_FILE: r.odt'
  const named = await write(text, 'odt')
  assert.equal(named.files, {[named.settings['reference-doc']]: 'PK1'})
  const given = await write(text, 'odt', {referenceDoc: Buffer.from('PK2')})
  assert.equal(given.files, {[given.settings['reference-doc']]: 'PK2'})
})

test('a reference document that is no office file is refused', async () => {
  const {settings, said} = await write('#+ODT_STYLES_FILE: bad.odt', 'odt')
  assert.is(settings['reference-doc'], undefined)
  assert.equal(said, [
    [undefined, 'missing-resource', true, 'Cannot use `bad.odt`: it is no ODT file']
  ])
  const error = await write('a', 'docx', {referenceDoc: Buffer.from('xK')}).catch(String)
  assert.is(error, 'TypeError: The reference document is no DOCX file')
})

test("Pandoc's warnings are said once, at their line", async () => {
  const warning = (type, fields) => ({type, verbosity: 'WARNING', ...fields})
  const math = warning('CouldNotConvertTeXMath', {
    contents: '\\x',
    message: '^\nunexpected \\x\nmore'
  })
  const log = [
    math,
    math,
    warning('CouldNotLoadTranslations'),
    {type: 'Fetching', verbosity: 'INFO'},
    warning('CouldNotConvertImage', {
      path: 'file1.png',
      message: 'check that rsvg-convert is there'
    }),
    warning('CouldNotDetermineImageSize', {path: 'file1.png', message: '"no type"\nmore'})
  ]
  const {said} = await write('[[./a#.PNG]]\n$\\x$', 'docx', {log})
  assert.equal(
    said.map(([line, ruleId, , reason]) => `${line} ${ruleId} ${reason}`),
    [
      '2 unconverted-math Pandoc cannot read this formula, so it is shown as TeX: unexpected \\x',
      '1 pandoc-warning Only a recent Word will show this SVG image; install `rsvg-convert`, and Pandoc adds a PNG copy',
      '1 pandoc-warning Pandoc: Could not determine image size: no type'
    ]
  )
  assert.equal((await write('$\\x$', 'text', {log: [math]})).said, [])
})

test('a failure of Pandoc and an unknown format are errors', async () => {
  assert.is(await write('crash', 'man').catch(String), 'Error: Pandoc has failed: first line')
  assert.match(
    await write('a', 'pdf', {kind: ''}).catch(String),
    /^TypeError: Expected one of docx/
  )
})

test('each format has its writer, and a book has its formulas as MathML', async () => {
  const settingsOf = async (to) => (await write('a', to)).settings
  for (const [to, writer] of [
    ['docx', 'docx'],
    ['odt', 'odt'],
    ['texinfo', 'texinfo'],
    ['man', 'man'],
    ['text', 'plain']
  ])
    assert.is((await settingsOf(to)).to, writer)
  const {to, 'html-math-method': math} = await settingsOf('epub')
  assert.equal([to, math], ['epub3', {method: 'mathml'}])
  assert.is(
    await write('a', 'pdf', {kind: ''}).catch(String),
    'TypeError: Expected one of docx, odt, epub, texinfo, man, typst, text for `to`'
  )
})

/** Writes a tree that no Org text gives, as another program might. */
async function writeTree(to, meta, inlines = []) {
  process.env.PANDOC_LOG = '[]'
  const file = new VFile({path: 'doc/a.org'})
  const document = {meta, blocks: [{t: 'Para', c: inlines}]}
  const readBytes = (path) => Buffer.from(`PK ${path}`)
  const answer = JSON.parse(String(await pandoc.write(document, {to, file, readBytes})))
  return {
    ...answer,
    ...JSON.parse(answer.input),
    said: file.messages.map(({source, reason}) => `${source}: ${reason}`)
  }
}

const named = (c) => ({t: 'MetaString', c})
const image = (url) => ({t: 'Image', c: [['', [], []], [{t: 'Str', c: 'alt'}], [url, 'title']]})

test('metadata that names a file never reaches Pandoc, and is used only for its format', async () => {
  const meta = {
    'reference-doc': named('r.docx'),
    'cover-image': named('c'),
    css: {t: 'MetaList', c: []},
    stylesheet: named('s.v1.css')
  }
  const book = await writeTree('epub', meta)
  assert.equal([book.meta, book.files], [{}, {file1: 'PK doc/c', 'file2.css': 'PK doc/s.v1.css'}])
  assert.equal(book.settings.css, ['file2.css'])
  const office = await writeTree('docx', {...meta, css: named('a.css')})
  assert.equal([office.meta, office.files], [{}, {'file1.docx': 'PK doc/r.docx'}])
})

test('an image that is left out shows its description, and raw media only matter in a book', async () => {
  const raw = {t: 'RawInline', c: ['html', '<  video>']}
  const inlines = [
    image('svn+ssh://a/b'),
    image('a/b://c.png'),
    raw,
    {t: 'RawInline', c: ['html', '<images>']}
  ]
  const {blocks, said} = await writeTree('epub', {}, inlines)
  assert.equal(blocks[0].c, [
    {t: 'Emph', c: [{t: 'Str', c: 'alt'}]},
    image('file1.png'),
    {t: 'RawInline', c: ['html', '']},
    inlines[3]
  ])
  assert.equal(said, [
    'orga-run: The image `svn+ssh://a/b` is left out: URLs are not fetched',
    'orga-run: Raw HTML that loads a file is left out; a link to an image embeds it'
  ])
  assert.equal((await writeTree('odt', {}, [raw])).blocks[0].c, [raw])
})

test('a warning has whatever detail Pandoc gives, at the first place of its subject', async () => {
  const log = [
    {type: 'NoTitle'},
    {type: 'SkippedContent', contents: 'one\\ntwo'},
    {type: 'CouldNotConvertImage', path: 'file1.png', message: 'broken'},
    {type: 'Other', message: 'rsvg-convert'},
    {type: 'CouldNotConvertTeXMath', contents: 'x', message: 'not unexpected here'},
    {type: 'CouldNotConvertTeXMath', contents: 'y'}
  ]
  const text = '[[./a#.PNG]] $x$\n[[./a#.PNG]] $x$ $y$'
  const saidFor = async (to) =>
    (await write(text, to, {log})).said.map(([line, , , reason]) => `${line} ${reason}`)
  assert.equal(await saidFor('odt'), [
    'undefined Pandoc: No title',
    'undefined Pandoc: Skipped content: one',
    '1 Pandoc: Could not convert image: broken',
    'undefined Pandoc: Other: rsvg-convert',
    '1 Pandoc cannot read this formula, so it is shown as TeX',
    '2 Pandoc cannot read this formula, so it is shown as TeX'
  ])
  assert.is((await saidFor('man')).length, 4)
})

test.run()
