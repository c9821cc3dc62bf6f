import {fromNotes} from 'orga-from-mdast'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {remark, written} from './support.js'

function convertAll(sources, options) {
  const notes = Object.entries(sources).map(([path, text]) => ({
    path,
    tree: remark.parse(text),
    file: new VFile()
  }))
  const converted = fromNotes(notes, options)
  const texts = converted.map(({path, convert}, index) => [
    path,
    written(convert(), notes[index].file)
  ])
  return {texts: Object.fromEntries(texts), attachments: converted.map((each) => each.attachments)}
}

const targetsIn = (text) => Array.from(text.matchAll(/\[\[([^\]]+)\]/g), ([, target]) => target)

test('a link leads to the Org file of its note, and to a place that gets a name for it', () => {
  const {texts} = convertAll({
    'a/B c.md': '# D e\n# F\n\ng ^h123',
    'a/i.md': '[x](B%20c.md#d-e) [[b C#D e]] [[B c#^h123]] [x](/a/B%20c) [x](B%20c.html) [x](..)',
    'README.md': ''
  })
  assert.is(texts['a/B c.org'], '* D e\n:PROPERTIES:\n:CUSTOM_ID: d-e\n:END:\n* F\n<<h123>>g\n')
  assert.equal(targetsIn(texts['a/i.org']), [
    'file:B c.org::#d-e',
    'file:B c.org::#d-e',
    'file:B c.org::h123',
    'file:B c.org',
    'file:B c.org',
    'file:../README.org'
  ])
})

test('a wiki link means the note beside it, else the nearest to the top, else an alias', () => {
  const {texts} = convertAll({
    'a/b/n.md': '',
    'c/n.md': '---\ntitle: Tee\naliases: [Other]\n---',
    'a/b/from.md': '[[n]] [[c/n]]',
    'from.md': '[[n]] [[b/n.md]] [[other]] [[Tee]] [[from#Top]]\n# Top'
  })
  assert.equal(targetsIn(texts['a/b/from.org']), ['file:n.org', 'file:../../c/n.org'])
  assert.equal(targetsIn(texts['from.org']), [
    'file:c/n.org',
    'file:a/b/n.org',
    'file:c/n.org',
    'file:c/n.org',
    '#top'
  ])
})

test('attachments are found and listed, and what the folder lacks is reported', () => {
  const sources = {
    'a/b.md': '![[c.png]] [x](/img/c.png) [[D]] [x](b2.md#e) [x](../../f.md) [x](../img/)',
    'a/b2.md': ''
  }
  const {texts, attachments} = convertAll(sources, {attachments: ['img/c.png']})
  assert.equal(attachments, [['img/c.png', '../f.md', 'img'], []])
  assert.equal(targetsIn(texts['a/b.org']).slice(0, 3), [
    'file:../img/c.png',
    'file:../img/c.png',
    'file:D.org'
  ])
  assert.equal(texts['a/b.org'].match(/^!.*/gm), [
    '! 1 broken-link: There is no file `D.org`',
    '! 1 broken-link: `a/b2.md` has no anchor `e`'
  ])
  assert.not.match(convertAll(sources).texts['a/b.org'], 'There is no file')
})

test('a note that nests too deeply stops no other', () => {
  const [deep, other] = fromNotes([
    {path: 'a.md', tree: remark.parse(`${'>'.repeat(300)} a`)},
    {path: 'b.md', tree: remark.parse('[[a]]')}
  ])
  assert.throws(deep.convert, /nests more than 200 deep/)
  assert.is(written(other.convert(), new VFile()), '[[file:a.org][a]]\n')
})

test.run()
