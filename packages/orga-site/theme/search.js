// Runs on the search page. The index is made in the browser, so the site needs no server.
import MiniSearch from './minisearch.js'

const SHOWN = 50
const input = document.querySelector('input[type=search]')
const status = document.querySelector('[role=status]')
const list = document.querySelector('.results')

const segmenter = new Intl.Segmenter(undefined, {granularity: 'word'})
// Chinese, Japanese and Thai have no spaces between words.
const tokenize = (text) =>
  /[\u0e00-\u0e7f\u3040-\u9fff]/.test(text)
    ? Array.from(segmenter.segment(text), (part) => (part.isWordLike ? part.segment : ''))
    : text.split(/[^\p{L}\p{M}\p{N}]+/u)

const index = new MiniSearch({
  fields: ['title', 'tags', 'text'],
  storeFields: ['title', 'text'],
  tokenize,
  searchOptions: {boost: {title: 5, tags: 2}, prefix: true, fuzzy: 0.1, combineWith: 'AND'}
})

function result({id, title, text, terms}) {
  const start = Math.max(0, text.toLowerCase().indexOf(terms[0]) - 60)
  const excerpt = text.slice(start, start + 180).replace(/^\S*/, (word) => (start > 0 ? '…' : word))
  const item = document.createElement('li')
  item.append(
    Object.assign(document.createElement('a'), {href: id, textContent: title}),
    Object.assign(document.createElement('p'), {
      textContent: excerpt + (start + 180 < text.length ? '…' : '')
    })
  )
  return item
}

function search() {
  const found = index.search(input.value)
  status.textContent = input.value && `${found.length} ${found.length === 1 ? 'page' : 'pages'}`
  list.replaceChildren(...found.slice(0, SHOWN).map(result))
  history.replaceState(
    null,
    '',
    input.value ? `?q=${encodeURIComponent(input.value)}` : location.pathname
  )
}

input.value ||= new URLSearchParams(location.search).get('q') ?? ''
status.textContent = 'Loading…'
const response = await fetch(import.meta.url.replace(/\.js(\?.*)?$/, '.json'))
await index.addAllAsync(await response.json(), {chunkSize: 200})
input.addEventListener('input', search)
search()
