// How each language is given its variables.
import {tangle} from 'orga-babel'
import {parse} from 'orga-parse'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {block} from './helpers.js'

const DATA = `#+name: s\n: '"\\$a@#\n\n#+name: l\n- 1\n- b\n\n#+name: t\n| k | n |\n|-\n| a | 1 |\n| b | |\n\n`
const RULED = ":var v='((1) hline) :colnames no :hlines yes"

/** The text of the only file, or the rule of the message. */
function textOf(org, options = {}) {
  const file = new VFile({path: 'doc.org'})
  const [output] = tangle(parse(org), {file, ...options})
  return file.messages[0]?.ruleId ?? String(output).trimEnd()
}

for (const [header, expected, code = ''] of [
  ['sh :var v=s', `v=''"'"'"\\$a@#'`],
  ['sh :var v=t :separator ,', "v='a,1\nb,'"],
  [`sh ${RULED}`, "v='1\nhline'"],
  ['bash :var v=l', "unset v\ndeclare -a v=( '1' 'b' )"],
  ['bash :var v=t', "unset v\ndeclare -A v\nv['a']='1'\nv['b']=''"],
  ['bash :var v=2.50', "v='2.5'"],
  ['fish :var v=s', `set v '\\'"\\\\$a@#'`],
  ['csh :var v="a!"', "set v='a\\!'"],
  ['python :var v=s', `v="'\\"\\\\$a@#"`],
  [`python ${RULED}`, 'v=[[1], None]'],
  [`js ${RULED}`, 'var v=[[1], null];'],
  ['ruby :var v=s', `v="'\\"\\\\$a@\\#"`],
  [`ruby ${RULED}`, 'v=[[1], nil]'],
  ['perl :var v=s', `my $v="'\\"\\\\\\$a\\@#";`],
  [`lua ${RULED}`, 'v={{1}, false}'],
  ['julia :var v="$\\n\\t"', 'v = "\\$\\n\\t"'],
  ['haskell :var v=l', 'let v = [1, "b"]'],
  ["ocaml :var v='(1 2)", 'let v = [|1; 2|];;'],
  ['awk :var v=t', 'BEGIN { v = "a\\t1\\nb\\t" }'],
  ['scheme :var v=l', `(define v '(1 "b"))`],
  ['clojure :var v=1', "(def v '1)"],
  ['lisp :var v=1', "(let ((v '1))\nx\n)", 'x'],
  ['R :var v=1 w=3000000000', 'v <- 1L\nw <- 3000000000'],
  ['R :var v=l', 'v <- c("1", "b")'],
  ['R :var v=t', 'v <- data.frame("k" = c("a", "b"), "n" = c(1L, NA), stringsAsFactors = FALSE)'],
  [`gnuplot :var v="a'\\nb"`, `v = 'a'''."\\n".'b'`],
  ['gnuplot :var v=t', `$v << EOD\n"a"\t1\n"b"\t""\nEOD\nv = '$v'`],
  [`sqlite :var v="a'" n=-1`, `'a''' - -1-1 $w -- a'`, "'$v' -$n-1 $w -- $v"],
  ['sqlite :var v=t', 'invalid-variable', '$v'],
  ['dot :var v=s n=1', `"'\\"\\\\$a@#" -> 1`, '"$v" -> $n'],
  ['C :main no :var v="??" n=1 f=0.5', 'const char* v = "?""?";\nint n = 1;\ndouble f = 0.5;'],
  ["C :main no :var v='(3000000000)", 'long long v[1] = {3000000000};\nconst int v_cols = 1;'],
  [
    `C :main no ${RULED}`,
    'int v[1][1] = {\n {1}\n};\nconst int v_rows = 1;\nconst int v_cols = 1;'
  ],
  [
    'C :includes <a.h> b.h :defines N 1',
    '#include <a.h>\n#include "b.h"\n#define N 1\nint main() {\nx\nreturn 0;\n}',
    'x'
  ],
  ['C++ :namespaces std', 'using namespace std;\nint main() {}', 'int main() {}'],
  ['c', 'x', 'x'],
  ['sh :var v=1 :no-expand', 'x', 'x']
]) {
  test(header, () => assert.is(textOf(DATA + block(`${header} :tangle a`, code)), expected))
}

test("C gets a table's column names", () =>
  assert.match(textOf(DATA + block('C :tangle a :var v=t')), 'v_header[2] = {"k", "n"};'))

test('a C file gets `main` only where one block can be meant', () => {
  const count = (...headers) =>
    textOf(headers.map((each) => block(`C :tangle ${each}`)).join('')).split('main').length - 1
  assert.equal(
    [count('a.h'), count('a', 'a'), count('a :main no', 'a'), count('a :main yes', 'a')],
    [0, 0, 1, 1]
  )
})

test("a caller's language replaces single fields of a built-in one", () => {
  const languages = {c: {assign: (name, value) => `#define ${name} ${value}`}}
  assert.match(
    textOf(block('C :tangle a :var v=1 :comments link'), {languages}),
    /^\/\* .*\n#define v 1\nx\n\/\*/
  )
})

test('a local variable keeps the indentation', () => {
  const org = block('python :tangle a', '  x')
  const list = (value) => `# Local Variables:\n# org-src-preserve-indentation: ${value}\n# End:\n`
  assert.is(textOf(`# -*- mode: org; org-src-preserve-indentation: t; -*-\n${org}`), '  x')
  assert.is(textOf(org + list('t')), '  x')
  assert.is(textOf(org + list('nil')), 'x')
  assert.is(textOf(`Set org-src-preserve-indentation: t.\n${org}`), 'x')
})

test('a default target takes the blocks without one, of the chosen languages', () => {
  const org = block('elisp', 'a') + block('sh', 'b') + block('elisp :tangle no') + block('')
  assert.is(textOf(org), 'nothing-to-tangle')
  assert.is(textOf(org, {defaultTarget: 'a'}), 'a\n\nb')
  assert.is(textOf(org, {defaultTarget: 'yes', onlyLanguages: ['emacs-lisp']}), 'a')
})

test('Lisp and plain data are worked out without a runner', () => {
  const org = `${DATA}${block('conf :tangle (concat "a" ".conf") :noweb yes', '<<t()[2,0]>>')}`
  assert.is(textOf(org + block('conf :tangle (when nil "a.conf")')), 'a')
})

test.run()
