// Follows docs/guides/paper.md to the letter.
import {execFileSync, spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {BIN, env, folderWith} from '../../packages/orga-cli/test/run.js'

const guide = readFileSync(new URL('../../docs/guides/paper.md', import.meta.url), 'utf8')
const commands = Array.from(guide.matchAll(/^```sh\n(.*?)^```/gms), ([, text]) => text)

const PAPER = [
  'Figure 1 shows equation 1 for one day',
  'from table 1.',
  'section 1 agrees',
  'Tidal Mills'
]

const EXPECTED = {
  'paper.pdf': [...PAPER, '(Moss, Edda, 2011 p. 7)'],
  'paper.docx': [...PAPER, '(Moss, Edda, 2011 p. 7)'],
  'natbib.pdf': [...PAPER, 'Ray and Lund [2020]', 'References Edda Moss'],
  'small.pdf': PAPER,
  'talk.pdf': ['(Moss, Edda, 2011)', 'The height in metres', 'Mallaig'],
  'model.docx': ['(Moss, Edda, 2011 p. 7)', 'half of a lunar day']
}

test('the commands of the guide warn of nothing, and make what it promises', () => {
  const options = {
    cwd: folderWith({}),
    env: {...env, NODE: process.execPath, BIN},
    encoding: 'utf8'
  }
  const script = ['orga() { "$NODE" "$BIN" "$@"; }', ...commands].join('\n')
  const {status, stderr} = spawnSync('sh', ['-ec', script], options)
  assert.equal([status, stderr], [0, '0 findings in 1 file\n'])
  for (const [name, phrases] of Object.entries(EXPECTED)) {
    const [command, ...args] = name.endsWith('.pdf')
      ? ['pdftotext', name, '-']
      : ['pandoc', name, '--to=plain', '--quiet']
    const text = execFileSync(command, args, options).replace(/\s+/g, ' ')
    for (const phrase of phrases) assert.match(text, phrase, `${name} lacks "${phrase}"`)
    assert.not.match(text, 'harbour master')
  }
})

test.run()
