// Looks for inputs whose time grows faster than their size: short runs of syntax, repeated.
// SEED, SECONDS_EACH and LANGUAGES in the environment widen or narrow the search.
import {createContext, Script} from 'node:vm'
import {tangle} from 'orga-babel'
import {updateCookies, updateDynamicBlocks} from 'orga-edit'
import {parse} from 'orga-parse'
import {agenda, match, toICalendar} from 'orga-query'
import {stringify} from 'orga-stringify'
import {recalculate} from 'orga-table'
import {toHtml} from 'orga-to-hast'
import {toLatex} from 'orga-to-latex'
import {toMdast} from 'orga-to-mdast'
import {milliseconds, report} from './measure.js'

/** Ten times the input may take this many times as long; collecting garbage adds to the ten. */
const MAX_GROWTH = 30
/** Milliseconds below which a ratio is noise. */
const NOISE = 40
const TIMEOUT = 3000

/** In a token, `§` stands for the number of the repetition, to make names that differ. */
const tokens = (text) =>
  text
    .trim()
    .split(/\s+/)
    .map((token) => token.replaceAll('␣', ' ').replaceAll('¶', '\n'))

const BLANKS = [' ', ' ', '\t', '\n', '\n\n', 'a', 'a§', '1']
const OBJECTS = tokens(String.raw`
  * / _ + = ~ ^ $ $$ \ \\ { } [ ] ( ) < > << >> <<< >>> [[ ]] ][ : :: ; , . - -- " ' @ @@ # % | & é 字
  \( \) \[ \] \a \alpha _{ ^{ {{{ }}} {{{m( )}}} {{{m}}} {{{n}}} [fn: [fn:: [fn:1] [fn:§] [cite: @k
  src_a call_a @@html: http: https://a file: <2020-01-01 [2020-01-01] <%%( +1d 10:00 [1/ *a* [[a]]
  [[a§]] [[*a]] [[#a]] [[(a)]] [[./a.png]] <<a§>> <<<a>>> <<<a§>>> (ref:a) :a :a␣b -n -l␣" %s $1`)
const LINES = tokens(String.raw`
  ¶*␣ ¶**␣ ¶*␣TODO␣ ¶*␣a¶ ¶-␣ ¶␣␣-␣ ¶1.␣ ¶-␣a␣::␣ ¶-␣[@ ¶| ¶|- ¶|a|¶ ¶+-+¶ ¶:␣ ¶#␣ ¶#+ ¶#+a: ¶%%(
  ¶[fn:1]␣ ¶[fn:§]␣ ¶:a:¶ ¶:END:¶ ¶CLOCK:␣ ¶*␣a¶SCHEDULED:␣ ¶*␣a¶:PROPERTIES:¶:a:␣ ¶:a+:␣ ¶-----
  ¶#+begin_src␣a␣ ¶#+begin_src␣a¶ ¶#+end_src¶ ¶#+begin_quote¶ ¶#+end_quote¶ ¶#+begin_a§¶ ¶#+end_a§¶
  ¶#+begin_example␣ ¶#+end_example¶ ¶#+begin_verse¶ ¶#+end_verse¶ ¶#+BEGIN:␣a␣ ¶#+END:¶ ¶\begin{a}
  \end{a}¶ ¶#+NAME:␣ ¶#+CAPTION:␣ ¶#+CAPTION[ ¶#+ATTR_HTML:␣ ¶#+HEADER:␣ ¶#+RESULTS:␣ ¶#+TITLE:␣
  ¶#+OPTIONS:␣ ¶#+MACRO:␣m␣ ¶#+LINK:␣a␣ ¶#+TODO:␣ ¶#+TAGS:␣ ¶#+FILETAGS:␣ ¶#+PROPERTY:␣a+␣ ¶#+CALL:␣
  ¶#+INCLUDE:␣ ¶#+TOC:␣headlines␣ ¶#+TBLFM:␣ ¶#+DATE:␣ ¶#+STARTUP:␣ ¶#+EXCLUDE_TAGS:␣ ¶#+HTML:␣`)
