// What the script of the whole graph draws, on a canvas of 480 by 360 pixels.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {publish, visit} from './browser.js'

const site = await publish({
  'a.org': '[[./b.org]] [[./c.org]] [[./d.org]] [[./e.org]]',
  'b.org': '[[./c.org]]',
  'c.org': '',
  'd.org': '',
  'e.org': '',
  'f.org': ''
})

/** A context that notes each line, dot and label of the last picture, with its style. */
function createPen() {
  const round = (...values) => values.map((value) => Math.round(value * 10) / 10).join(' ')
  let path = []
  const pen = {
    scale: (...factors) =>
      Object.assign(pen, {factors, lines: [], dots: [], labels: [], halos: []}),
    beginPath() {
      path = []
    },
    moveTo: (x, y) => path.push(round(x, y)),
    lineTo: (x, y) => path.push(`${path.pop()} to ${round(x, y)}`),
    arc: (x, y, radius, from, to) => to - from === 2 * Math.PI && path.push(round(x, y, radius)),
    stroke: () =>
      pen.lines.push(...path.map((it) => `${it} ${pen.strokeStyle} ${pen.globalAlpha}`)),
    fill: () => pen.dots.push(...path.map((it) => `${it} ${pen.fillStyle} ${pen.globalAlpha}`)),
    measureText: ({length}) => ({width: 6 * length}),
    strokeText: (text, x, y) => pen.halos.push(`${text} ${round(x, y)}`),
    fillText: (text, x, y) => pen.labels.push(`${text} ${round(x, y)}`)
  }
  return pen
}

/**
 * Defines a test on the graph's page. `points` fixes the places of the notes, and `names` and
 * `edges` replace the site's own.
 */
function withGraph(rule, {hash = '', points, names, edges, isAnimated}, task) {
  test(rule, () =>
    visit(site, `/graph/${hash}`, async (page) => {
      const [canvas, pen] = [page.find('canvas'), createPen()]
      Object.defineProperties(canvas, {
        clientWidth: {value: 480},
        clientHeight: {value: 360},
        getContext: {value: (kind) => kind === '2d' && pen},
        setPointerCapture: {value: (id) => Object.assign(pen, {captured: id})}
      })
      if (names) page.find('.nodes').innerHTML = names.map((it) => `<a href="/">${it}</a>`).join('')
      if (edges) page.answer = () => ({json: async () => edges})
      if (!isAnimated) page.media.push('(prefers-reduced-motion: reduce)')
      page.onD3 = (d3) => {
        const {forceSimulation} = d3
        d3.forceSimulation = (notes) => {
          for (const [at, [fx, fy]] of points?.entries() ?? []) Object.assign(notes[at], {fx, fy})
          // Fixed notes need no time to settle.
          return forceSimulation(notes).alphaMin(points ? 0.99 : 0.001)
        }
      }
      await page.load('graph.js')
      const finish = () => {
        for (let count = 0; count < 500 && page.frames.waiting.size > 0; count++) page.frames.run()
      }
      if (!isAnimated) finish()
      function send(type, offsetX, offsetY, fields) {
        const isPrevented = page.fire(canvas, type, {offsetX, offsetY, pointerId: 1, ...fields})
        finish()
        return isPrevented
      }
      await task({...page, canvas, pen, finish, send})
    })
  )
}

/** The notes a to f. They fill the width at a scale of 2. */
const points = [
  [10, 20],
  [-90, 20],
  [10, -30],
  [110, 20],
  [10, 70],
  [60, 45]
]

