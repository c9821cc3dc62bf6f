import {build, subheadlines, toText, walk} from 'orga-ast'
import {createState, expandExport, finishExport, includeFiles, prepareExport} from 'orga-export'
import {createIndex} from 'orga-links'
import {parse} from 'orga-parse'
import {select, selectAll} from 'unist-util-select'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'

const prepare = (source, format, options = {}) =>
  prepareExport(parse(source), options, {name: 'latex', ...format})

function write(source, backend, options = {}) {
  const handlers = {text: (_, {value}) => value, ...backend.handlers}
  const state = createState({name: 'latex', ...backend, handlers}, parse(source), options)
  return state.one(state.document.tree).join('')
}

test('a bare description makes no choice for the format', () => {
  const {tree} = prepare('#+OPTIONS: \':t\n"a" -- b... [[./a.png]] [[file:b c.org::#d]]', {})
  const [image, page] = selectAll('link', tree)
  assert.is(select('text', tree).value, '"a" -- b... ')
  assert.is(image.data.image, undefined)
  assert.equal([page.data.resolved.href, page.data.target], ['b%20c.org#d', {file: 'b c.org'}])
})

test('the format says what an image is, and so what a figure is', () => {
  const isImage = ({path}) => path.endsWith('.pdf')
  const {tree} = prepare('#+CAPTION: a\n[[./a.png]]\n\n#+CAPTION: b\n[[./b.pdf]]', {isImage})
  assert.equal(
    selectAll('paragraph', tree).map(({data}) => data?.number),
    [undefined, '1']
  )
})

test('a mark becomes a string or a node, or stays as typed', () => {
  const marks = {ellipsis: {type: 'entity', name: 'dots'}, openQuote: '``', closeQuote: "''"}
  const backend = {
    typography: (mark) => marks[mark],
    defaults: {smartQuotes: true},
    handlers: {entity: (_, {name}) => `\\${name}{}`}
  }
  assert.is(write('"a... /b.../ -- c" =...=', backend), "``a\\dots{} b\\dots{} -- c'' ...")
})

test('generated descriptions are marked, and the format may make its own', () => {
  const source = '* a\n[[*a]] [[*a][b]] [[https://c.example]]'
  const describeLink = (_, {to}) => to && [build.text(`ref:${to.anchor}`)]
  assert.equal(
    selectAll('link', prepare(source, {describeLink}).tree).map((link) => [
      toText(link),
      link.data.generated
    ]),
    [
      ['ref:a', true],
      ['b', undefined],
      ['https://c.example', true]
    ]
  )
})

test('a format’s own settings come from defaults, options, lines, subtrees and `force`', () => {
  const settings = {
    style: {keyword: 'LATEX_CLASS', default: 'article'},
    header: {keyword: 'LATEX_HEADER', default: []},
    frames: {option: 'frames', default: 1, values: ['number']}
  }
  const read = (tree, options) => {
    const {style, header, frames} = prepareExport(tree, options, {name: 'latex', settings}).settings
    return [style, header, frames]
  }
  const tree = parse(
    '#+LATEX_CLASS: book\n#+LATEX_HEADER: a\n#+LATEX_HEADER: b\n#+OPTIONS: frames:2 frames:x\n* s\n:PROPERTIES:\n:EXPORT_LATEX_CLASS: beamer\n:END:'
  )
  assert.equal(read(parse(''), {frames: 3}), ['article', [], 3])
  assert.equal(read(tree, {frames: 3}), ['book', ['a', 'b'], 2])
  assert.equal(read(tree, {subtree: subheadlines(tree)[0], force: {frames: 4}}), [
    'beamer',
    ['a', 'b'],
    4
  ])
})

test('raw output is that of the format, and is pruned with the text around it', () => {
  const raw = (state, node) => state.rawOf(node)
  const backend = {
    aliases: ['beamer'],
    keywords: ['LATEX'],
    handlers: {keyword: raw, 'export-snippet': raw}
  }
  assert.is(write('#+LATEX: a\n#+HTML: b\n@@beamer:c@@@@html:d@@', backend), 'ac')
  assert.is(write('#+LATEX: a\n* b :export:', backend), 'b')
})

test('a heading keeps the properties that the format asks for, and no others', () => {
  const source = '* a\n:PROPERTIES:\n:beamer_env: block\n:KEY: secret\n:END:'
  const {tree} = prepare(source, {properties: ['BEAMER_ENV']})
  assert.equal(select('headline', tree).data.properties, {BEAMER_ENV: 'block'})
  assert.not.match(JSON.stringify(tree), 'secret')
})

test('the author and the subtitle keep their markup', () => {
  const {front} = prepare('#+AUTHOR: A @@latex:\\and@@ B\n#+SUBTITLE: /c/', {})
  assert.equal([front.author[1].type, front.subtitle[0].type], ['export-snippet', 'italic'])
})

