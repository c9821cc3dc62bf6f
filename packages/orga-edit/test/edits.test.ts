import {build, subheadlines, toText} from 'orga-ast'
import * as edit from 'orga-edit'
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const now = new Date(2026, 2, 11, 14, 30)
const all = (node) => subheadlines(node).flatMap((child) => [child, ...all(child)])

/** The text after `change`, which gets the tree and its headlines by title. */
function after(text, change) {
  const tree = parse(text)
  change(
    tree,
    Object.fromEntries(all(tree).map((node) => [toText(node.children[0]).split(' ')[0], node]))
  )
  return stringify(tree)
}

test('an edit that cannot be made says why and changes nothing', () => {
  const text = '* TODO a\nSCHEDULED: <2026-03-01 Sun +1h>\n** TODO b\n* c\n'
  for (const [change, reason] of [
    [(tree, {a}) => edit.setTodo(tree, a, 'NOPE'), /line 1.*TODO, DONE/],
    [(tree, {a}) => edit.setTodo(tree, a, 'DONE', {now}), /line 2.*time of day/],
    [
      (tree, {a}) => edit.setTodo(tree, a, 'DONE', {now, enforceDependencies: true}),
      /blocked by "b"/
    ],
    [(tree, {a}) => edit.setPriority(tree, a, 'D'), /from A to C, not `D`/],
    [(tree, {a}) => edit.setTags(tree, a, ['ok', 'a b']), /`a b`/],
    [(tree, {a}) => edit.setProperty(tree, a, 'K', 'x\n* y'), /one line/],
    [(tree, {a}) => edit.setProperty(tree, a, 'TODO', 'x'), /special/],
    [(tree, {a}) => edit.setDeadline(tree, a, '2026-02-30'), /2026-02-30/],
    [(tree, {a}) => edit.clockOut(tree, a, {now}), /not running/],
    [(tree, {a}) => edit.promote(tree, a), /level 1/],
    [(tree, {c}) => edit.moveDown(tree, c), /after it/],
    [(tree, {a, b}) => edit.refile(tree, a, b), /into itself/],
    [(tree, {a}) => edit.archive(tree, a, {path: 'x.org'}), /x\.org_archive/],
    [(tree, {a}) => edit.sortEntries(tree, a, 'constructor'), /sort by one of/],
    [(tree) => edit.capture(tree, tree, '* %(shell)', {dateTree: 'day'}), /needs Emacs/],
    [(tree) => edit.capture(tree, tree, '* %^{constructor}'), /`constructor`/],
    [(tree) => edit.setTags(tree, build.headline(1, 'x'), []), /not in this tree/]
  ]) {
    assert.is(
      after(text, (tree, named) => assert.throws(() => change(tree, named), reason)),
      text
    )
  }
})

test('ORDERED blocks a task and what is below it', () => {
  const text = '* p\n:PROPERTIES:\n:ORDERED: t\n:END:\n** TODO a\n** TODO b\n*** TODO c\n'
  const options = {now, enforceDependencies: true}
  const result = after(text, (tree, {a, c}) => {
    assert.throws(() => edit.setTodo(tree, c, 'DONE', options), /blocked by "a"/)
    edit.setTodo(tree, a, 'DONE', options)
    edit.setTodo(tree, c, 'DONE', options)
  })
  assert.match(result, '** DONE a\n** TODO b\n*** DONE c\n')
})

test('new lines take the line ends of the file', () => {
  const result = after('* a\r\n\r\nx\r\n', (tree, {a}) => {
    edit.setScheduled(tree, a, '2026-06-01 09:15-10:00 +1w')
    edit.clockIn(tree, a, {now})
    assert.is(edit.clockOut(tree, a, {now: new Date(2026, 2, 11, 15, 0), note: 'Hard'}), 30)
  })
  assert.is(
    result,
    '* a\r\nSCHEDULED: <2026-06-01 Mon 09:15-10:00 +1w>\r\n:LOGBOOK:\r\nCLOCK: [2026-03-11 Wed 14:30]--[2026-03-11 Wed 15:00] =>  0:30\r\n- Hard\r\n:END:\r\n\r\nx\r\n'
  )
})