withGraph('the graph is drawn to fit, and a note without links is pale', {points}, (graph) => {
  const {pen, canvas, find, requests} = graph
  assert.equal(requests, ['/_orga/graph.json no-cache'])
  assert.equal(
    [find('.whole-graph').hidden, canvas.width, canvas.height, pen.factors],
    [false, 960, 720, [2, 2]]
  )
  assert.equal(pen.lines, [
    '240 180 to 40 180 ink 0.16',
    '240 180 to 240 80 ink 0.16',
    '240 180 to 440 180 ink 0.16',
    '240 180 to 240 280 ink 0.16',
    '40 180 to 240 80 ink 0.16'
  ])
  assert.equal(pen.dots, [
    '240 180 6.5 accent 0.9',
    '40 180 5.7 accent 0.9',
    '240 80 5.7 accent 0.9',
    '440 180 5.2 accent 0.9',
    '240 280 5.2 accent 0.9',
    '340 230 3.9 ink 0.25'
  ])
  const labels = [
    'a 240 199.5',
    'b 40 198.7',
    'c 240 98.7',
    'd 440 198.2',
    'e 240 298.2',
    'f 340 246.9'
  ]
  assert.equal([pen.labels, pen.halos], [labels, labels])
  const {font, textAlign, lineJoin, fillStyle, strokeStyle, globalAlpha} = pen
  assert.equal(
    [font, textAlign, lineJoin, fillStyle, strokeStyle, globalAlpha],
    ['12px serif', 'center', 'round', 'ink', 'paper', 1]
  )
})

withGraph(
  'the forces move the notes in each frame until they rest',
  {isAnimated: true},
  ({pen, frames, finish}) => {
    frames.run()
    frames.run()
    const first = pen.dots
    finish()
    assert.not.equal(first, pen.dots)
    assert.is(first.length, 6)
    assert.equal(
      pen.dots.map((dot) => dot.split(' ', 2).map(Math.round).join(' ')),
      ['239 176', '98 213', '157 65', '301 296', '102 132', '382 104']
    )
  }
)

const namesOf = ({labels}) => labels.map((label) => label.split(' ')[0]).join(' ')

withGraph(
  'the note in the URL is lit and fitted with its neighbours',
  {points, hash: '#/b/'},
  ({pen, send}) => {
    assert.equal(
      pen.lines.filter((line) => line.endsWith('accent 0.8')),
      ['390 255 to 90 255 accent 0.8', '90 255 to 390 105 accent 0.8']
    )
    assert.equal(
      pen.dots.map((dot) => dot.includes('accent')),
      [true, true, true, false, false, false]
    )
    send('pointermove', 390, 105)
    assert.is(namesOf(pen), 'c a b')
    send('pointermove', 0, 0)
    assert.is(namesOf(pen), 'b a c')
  }
)

withGraph('a note is lit under the pointer, and by its link in the list', {points}, (graph) => {
  const {pen, canvas, send, fire, find, finish, followed} = graph
  send('pointermove', 455, 180)
  assert.equal([namesOf(pen), canvas.style.cursor], ['d a', 'pointer'])
  send('pointermove', 440, 197)
  assert.equal([namesOf(pen), canvas.style.cursor], ['a b c d e f', ''])
  for (const [type, selector, names] of [
    ['focusin', '.nodes [href="/e/"]', 'e a'],
    ['pointerover', '.nodes [href="/f/"]', 'f'],
    ['pointerover', '.nodes small', 'a b c d e f']
  ]) {
    fire(find(selector), type)
    finish()
    assert.is(namesOf(pen), names)
  }
  assert.equal(followed, [])
})

const placeOf = ({dots}, index) => dots[index].split(' ', 2).join(' ')

withGraph(
  'one pointer drags the view, and only a press that hardly moves opens a note',
  {points},
  ({pen, send, followed}) => {
    for (const [dx, dy] of [
      [3, 4],
      [0, -4]
    ]) {
      const [x, y] = placeOf(pen, 0).split(' ').map(Number)
      send('pointerdown', x, y)
      send('pointermove', x + dx / 2, y + dy / 2)
      send('pointermove', x + dx, y + dy)
      send('lostpointercapture')
      send('click', x + dx, y + dy)
      assert.equal([placeOf(pen, 0), followed], [`${x + dx} ${y + dy}`, dx ? [] : ['/a/']])
    }
    send('pointermove', 0, 0)
    send('click', 0, 0)
    assert.equal([placeOf(pen, 0), followed, pen.captured], ['243 180', ['/a/'], 1])
  }
)

