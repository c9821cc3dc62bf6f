import {existsSync, readFileSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {build} from 'orga-ast'
import {
  createBytesReader,
  createReader,
  encodeOrg,
  exists,
  formatMessages,
  isOrgSource,
  loadOrg,
  readOrg,
  recordError,
  saveOrg
} from 'orga-files'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {folderWith, refusal, rule} from './folder.js'

const pathOf = (contents) => join(folderWith({'a.org': contents}), 'a.org')

test('a document is saved in its own form, as often as it changes', () => {
  const form = (text) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le')
  const path = pathOf(form('* Thé'))
  const document = readOrg(pathToFileURL(path))
  assert.is(saveOrg(document), false)
  for (const keyword of ['TODO', 'DONE']) {
    document.tree.children[0].todoKeyword = keyword
    assert.is(saveOrg(document), true)
    assert.equal(readFileSync(path), form(`* ${keyword} Thé`))
  }
})

test('a changed or deleted coding line changes the encoding, so that the file reads back', () => {
  for (const comment of ['-*- coding: utf-8 -*-', 'none']) {
    const path = pathOf(Buffer.from('# -*- coding: latin-1 -*-\né\n', 'latin1'))
    const document = readOrg(path)
    document.tree.children[0].children[0].value = comment
    saveOrg(document)
    assert.is(readFileSync(path, 'utf8'), `# ${comment}\né\n`)
  }
})

test("another program's change is never overwritten", () => {
  const path = pathOf('* a\n')
  const document = readOrg(path)
  writeFileSync(path, 'theirs')
  assert.is(saveOrg(document), false)
  document.tree.children[0].tags = ['t']
  assert.throws(() => saveOrg(document), rule('file-changed'))
  assert.is(readFileSync(path, 'utf8'), 'theirs')
})

test('a tree that would not read back is not saved', () => {
  const path = pathOf('* a\n')
  const document = readOrg(path)
  const [title] = document.tree.children[0].children
  title.children.push(build.link('b', build.link('c', 'd')))
  assert.throws(() => saveOrg(document), rule('unwritable'))
  assert.is(readFileSync(path, 'utf8'), '* a\n')
  title.children.pop()
  document.tree.children[0].todoKeyword = 'UNDECLARED'
  assert.ok(saveOrg(document))
  assert.not(saveOrg(document))
  assert.equal(
    document.file.messages.map(({ruleId}) => ruleId),
    ['unknown-keyword']
  )
})

test('a missing file is an error, or with `create` a new document', () => {
  const path = join(folderWith({}), 'new/a.org')
  assert.throws(
    () => readOrg(path),
    (error) => error.path === path && error.cause.code === 'ENOENT'
  )
  const [first, second] = [readOrg(path, {create: true}), readOrg(path, {create: true})]
  assert.not(saveOrg(first) || existsSync(path))
  first.tree.children.push(build.headline(1, 'one'))
  second.tree.children.push(build.headline(1, 'two'))
  saveOrg(first)
  assert.throws(() => saveOrg(second), rule('file-exists'))
  assert.is(readFileSync(path, 'utf8'), '* one\n')
})

test('a document reads only below its folder, unless `root` says otherwise', () => {
  const folder = folderWith({'s.setup': '#+TODO: GO', 'in/a.org': '#+SETUPFILE: link\n* GO a'})
  symlinkSync('../s.setup', join(folder, 'in/link'))
  const read = (options) => readOrg(join(folder, 'in/a.org'), options)
  assert.match(read().file.messages[0].reason, /it is outside `.*in`$/)
  for (const root of [folder, false]) assert.is(read({root}).tree.children[1].todoKeyword, 'GO')
  assert.is(createReader(folder)(join(folder, 's.setup/below')), undefined)
  assert.throws(() => createReader(folder)(folder), rule('not-a-file'))
})

test('messages are sorted lines without control characters', () => {
  const file = new VFile({path: 'a\x1b.org'})
  file.message('later\n\x9b', {place: {line: 2, column: 3}})
  recordError(file, new Error('first'))
  assert.equal(formatMessages(file), [
    'a␛.org: error: first [failed]',
    'a␛.org:2:3: warning: later␊\ufffd'
  ])
})

test("a new root is saved with the file's byte order mark and line ends", () => {
  const inUtf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
  const document = readOrg(new VFile({path: 'a.org', value: inUtf16('* a\r\n* b\r\n')}))
  document.tree = {type: 'root', children: document.tree.children.slice(1)}
  assert.equal(encodeOrg(document), inUtf16('* b\r\n'))
})

test('a new root takes the line end that most lines have, and its own wins', () => {
  const saved = (value, raws?) => {
    const document = readOrg(new VFile({value}))
    document.tree = {...build.root(build.headline(1, 'x')), raws}
    return String(encodeOrg(document))
  }
  assert.equal(
    [saved('a\r\nb\r\nc\n'), saved('a\r\nb\n'), saved(''), saved('a\r\n', {lineEnd: '\n'})],
    ['* x\r\n', '* x\n', '* x\n', '* x\n']
  )
})

test('a byte order mark keeps its encoding, whatever a new coding line says', () => {
  for (const [start, encoding] of [
    ['\ufeff', 'utf8'],
    ['', 'latin1']
  ]) {
    const document = readOrg(pathOf(`${start}# none\né\n`))
    document.tree.children[0].children[0].value = '-*- coding: latin-1 -*-'
    saveOrg(document)
    const text = `${start}# -*- coding: latin-1 -*-\né\n`
    assert.equal(readFileSync(document.file.path), Buffer.from(text, encoding))
    assert.equal([String(document.file), document.encoding], [text, start ? 'utf-8' : 'iso-8859-1'])
  }
})

test('a dry run leaves the file and the document as they are', () => {
  const document = readOrg(pathOf('* a\n'), {create: true})
  document.tree.children[0].todoKeyword = 'TODO'
  assert.is(saveOrg(document, {dryRun: true}), true)
  assert.equal(
    [String(document.file), readFileSync(document.file.path, 'utf8')],
    ['* a\n', '* a\n']
  )
  assert.is(saveOrg(document), true)
})

test("an error names the file, and a `VFile`'s path starts from its `cwd`", () => {
  const cwd = folderWith({'a.org': '\n* a\n'})
  const document = readOrg(new VFile({cwd, path: 'a.org'}))
  document.tree.children.at(-1).tags = ['t']
  saveOrg(document)
  assert.is(readFileSync(join(cwd, 'a.org'), 'utf8'), '\n* a :t:\n')
  document.tree.children.at(-1).children[0].children.push({type: 'statistics-cookie', value: 'x'})
  assert.throws(
    () => encodeOrg(document),
    ({name, path, line}) => name === 'FileError' && path === 'a.org' && line === 2
  )
  assert.is(
    refusal(() => saveOrg(readOrg(new VFile('a')))),
    'cannot-write: the document has no path'
  )
})

test('text is not decoded again, whatever its coding line says', () => {
  const value = '# -*- coding: latin-1 -*-\né'
  const {file, encoding, bytes} = readOrg(new VFile(value))
  assert.equal([String(file), encoding, bytes], [value, 'utf-8', Buffer.from(value)])
})

test('a reader knows `~`, and tells a missing file from one that it cannot read', () => {
  const home = folderWith({a: 'text', '~a': 'odd', binary: '\0'})
  symlinkSync('loop', join(home, 'loop'))
  const {HOME} = process.env
  process.env.HOME = home
  try {
    const read = createReader(home)
    assert.equal([read('~/a'), read(`${home}/~a`)], ['text', 'odd'])
    assert.equal(['~', '', '~/a', '~/b', '~a'].map(exists), [true, true, true, false, false])
    for (const name of ['~/b', 'x'.repeat(5000), 'a\0b']) assert.is(read(name), undefined)
    assert.equal(
      ['~/loop', '~/binary', '~'].map((name) => refusal(() => read(name))),
      [
        'cannot-read: its symbolic links form a loop',
        'binary-file: this is a binary file, not text',
        'not-a-file: it is not a regular file'
      ]
    )
    assert.equal(createBytesReader(false)('~/binary'), Buffer.from([0]))
  } finally {
    process.env.HOME = HOME
  }
})

test("Org text is known by the end of its name, or of its link's target", () => {
  const names = ['a.ORG', 'a.org.gpg', 'a.org_archive.gpg', 'a.setup', 'a.org.txt', 'a.gpg', 'aorg']
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, ''])))
  symlinkSync('aorg', join(folder, 'link.org'))
  symlinkSync('a.ORG', join(folder, 'link'))
  const isOrg = (name) => isOrgSource(join(folder, name))
  assert.equal([...names, 'link.org', 'link'].filter(isOrg), [
    ...names.slice(0, 4),
    'link.org',
    'link'
  ])
  assert.is(
    refusal(() => isOrg('none')),
    'cannot-read: no such file or folder'
  )
})

test("loading gives the parser all link types, and takes the plugins' settings and tree", async () => {
  const folder = folderWith({
    'a.org': '#+SETUPFILE: s\none:aa two:bb three:cc four:dd',
    s: '#+TODO: GO'
  })
  const processorFor = () =>
    unified()
      .data({orgaLinkTypes: [{name: 'one'}], settings: {toc: true}})
      .use(() => (tree) => ({...tree, data: {isNew: true}}))
  const given = {
    linkTypes: [{name: 'two'}],
    syntax: {linkTypes: ['three']},
    toc: false,
    processorFor
  }
  const {tree, options, file} = await loadOrg(new VFile({path: join(folder, 'a.org')}), given)
  const links = tree.children[0].children[1].children.filter(({type}) => type === 'link')
  assert.equal(
    links.map(({target}) => target),
    ['one:aa', 'two:bb', 'three:cc']
  )
  assert.equal([tree.data, options.toc, file.messages], [{isNew: true}, true, []])
  assert.equal(options.linkTypes, [{name: 'one'}, {name: 'two'}])
  assert.is(options.read(join(folder, 's')), '#+TODO: GO')
})

test.run()
