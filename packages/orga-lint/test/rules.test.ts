import {readFileSync} from 'node:fs'
import {fix, lint, rules} from 'orga-lint'
import {parse} from 'orga-parse'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {cases, check, read, show} from './cases.js'

for (const {title, text, messages, fixed} of cases) {
  test(title, () => {
    assert.fixture(show(check(text)), messages)
    assert.fixture(fix(text, {read}).text, fixed)
    assert.equal(fix(fixed, {read}), {text: fixed, count: 0})
  })
}

const FORMS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'a byte order mark': (text) => `\ufeff${text}`,
  'a byte order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`
}

const withoutColumns = (shown) => shown.replace(/^(\d+):\d+/gm, '$1')

for (const [name, form] of Object.entries(FORMS)) {
  test(`a file with ${name} has the same findings, and keeps its form when it is fixed`, () => {
    for (const {title, text, messages, fixed} of cases) {
      assert.fixture(withoutColumns(show(check(form(text)))), withoutColumns(messages), title)
      assert.is(fix(form(text), {read}).text, form(fixed), title)
    }
  })
}

test('a file with no final line end gets none', () => {
  assert.is(fix('* A\nText\nCLOSED: [2026-03-13]').text, '* A\nCLOSED: [2026-03-13]\nText')
  assert.is(fix('- [x] a').text, '- [X] a')
})

test('a file with mixed line ends keeps those of the lines that stay', () => {
  const text = '* A\r\nOne\nCLOSED: [2026-03-13]\nTwo\r\n- [x] a\n'
  assert.is(fix(text).text, '* A\r\nCLOSED: [2026-03-13]\r\nOne\nTwo\r\n- [X] a\n')
})

test('a tree is not changed, and has the same findings without its positions', () => {
  const idsIn = (tree) => lint(tree).map(({ruleId}) => ruleId)
  for (const {title, text} of cases.filter(({text}) => !/^(# lint|<{7})/m.test(text))) {
    const tree = parse(text)
    const before = JSON.stringify(tree)
    const bare = JSON.parse(before, (key, value) => (key === 'position' ? undefined : value))
    assert.equal(idsIn(bare).sort(), idsIn(tree).sort(), title)
    assert.is(JSON.stringify(tree), before, title)
  }
})

test('each rule has a case, and a row in the README that says whether it fixes', () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8')
  const all = cases.map(({messages}) => messages).join('\n')
  for (const id of Object.keys(rules)) {
    assert.match(all, ` ${id} `)
    const [, fixing] = new RegExp(`^\\| \`${id}\` .*\\|(.*)\\|$`, 'm').exec(readme)
    assert.is(fixing.trim() !== '', new RegExp(` ${id} .*\\(fixable\\)`).test(all), id)
  }
})

test.run()
