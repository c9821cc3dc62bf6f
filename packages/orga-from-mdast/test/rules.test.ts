// A question is `markdown: TEXT`, `html: TEXT`, or `PATH: TEXT` for a note among those of `FOLDER`.
// In it `↵` is a line end. `·` is a no-break space, and a message is shown by its `ruleId`.
import {fromNotes} from 'orga-from-mdast'
import {test} from 'uvu'
import {VFile} from 'vfile'
import {testAnswers} from '../../../test/support/answers.js'
import {convert, remark, written} from './support.js'

const FOLDER = Object.entries({
  'top.md': '# A',
  'v1.2.md': '',
  '.hidden': '',
  'CAFÉ.md': '---\nalias: Bar\n---',
  'broken.md': '---\n[\n---',
  'a/index.md': '',
  'b/index.html': '',
  'b/top.md': '',
  'c/page.html': '',
  'c.d/plain': ''
}).map(([path, text]) => ({path, tree: remark.parse(text)}))

function convertNote(path, text) {
  const file = new VFile()
  const notes = [{path, tree: remark.parse(text), file}, ...FOLDER]
  return written(fromNotes(notes, {attachments: ['img/a.png', 'LICENSE']})[0].convert(), file)
}

testAnswers(new URL('rules.txt', import.meta.url), (question) => {
  const [kind, text] = question.replaceAll('↵', '\n').split(/: (.*)/s)
  const org = kind.includes('.') ? convertNote(kind, text) : convert(text, kind)
  const short = org.replace(/\n?^! \S+ ([\w-]+):.*?( \(\d+ times\))?$/gm, ' ! $1$2')
  return short.replaceAll('\u00a0', '·').trim().replaceAll('\n', '↵') || 'nothing'
})

test.run()