/** What goes before and after, so that the run lies inside something. */
const FRAMES = tokens(String.raw`
  … … … … *␣… *␣a␣:…: *␣…␣:a: -␣… -␣…␣::␣a |…| [[…]] [[a][…]] [[file:…]] [[*…]] [[https://…]] *…* =…=
  <…> <<…>> <<<…>>> $…$ a_{…} [fn::…] [cite:…@a] src_a[…]{a} call_a(…) <2020-01-01␣…>
  #+MACRO:␣m␣$1¶{{{m(…)}}} #+MACRO:␣m␣…¶{{{m(a)}}} #+begin_src␣a␣…¶a¶#+end_src #+begin_verse¶…¶#+end_verse
  #+begin_src␣a␣-n␣-r¶…¶#+end_src¶[[(a)]] #+ATTR_HTML:␣…¶[[./a.png]] #+CAPTION:␣…¶|a| +-+¶|…|¶+-+
  #+OPTIONS:␣':t␣toc:t␣num:t␣\n:t¶… *␣a¶:PROPERTIES:¶:CUSTOM_ID:␣…¶:END: *␣a¶:PROPERTIES:¶…¶:END:`)

const TASKS = tokens(`
  ¶*␣a¶ ¶**␣TODO␣a␣[/]␣:t§:¶ ¶*␣a¶:PROPERTIES:¶ :k§:␣1¶ :k+:␣1¶ :END:¶ ¶-␣[X]␣[%]¶ <2026-03-11␣+1d> aaaaaaaa
  ¶CLOCK:␣[2026-03-01␣10:00]--[2026-03-01␣11:00]␣=>␣1:00¶ ¶#+BEGIN:␣clocktable␣:scope␣subtree¶#+END:¶
  ¶#+BEGIN:␣columnview¶#+END:¶ ¶#+COLUMNS:␣ %k␣ ¶#+FILETAGS:␣ t§: ¶#+TODO:␣ K§␣ ¶#+CATEGORY:␣ ¶*␣ ¶|1 |1 ¶|-
  ¶#+TBLFM:␣$1= $1+ @1$1+ ::$§=1 ¶#+NAME:␣a§ <<a§>>¶ ¶#+begin_src␣sh␣:tangle␣a␣:noweb␣yes␣:comments␣both¶
  ¶#+end_src¶ ¶#+PROPERTY:␣header-args+␣ ¶%%(diary-float␣t␣1␣1)␣`)
const MATCH = tokens(String.raw`
  a a§ + - & | / ! { } " = <> < * \ \( \) \| \{ \} [ ] . ? ␣ 1 e {a} a="b" a={ LEVEL>1 TODO "<today>" .* \1`)
const CALC = tokens(`
  1 9 0.5 1e9 x x§ + - * / ^ % ! !! ( ) [ ] , .. : ? < == && ␣ " ' @ $ $1 @1 @1$1..@2$1 . e ; :: = _ #
  1+ x* x§+ x^ 2^ sqrt( vsum( exp( if( max( fact( remote( <2020-01-01> 1@ mod +/- m %. f p n`)
const LISP = tokens(String.raw`
  ( ) ' " \ ␣ ␣ 1 1.5 a a§ $1 @1$1..@2$1 . , # ? [ ] ; % * (+␣ (*␣9␣ (list␣ (concat␣ (progn␣ (car␣
  (let␣((a␣1))␣ (lambda␣(a)␣ (if␣ (cons␣1␣ (append␣ (format␣ "a" "%s" nil \\( \\) \\| a*`)

const outline = parse('* TODO aaaaaaaa :a:b:\n:PROPERTIES:\n:a: b\n:END:\n** b\n')
const formula = (text) => recalculate(parse(`| 1 | |\n| 2 | |\n#+TBLFM: $2=${text}\n`))

function convert(text) {
  const tree = parse(text)
  stringify(tree)
  toHtml(tree)
  toMdast(tree)
  toLatex(tree, {standalone: true})
}