test('a node without a handler shows what it says, and no bookkeeping', () => {
  assert.is(write('#+KEY: a\n*b* =c= \\pi<<d>>@@latex:e@@', {}), 'b c π')
})

test('a URL that runs a script is reported under the name of the back end', () => {
  const file = new VFile()
  const backend = {handlers: {link: (state, node) => state.hrefOf(node) ?? 'none'}}
  const linkTypes = [{name: 'js', href: (code) => `javascript:${code}`}]
  assert.is(write('[[js:a]]', backend, {file, linkTypes}), 'none')
  assert.equal([file.messages[0].source, file.messages[0].ruleId], ['latex', 'dangerous-url'])
})

test('the prepared tree holds nothing that the document does not', () => {
  const {tree} = prepare('#+LINK: a https://a.example/\n* b\n[[a:c]][fn::[[a:d]]]', {})
  assert.equal(
    tree.children.map(({type}) => type),
    ['section', 'headline']
  )
  assert.is(selectAll('keyword', tree).length, 1)
})

test('the slots run in order, the format’s transforms first', () => {
  const seen = []
  const note = (name) => [({tree}) => seen.push(`${name}: ${toText(tree).replaceAll('\n', ' ')}`)]
  const transforms = {afterFinish: note(4), afterSelect: note(3), afterExpand: note(1)}
  prepare('{{{n}}} [[*a]]\n* a\n* b :noexport:', {transforms: {afterSelect: note(2)}}, {transforms})
  assert.equal(seen, ['1: 1 *a a b', '2: 1 *a a', '3: 1 *a a', '4: 1 a a'])
})

test('a transform sees citations in the order of reading, and its notes and links count', () => {
  const order = []
  function cite({tree, footnotes}) {
    const visit = (part) =>
      walk(part, (node, parent) => {
        if (node.type === 'footnote-reference') visit(footnotes[node.label - 1])
        if (node.type !== 'citation') return
        const {key} = node.children[0]
        order.push(key)
        const link = build.link('*Books', key)
        parent.children[parent.children.indexOf(node)] =
          part === tree ? {type: 'footnote-reference', children: [link]} : link
      })
    visit(tree)
  }
  const source =
    '[fn:x] [cite:@b]\n* T\n[cite:@a] c[fn:x][cite:@c]\n* Books\n* N :noexport:\n[cite:@z]'
  const {tree, footnotes} = prepare(source, {}, {transforms: {afterSelect: [cite]}})
  assert.equal(order, ['a', 'b', 'c'])
  assert.equal(footnotes.map(toText), ['a', 'b', 'c'])
  assert.equal(
    selectAll('footnote-reference', tree).map(({label, data}) => [label, data.followsFootnote]),
    [
      ['1', undefined],
      ['2', undefined],
      ['3', true]
    ]
  )
  assert.is(select('link', footnotes[2]).data.resolved.href, '#books')
})

test('a selection can be indexed, and finished more than once', () => {
  const source = '#+LINK: up file:%s\n# One.\n# Two.\n* a\nb[fn::[[up:a.org::6]] <<t>>]\n* c'
  const selection = expandExport(parse(source)).select()
  const before = JSON.stringify(selection)
  const index = createIndex()
  index.set('a.org', selection.tree, selection)
  index.set('b.org', parse('[[file:a.org::t]]'))
  assert.is(index.links('b.org')[0].resolved.href, 'a.html#t')
  const {footnotes} = finishExport(selection, {index, file: new VFile({path: 'a.org'})})
  assert.is(select('link', footnotes[0]).data.resolved.href, '#c')
  assert.is(JSON.stringify(selection), before)
})

test('a setup file is read whatever the messages say, and fails only once', () => {
  const read = (path) => ({part: '#+SETUPFILE: setup', setup: '#+MACRO: m a'})[path]
  const file = new VFile()
  const tree = parse('#+SETUPFILE: gone\n#+INCLUDE: part\n{{{m}}}', {file, read})
  assert.is(toText(prepareExport(tree, {file, read}).tree), 'a')
  assert.equal(
    file.messages.map(({ruleId}) => ruleId),
    ['missing-setup-file']
  )
})

test('includeFiles brings in the code of includes and macros, and keeps the stored results', () => {
  const read = () => '{{{say(hi)}}} {{{results(old)}}}'
  const {tree} = includeFiles(parse('#+MACRO: say src_sh{echo $1}\n#+INCLUDE: a.org'), {read})
  assert.is(select('inline-src-block', tree).value, 'echo hi')
  assert.equal(select('macro', tree).args, ['old'])
})

test.run()