test('notes and captured values cannot start an entry or close a drawer', () => {
  const tree = parse('#+STARTUP: logdrawer\n* TODO a\n')
  edit.setTodo(tree, all(tree)[0], 'DONE', {now, note: 'x\n* no\n:END:\n\n\n\nend'})
  edit.capture(tree, tree, '* %^{Title}\n%i', {now, values: {Title: 'b\n* no', i: '* no\n* no'}})
  const again = all(parse(stringify(tree)))
  assert.equal(
    again.map((node) => toText(node.children[0])),
    ['a', 'b * no']
  )
  assert.equal(
    again[0].children[1].children.map(({type}) => type),
    ['drawer']
  )
})

test('an entry is archived into another tree', () => {
  const to = parse('* old\n')
  const result = after('* p :t:\n** DONE a\n\n** b\n', (tree, {a}) => {
    assert.equal(edit.archiveLocation(tree, a, {path: 'n/x.org'}), {file: 'x.org_archive'})
    edit.archive(tree, a, {to, path: 'x.org', now})
    edit.setTags(to, a, ['gone'])
  })
  assert.is(result, '* p :t:\n** b\n')
  assert.match(stringify(to), /^\* old\n\* DONE a :gone:\n.*:ARCHIVE_OLPATH: p\n.*:END:\n\n$/s)
})

test('a new headline is spaced like its siblings, and counted', () => {
  const result = after('* p [/]\n\n** a\n\n** b\n', (tree, {a}) =>
    edit.insertHeadline(tree, a, 'TODO [#A] new :t:', {at: 'after'})
  )
  assert.is(result, '* p [0/1]\n\n** a\n\n** TODO [#A] new :t:\n\n** b\n')
})

test('an ID is made once, and the file can have one', () => {
  const result = after('#+TITLE: t\n* a\n', (tree, {a}) => {
    assert.is(edit.ensureId(tree, a, {createId: () => 'one'}), 'one')
    assert.is(edit.ensureId(tree, a), 'one')
    edit.ensureId(tree, tree, {createId: () => 'file'})
  })
  assert.match(
    result,
    /^:PROPERTIES:\n:ID: +file\n:END:\n#\+TITLE: t\n\* a\n:PROPERTIES:\n:ID: +one\n/
  )
})

test('edits see what a program changed between them', () => {
  const result = after('#+TODO: A | B\n* p [/]\n* q [/]\n** A x\n', (tree, {p, q, x}) => {
    edit.setTodo(tree, x, 'B', {now})
    p.children.push(q.children.pop())
    tree.children[0].children[0].value = 'A C | B'
    edit.setTodo(tree, x, 'C', {now})
  })
  assert.is(result, '#+TODO: A C | B\n* p [0/1]\n** C x\n* q [1/1]\n')
})

test('a batch over many siblings reads each of them a few times only', () => {
  const count = 1000
  const tree = parse(`* p [/]\n${'** TODO x\n'.repeat(count)}`)
  const [parent, ...tasks] = all(tree)
  let reads = 0
  parent.children = new Proxy(parent.children, {
    get(target, key) {
      reads++
      return target[key]
    }
  })
  edit.batch(tree, () => {
    for (const task of tasks) edit.setTodo(tree, task, 'DONE', {now})
  })
  assert.ok(reads < count * 50, `${reads} reads`)
  edit.refile(tree, tasks[0], tree)
  assert.match(stringify(tree), `* p [${count - 1}/${count - 1}]`)
})

