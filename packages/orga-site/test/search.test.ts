// The part of a site's search that needs no browser.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {entryOf, find} from '../dist/static/browser/find.js'
import {searchIndex} from '../dist/static/search-index.js'

const page = (title, text, tags = []) => ({url: `/${title}/`, text, metadata: {title, tags}})

const PAGES = [
  page('Notes', 'a garden gate, and gardening'),
  page('Tagged', 'x'.repeat(32_000), ['garden']),
  page('Garden', 'plants 日本語'),
  page('Longer', 'gardening in rare 本日')
]

/** Run a task while `fetch` serves the index of the pages. */
async function served(task) {
  const files = searchIndex(PAGES)
  const {fetch} = globalThis
  globalThis.fetch = async ({pathname}) => new Response(files[pathname.split('/search/')[1]]())
  try {
    return await task()
  } finally {
    globalThis.fetch = fetch
  }
}

const RESULTS = [
  ['a title counts more than a tag, and a tag more than the text', 'garden', [2, 1, 0, 3]],
  ['every word must be there', 'garden gate', [0]],
  ['a word may be unfinished', 'pla', [2]],
  ['a single letter is a whole word', 'g', []],
  ['a wrong letter is forgiven', 'plents', [2]],
  ['a missing letter is forgiven', 'plnts', [2]],
  ['a letter too many is forgiven', 'plannts', [2]],
  ['two swapped letters are forgiven', 'plnats', [2]],
  ['two mistakes are not', 'plonds', []],
  ['a short word must be right', 'gane', []],
  ['Japanese is found by pairs of characters', '日本', [2]],
  ['one such character is the start of a pair', '本', [2, 3]],
  ['no words find nothing', ' ', []]
]

for (const [rule, query, expected] of RESULTS)
  test(rule, async () => assert.equal((await served(() => find(query))).pages, expected))

test('a search gives the terms that it found, and each page is found in its chunk', async () => {
  const {terms} = await served(() => find('garden'))
  assert.equal([...terms], ['garden', 'gardening'])
  for (const [number, {url, metadata, text}] of PAGES.entries())
    assert.equal(await served(() => entryOf(number)), [url, metadata.title, text])
})

test.run()
