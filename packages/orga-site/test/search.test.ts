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
  page('Longer', 'gardening in rare 本日'),
  page('P4', 'mossy fern fern fern wall'),
  page('P5', 'moss fern wall wall wall'),
  page('P6', 'mossy mossy mossy fern plinth'),
  page('P7', 'fern plinths plinch')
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
  ['a word that only starts with the query counts less', 'moss', [6, 5, 4]],
  ['a rare word counts more than a common one', 'fern wall', [5, 4]],
  ['a word that is there has no near misses', 'plinths', [7]],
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
  ['a swap with another mistake is not forgiven', 'plnatz', []],
  ['half a swap is not', 'plxats', []],
  ['nor is its other half', 'plnxts', []],
  ['two letters may start a word', 'ra', [3]],
  ['a word of one letter is found', 'a', [0]],
  ['the last character of a query may start a pair in the text', '本語', [2]],
  ['the same word twice is found', 'rare rare', [3]],
  ['a letter that ends the word before it still counts', 'in n', []],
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
