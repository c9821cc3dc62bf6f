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

test.run()
