// The results in `latex` and `beamer` have the commands, braces and words of Emacs's answers, with
// our labels and blank lines. `differences.txt` and the files `more.txt` go beyond Emacs.
import {parse} from 'orga-parse'
import {toLatex} from 'orga-to-latex'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {casesIn} from '../../../test/support/cases.js'

const read = (org) => parse(org, {inlinetasks: true})

for (const folder of ['latex', 'beamer']) {
  for (const {name, input, expected} of casesIn(new URL(`${folder}/`, import.meta.url))) {
    const options = {allowDangerousLatex: true, beamer: folder === 'beamer'}
    test(`${folder}: ${name}`, () =>
      assert.fixture(toLatex(read(input), options).trimEnd(), expected.trimEnd()))
  }
}

// These documents are not trusted. Their messages follow the result, each with its line.
for (const {name, input, expected} of casesIn(new URL('guard/', import.meta.url))) {
  test(`guard: ${name}`, () => {
    const file = new VFile()
    const latex = toLatex(read(input), {file})
    const messages = file.messages.map(({line, reason}) => `% ${line}: ${reason}`)
    assert.fixture((latex + messages.join('\n')).trimEnd(), expected)
  })
}

test('no line of any case lets a stranger bring in a command', () => {
  const keys = 'LATEX_CLASS_OPTIONS BEAMER_THEME LANGUAGE TITLE EMAIL KEYWORDS LATEX_COMPILER'
  const header = keys.replace(/(\w+) ?/g, '#+$1: \\write{x}\n')
  assert.not.match(toLatex(read(header), {standalone: true, beamer: true, email: true}), '\\write')
  for (const folder of ['latex', 'beamer']) {
    for (const {name, input} of casesIn(new URL(`${folder}/`, import.meta.url))) {
      // After each value of an attribute, at the end of each link, and at the end of most lines.
      const org = input.replace(/(?= :\w|\]\])|(?<!^#\+end\w*|^:[A-Z]+:|\|)$/gim, '\\write{x}')
      const options = {beamer: folder === 'beamer', latexCode: 'listings', standalone: true}
      assert.not.match(toLatex(read(org), options), '\\write', name)
    }
  }
})

test.run()