withGraph('two pointers zoom around the one that rests', {points}, ({pen, send, followed}) => {
  send('pointerdown', 40, 180)
  send('pointerdown', 100, 260, {pointerId: 2})
  send('pointermove', 70, 220, {pointerId: 2})
  assert.equal([placeOf(pen, 1), placeOf(pen, 2)], ['40 180', '140 130'])
  send('pointerdown', 0, 0, {pointerId: 3})
  send('click', 40, 180)
  assert.equal(followed, [])
})

withGraph(
  'the wheel zooms around the pointer and a button around the middle, within bounds',
  {points},
  (graph) => {
    const {pen, send, find, finish, followed} = graph
    find('.whole-graph button').click()
    finish()
    assert.equal([placeOf(pen, 0), placeOf(pen, 2)], ['240 180', '240 30'])
    assert.ok(send('wheel', 240, 30, {deltaY: 400 * Math.log(3)}))
    assert.equal([pen.dots[0], namesOf(pen), followed], ['240 80 5 accent 0.9', 'c a b', []])
    send('wheel', 240, 30, {deltaY: -9000})
    assert.is(placeOf(pen, 0), '240 430')
    send('wheel', 240, 30, {deltaY: 9000})
    assert.match(pen.dots[0], /^240 31 1.8 /)
  }
)

withGraph(
  'the graph is drawn again, once, for a new size or theme',
  {points},
  ({observers, frames}) => {
    assert.equal(
      observers.map(({target, options}) => [target.tagName, options]),
      [
        ['CANVAS', undefined],
        ['HTML', {attributeFilter: ['data-theme']}]
      ]
    )
    for (const {notify} of observers) notify()
    assert.is(frames.waiting.size, 1)
  }
)

/** Two notes at the corners hold the view at a scale of 1, so that these points are pixels. */
const framed = (...inner) => [[40, 30], [440, 330], ...inner]

withGraph(
  'a label is left out if it would cover another, and a long one is cut unless it is lit',
  {
    points: framed([100, 100], [113, 115], [114, 100], [100, 116], [300, 200], [300, 250]),
    names: ['x', 'y', 'a', 'b', 'c', 'd', 'e'.repeat(30), 'f'.repeat(31)],
    edges: [
      [0, 99],
      [99, 0]
    ]
  },
  ({pen, send}) => {
    assert.equal([namesOf(pen), pen.lines], [`x y a c d ${'e'.repeat(30)} ${'f'.repeat(29)}…`, []])
    send('pointermove', 300, 250)
    assert.is(namesOf(pen), 'f'.repeat(31))
  }
)

withGraph(
  'a label outside the canvas is left out',
  {points: framed(), names: ['x', 'y'], edges: []},
  ({pen, send}) => {
    send('pointerdown', 240, 180)
    const after = (dx, dy) => {
      send('pointermove', 240 + dx, 180 + dy)
      return namesOf(pen)
    }
    assert.equal([after(-40, -46), after(-41, 0), after(0, -47)], ['x y', 'y', 'y'])
    assert.equal([after(40, 14), after(41, 0), after(0, 15)], ['x y', 'x', 'x'])
  }
)

const grid = (step) =>
  Array.from({length: 100}, (_, n) => [(n % 10) * step, Math.floor(n / 10) * step])

for (const [step, count] of [
  [30, 80],
  [60, 13]
]) {
  const graph = {points: grid(step), names: Array(100).fill('n'), edges: []}
  withGraph(`of a hundred notes that are ${step} apart, ${count} have a label`, graph, ({pen}) =>
    assert.is(pen.labels.length, count)
  )
}

test('the script does nothing on a page without a graph', () =>
  visit(site, '/a/', async ({load, requests}) => {
    await load('graph.js')
    assert.equal(requests, [])
  }))

test.run()