function work(text) {
  const [tree, now] = [parse(text), new Date(2026, 2, 11)]
  tangle(tree)
  updateCookies(tree)
  recalculate(tree, {alignAll: true})
  agenda(tree, {now, match: '-t'})
  updateDynamicBlocks(tree, {now})
  stringify(tree)
  toICalendar(tree, {now})
}

const LANGUAGES = {
  org: {pools: [BLANKS, OBJECTS, OBJECTS, LINES], frames: FRAMES, size: 2500, run: convert},
  tasks: {pools: [TASKS], frames: tokens('… *␣a¶…'), size: 5000, run: work},
  match: {
    pools: [MATCH],
    frames: tokens('… … {…} a="…" a="<…>" ITEM={…} /…'),
    size: 900,
    run: (query) => match(outline, query, {now: new Date(0)})
  },
  calc: {pools: [CALC], frames: tokens('… … …1 […1] vsum(…1) 1;… <…>'), size: 2500, run: formula},
  lisp: {
    pools: [LISP],
    frames: tokens(`'(…) '(list␣…) '(length␣'(…)) '(format␣"…"␣1) '(string-to-number␣"…")
      '(string-trim␣"…") '(split-string␣"…") '(string-match␣"…"␣"aaaa") '(upcase␣"…")`),
    size: 2500,
    run: formula
  }
}

function createShape({pools, frames}, random) {
  const pick = (list) => list[Math.floor(random() * list.length)]
  const run = (...lengths) => Array.from({length: pick(lengths)}, () => pick(pick(pools))).join('')
  const [before, after] = pick(frames).split('…')
  // The second run closes what the first has opened, which makes nests.
  return [before + run(0, 1), run(1, 1, 2, 2, 3, 4), run(0, 1), run(0, 0, 1, 2), run(0, 1) + after]
}

function textOf([prefix, opening, middle, closing, suffix], size) {
  const length = Math.ceil(size / (opening + closing).length)
  const repeat = (run) => Array.from({length}, (_, n) => run.replaceAll('§', n)).join('')
  return prefix + repeat(opening) + middle + repeat(closing) + suffix
}

const context = createContext()
const script = new Script('task()')

/** Milliseconds of CPU time, or what went wrong. A refusal is a fine answer if it comes quickly. */
function measure(run, text) {
  const start = process.cpuUsage()
  try {
    // Only a script's timeout can stop a regexp.
    context.task = () => run(text)
    script.runInContext(context, {timeout: TIMEOUT})
  } catch (error) {
    if (error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return `over ${TIMEOUT} ms`
    if (error instanceof TypeError || /call stack|Invalid \w+ length/.test(error.message))
      return error.message.slice(0, 50)
  }
  const {user, system} = process.cpuUsage(start)
  return (user + system) / 1000
}

function faultOf({run, size}, shape) {
  const at = (factor) => measure(run, textOf(shape, size * factor))
  const first = at(10)
  if (typeof first === 'string') return first
  if (first < NOISE) return undefined
  const small = Math.min(at(1), at(1))
  if (first < small * MAX_GROWTH) return undefined
  const large = Math.min(first, at(10))
  if (large < NOISE || large < small * MAX_GROWTH) return undefined
  return `${milliseconds(small)}, then ${milliseconds(large)}`
}

export default function shapes() {
  const {SEED = 1, SECONDS_EACH = 8, LANGUAGES: only} = process.env
  const rows = []
  for (const name of only?.split(',') ?? Object.keys(LANGUAGES)) {
    let state = Number(SEED)
    const random = () => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0
      return state / 2 ** 32
    }
    const faults = []
    let count = 0
    for (const end = Date.now() + SECONDS_EACH * 1000; Date.now() < end; count++) {
      const shape = createShape(LANGUAGES[name], random)
      const fault = faultOf(LANGUAGES[name], shape)
      if (fault) faults.push([`  ${JSON.stringify(shape)}`, fault])
    }
    rows.push([`${name}: ${count} shapes`, `${faults.length} suspect`], ...faults)
  }
  report(`Shapes at ten times the size, seed ${SEED}`, rows)
}
