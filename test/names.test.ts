// A name that every JavaScript object has must give the same result as any other name.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {parse} from '../packages/orga-parse/dist/index.js'
import {match} from '../packages/orga-query/dist/index.js'
import {stringify} from '../packages/orga-stringify/dist/index.js'
import {recalculate} from '../packages/orga-table/dist/index.js'
import {toHtml} from '../packages/orga-to-hast/dist/index.js'
import {toLatex} from '../packages/orga-to-latex/dist/index.js'
import {toMdast} from '../packages/orga-to-mdast/dist/index.js'

/** Each with an ordinary name of the same length, case and punctuation. */
const NAMES = [
  ['__proto__', '__prozo__'],
  ['constructor', 'conszructor'],
  ['toString', 'toSzring']
]

const DOCUMENTS: Record<string, string> = {
  property: '* a\n:PROPERTIES:\n:NAME: x\n:NAME+: y\n:END:\n{{{property(NAME)}}}\n* b\n',
  'file property': '#+PROPERTY: NAME x\n#+OPTIONS: prop:t\n* a\n:PROPERTIES:\n:NAME: y\n:END:\n',
  macro: '#+MACRO: NAME <$1>\n{{{NAME(x)}}} {{{n(NAME)}}} {{{n(NAME)}}}\n',
  'undefined macro': '{{{NAME}}} {{{keyword(NAME)}}} {{{property(NAME)}}}\n',
  tag: '* a :NAME:\n** b\n* c\n',
  'tag group': '#+TAGS: [ NAME : x ]\n#+EXCLUDE_TAGS: NAME\n* a :x:\n* b\n',
  'link type': '[[NAME:x]] <NAME:x> NAME:x [[NAME]] [[#NAME]] [[id:NAME]] [[./a.NAME]]\n',
  'link abbreviation': '#+LINK: NAME https://example.org/%s\n[[NAME:x]] [[NAME]]\n',
  'footnote label': 'a[fn:NAME] b[fn:NAME]\n\n[fn:NAME] c\n',
  'undefined footnote label': 'a[fn:NAME]\n',
  keyword: '#+NAME: x\n\n{{{keyword(NAME)}}}\n',
  setting: '#+OPTIONS: NAME:t\n#+STARTUP: NAME\n#+LANGUAGE: NAME\n#+TODO: NAME | z\n* NAME "a"\n',
  entity: '\\NAME \\NAME{}\n',
  block: '#+begin_NAME\na\n#+end_NAME\n#+begin_src NAME :NAME x\na\n#+end_src\n@@NAME:a@@\n',
  'table name': '#+name: NAME\n| 7 |\n\n| 1 |\n#+TBLFM: $1=remote(NAME,@1$1)\n[[NAME]]\n',
  constant: '#+CONSTANTS: NAME=7\n| 1 |\n#+TBLFM: $1=$NAME\n',
  'undefined in a formula': "| 1 | 2 | 3 |\n#+TBLFM: $1=$NAME::$2=NAME(1)::$3='(NAME 1)\n"
}

function results(template: string, name: string): string {
  const text = template.replaceAll('NAME', name)
  const tree = parse(text)
  assert.is(stringify(JSON.parse(JSON.stringify(tree))), text)
  const found = [name, `-${name}`, `${name}="x y"`, `${name}=""`, `/${name}`].map((query) =>
    match(tree, query, {now: new Date(0)}).map(({position}) => position?.start.line)
  )
  const converted = [toHtml(tree), toMdast(tree), toLatex(tree)]
  recalculate(tree)
  return JSON.stringify([found, converted, stringify(tree)], undefined, 1)
}

for (const [role, template] of Object.entries(DOCUMENTS)) {
  for (const [name, ordinary] of NAMES) {
    test(`${name} as ${role}`, () => {
      const expected = results(template, ordinary).replaceAll('z', 't').replaceAll('Z', 'T')
      assert.fixture(results(template, name).replaceAll('z', 't'), expected)
    })
  }
}

test.run()
