import {join} from 'node:path'
import {createBuilder, loadSite} from 'orga-site'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {everything, reasons, subtree, withId} from './support.js'

const DATES = {
  '<2024-03-05 Tue 10:00-11:30>': '2024-03-05T10:00:00Z',
  '2024-03-05T23:30:10-08:00': '2024-03-05T23:30:10-08:00',
  '2024-03-05T23:30:10.5Z': '2024-03-05T23:30:10Z',
  '2024-03-05 23:30:00 +0530': '2024-03-05T23:30:00+05:30',
  '2024-03-05 Tue 9:15': '2024-03-05T09:15:00Z',
  'Tue, 05 Mar 2024 23:30:00 +0100': '2024-03-05T23:30:00+01:00',
  'March 5th, 2024 at 12:30 am': '2024-03-05T00:30:00Z',
  '5 March 2024': '2024-03-05T00:00:00Z',
  '5. März 2024\n#+LANGUAGE: de': '2024-03-05T00:00:00Z',
  '5.3.2024': '2024-03-05T00:00:00Z',
  '2024/3/5': '2024-03-05T00:00:00Z',
  '20240305T101500': '2024-03-05T10:15:00Z',
  '2024年3月5日': '2024-03-05T00:00:00Z',
  'March 2024': '2024-03-01T00:00:00Z',
  '2024-31-01': undefined,
  '2023-02-29': undefined,
  '2024-03-05 25:00': undefined,
  '03/05/2024': undefined,
  'Spring 2024\n#+LANGUAGE: no such': undefined
}

test('a date with a zone or in words is read, and any other is reported', async () => {
  const files = Object.keys(DATES).map((date, index) => [`${10 + index}.org`, `\n#+DATE: ${date}`])
  const {pages, problems} = await loadSite(folderWith(Object.fromEntries(files)))
  assert.equal(
    pages.map(({metadata}) => metadata.instant),
    Object.values(DATES)
  )
  assert.equal(
    problems.map(({messages: [{ruleId, line}]}) => `${ruleId}:${line}`),
    Array(5).fill('unreadable-date:2')
  )
})

test('a title keeps its markup, and `shows` has what the options turn off', async () => {
  const files = {
    '<a>.org': '#+DATE: \\today',
    'b.org': '#+TITLE: ~grep~ /well/\n#+OPTIONS: toc:nil date:nil'
  }
  const {pages, problems} = await loadSite(folderWith(files))
  assert.equal(problems, [])
  assert.equal(
    pages.map(({titleHtml, shows}) => [titleHtml, shows]),
    [
      ['&#x3C;a>', {title: true, date: true, toc: true}],
      ['<code>grep</code> <em>well</em>', {title: true, date: false, toc: false}]
    ]
  )
})

test('a file of settings is no page, and a line end in a name costs none', async () => {
  const files = {
    'a\nb.org': '#+SETUPFILE: common.org',
    'common.org': '#+OPTIONS: num:nil',
    'empty.org': ''
  }
  assert.equal(
    (await loadSite(folderWith(files))).pages.map(({url}) => url),
    ['/a-b/', '/empty/']
  )
})

test('secrets, archives, unnamed authors and what a setup file may hide reach no output', async () => {
  const date = '#+DATE: 2024-01-01\n'
  const folder = folderWith({
    'common.setup': '#+EXCLUDE_TAGS: private',
    's/a.org': withId(
      'a',
      `${date}[[./old.org_archive][1]] [[./mode.txt][2]] [[./a.org~][3]] [[./draft.html][4]] [[id:c][5]]
* SECRET :crypt:\n${withId('c', 'SECRET [[./b.org]]')}\n* Old :ARCHIVE:\nSECRET [[./b.org]]
* Ideas :noexport:\n#+FILETAGS: SECRET`
    ),
    's/a.org~': 'SECRET',
    's/b.org': `${date}#+AUTHOR: SECRET\n#+EMAIL: SECRET\n#+OPTIONS: author:nil email:nil`,
    's/blog.org': [
      subtree('* Open', 'open\n:EXPORT_AUTHOR: SECRET\n:EXPORT_OPTIONS: author:nil'),
      subtree('* SECRET :crypt:', 'SECRET', 'SECRET'),
      `* Old :ARCHIVE:\n${subtree('** SECRET', 'SECRET2', 'SECRET')}`
    ].join(''),
    's/draft.org': '#+DRAFT: t',
    's/draft.html': 'SECRET',
    's/held.org': '#+SETUPFILE: ../common.setup\n* SECRET :private:\n[[id:a][SECRET]]',
    's/locked.org': '#+FILETAGS: crypt\nSECRET',
    's/mode.txt': '# -*- mode: org -*-\n* SECRET :noexport:',
    's/old.org_archive': '* SECRET :noexport:'
  })
  const out = folderWith({})
  const result = await createBuilder(join(folder, 's'), out).build()
  assert.equal(
    result.pages.map(({slug}) => slug),
    ['a', 'b', 'open']
  )
  assert.not.match(everything(out) + JSON.stringify(result.pages), 'SECRET')
  assert.match(reasons(result).join(), /held\.org: Nothing of this file is exported/)
})

test.run()