test('batches that finish in order, refile or archive read each sibling a few times only', () => {
  const count = 1000
  const inOrder = (tree, task) => edit.setTodo(tree, task, 'DONE', {now, enforceDependencies: true})
  const archive = (tree, task) => edit.archive(tree, task, {now})
  for (const [opening, change] of [
    [':PROPERTIES:\n:ORDERED: t\n:END:', inOrder],
    ['', (tree, task, last) => edit.refile(tree, task, last, {now})],
    ['', (tree) => edit.capture(tree, tree, '* new', {now, dateTree: 'day'})],
    ['#+ARCHIVE: ::datetree/', archive],
    ['#+ARCHIVE: ::** Old', archive]
  ]) {
    const tree = parse(`${opening}\n${'* TODO x\n'.repeat(count)}* last\n`)
    const tasks = all(tree)
    const last = tasks.pop()
    let reads = 0
    // Splicing and searching are left out of the count: the engine does each in one go.
    tree.children = new Proxy(tree.children, {
      get(target, key) {
        reads++
        return key === 'splice' || key === 'indexOf' ? target[key].bind(target) : target[key]
      }
    })
    edit.batch(tree, () => {
      for (const task of tasks) change(tree, task, last)
    })
    assert.ok(reads < count * 100, `${reads} reads after "${opening}"`)
  }
})

test('among many ORDERED tasks, one that is opened again blocks', () => {
  const tree = parse(
    `* p\n:PROPERTIES:\n:ORDERED: t\n:END:\n${'** DONE x\n'.repeat(300)}** TODO y\n** TODO z\n`
  )
  const tasks = all(tree).slice(1)
  const options = {now, enforceDependencies: true}
  edit.setTodo(tree, tasks.at(-2), 'DONE', options)
  edit.setTodo(tree, tasks[0], 'TODO', options)
  assert.throws(() => edit.setTodo(tree, tasks.at(-1), 'DONE', options), /blocked by "x"/)
})

test('text after a new log line or item keeps its indentation', () => {
  const log = '- State "DONE"       from "TODO"       [2026-03-11 Wed 14:30]\n'
  const finish = (tree, {a}) => edit.setTodo(tree, a, 'DONE', {now, note: ' '})
  for (const body of ['  x\n  y\n\n  - z\n\n* b\n', ' x\n   y  \n', '\tx\n\n\n  y\n'])
    assert.is(after(`* TODO a\n${body}`, finish), `* DONE a\n${log}${body}`)
  assert.is(
    after('* a\n  x\n', (tree, {a}) => edit.capture(tree, a, '- new', {prepend: true})),
    '* a\n  - new\n  x\n'
  )
})

test('a repeater logs a missing keyword as Emacs does', () => {
  const text = '* a\nSCHEDULED: <2026-03-04 Wed +1d>\n'
  assert.match(
    after(text, (tree, {a}) => edit.setTodo(tree, a, 'DONE', {now})),
    'from ""           ['
  )
})

test('sorted siblings stay siblings', () => {
  assert.is(
    after('* p\n*** b\n** a\n', (tree, {p}) => edit.sortEntries(tree, p, 'alphabetic')),
    '* p\n** a\n** b\n'
  )
})

test('an archive heading is made at its level, and outside the entry', () => {
  const archive = (tree, {a}) => edit.archive(tree, a, {now})
  assert.match(after('#+ARCHIVE: ::** Old\n* p\n* a\n', archive), '* p\n** Old\n*** a\n')
  assert.match(
    after('#+ARCHIVE: ::datetree/\n* 2026\n', (tree, named) => archive(tree, {a: named[2026]})),
    '\n* 2026\n** 2026-03 March\n*** 2026-03-11 Wednesday\n**** 2026\n'
  )
})

test('a block without a writer, or whose writer fails, stays and is reported', () => {
  const text =
    '#+BEGIN: hello :to "you all"\n#+END:\n#+BEGIN: constructor\nold\n#+END:\n#+BEGIN: clocktable :block soon\nold\n#+END:\n'
  const writers = {hello: ({parameters}) => `Hello, ${parameters.get('to')}`}
  const file = new VFile()
  const result = after(text, (tree) => edit.updateDynamicBlocks(tree, {now, writers, file}))
  assert.is(result, text.replace('#+END:', 'Hello, you all\n#+END:'))
  assert.equal(
    file.messages.map(({line, ruleId}) => [line, ruleId]),
    [
      [3, 'unknown-block'],
      [6, 'block-failed']
    ]
  )
  assert.is(
    after(text, (tree) => assert.throws(() => edit.updateDynamicBlocks(tree, {writers}), /line 6/)),
    text
  )
})

test('a clock table keeps its formulas, and on request its time', () => {
  const clock = '* a\nCLOCK: [2026-03-01 Sun 10:00]--[2026-03-01 Sun 11:30] =>  1:30\n'
  const first = after(
    `#+BEGIN: clocktable\n| x |\n#+TBLFM: $3=@3$2*2;U\n#+END:\n${clock}`,
    (tree) => edit.updateDynamicBlocks(tree, {now})
  )
  assert.match(first, /03:00 \|\n#\+TBLFM/)
  assert.is(
    after(first, (tree) =>
      edit.updateDynamicBlocks(tree, {now: new Date(2027, 0), keepUnchanged: true})
    ),
    first
  )
})

test('each dynamic block has its own table names', () => {
  const tree = parse('#+BEGIN: x :n 1\n#+END:\n#+BEGIN: x :n 5\n#+END:\n')
  const x = ({parameters}) =>
    `#+NAME: r\n|${parameters.get('n')}|\n\n|2||\n#+TBLFM: $2=$1*remote(r,@1$1)`
  edit.updateDynamicBlocks(tree, {writers: {x}})
  assert.match(stringify(tree), /\| 2 \| 2 \|.*\| 2 \| 10 \|/s)
})

test('promoting every sibling in turn leaves the parent its array, unless in a batch', () => {
  for (const isBatch of [false, true]) {
    const tree = parse(`* p\n${'** a\n'.repeat(7)}`)
    const [parent] = tree.children
    const {children} = parent
    const loop = () => children.slice(1).map((child) => edit.promote(tree, child))
    if (isBatch) edit.batch(tree, loop)
    else loop()
    assert.is(tree.children.length, 8)
    assert.is(stringify(tree), `* p\n${'* a\n'.repeat(7)}`)
    assert.is(parent.children === children, !isBatch)
  }
})

test('a batch returns what its function does, and ends with an error too', () => {
  const tree = parse('* p [/]\n** TODO a\n** TODO b\n')
  const [, first, second] = all(tree)
  assert.is(
    edit.batch([tree], () => edit.batch(tree, () => 1)),
    1
  )
  const failing = () => ['DONE', 'NONE'].map((keyword) => edit.setTodo(tree, first, keyword))
  assert.throws(() => edit.batch(tree, failing), /NONE/)
  second.todoKeyword = 'DONE'
  edit.setTodo(tree, first, 'DONE')
  assert.match(stringify(tree), '[2/2]')
})

test('a block that is past the limits or wrong stays, and is an error', () => {
  const block = (parameters) => `#+BEGIN: clocktable ${parameters}\nold\n#+END:\n`
  const text = block(':block soon') + block(':tstart "1900-01-01" :tend "2900-01-01" :step day')
  const [tree, file] = [parse(text), new VFile()]
  edit.updateDynamicBlocks(tree, {file, now, limits: {work: 0.01}})
  assert.is(stringify(tree), text)
  const found = file.messages.map(({ruleId, line, fatal}) => [ruleId, line, fatal])
  assert.equal(found, [
    ['block-failed', 1, true],
    ['limit', 4, true]
  ])
})

test('ten years of daily clock tables are within the limits', () => {
  const days = Array.from({length: 3653}, (_, index) => {
    const day = new Date(Date.UTC(2016, 0, 1 + index)).toISOString().slice(0, 10)
    return `* ${day}\nCLOCK: [${day} 09:00]--[${day} 10:00]\n#+BEGIN: clocktable :block ${day}\n#+END:\n`
  })
  const steps = '#+BEGIN: clocktable :tstart "2016-01-01" :tend "2026-01-01" :step day\n#+END:\n'
  const tree = parse(steps + days.join(''))
  edit.updateDynamicBlocks(tree, {now})
  assert.is(stringify(tree).split('*1:00*').length - 1, 2 * 3653)
})

test('a template can show seconds', () => {
  const tree = parse('')
  edit.capture(tree, tree, '* %<%H:%M:%S>', {now: new Date(2026, 2, 11, 14, 30, 45)})
  assert.match(stringify(tree), '* 14:30:45')
})

test.run()
