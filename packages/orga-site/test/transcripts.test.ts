import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {toHtml as serialize} from 'hast-util-to-html'
import {h} from 'hastscript'
import {build as nodes} from 'orga-ast'
import {createBuilder, defaultLayout, loadSite} from 'orga-site'
import orgaEnrich, {enrich, enrichStylesheet} from 'orga-site/enrich'
import {toHast, toHastPage} from 'orga-to-hast'
import {test} from 'uvu'
import {showMessage, testExpressions} from '../../../test/support/transcripts.js'
import {folderWith} from '../../orga-files/test/folder.js'
import {readInstant} from '../dist/dates.js'
import {shardOf, termsOf} from '../dist/static/browser/terms.js'
import {searchIndex} from '../dist/static/search-index.js'
import {wordsFor} from '../dist/static/words.js'
import {hrefs} from './support.js'

/** Build a site. Returns a function that gives a built file, or those parts of it that match. */
async function build(files, options) {
  const out = folderWith({})
  await createBuilder(folderWith(files), out, {name: 'Site', ...options}).build()
  return (path, pattern = /.+/gs) =>
    readFileSync(join(out, path), 'utf8').match(pattern)?.join('\n')
}

let whole = null
/** The site of the case that has a home page, which is built once for all of its questions. */
function builtOnce(files) {
  whole ??= build(files, {url: 'https://example.org/s/', drafts: true, allowDangerousHtml: true})
  return whole
}

const load = (files, options) => loadSite(folderWith(files), options)

/** So many files, each from its number. */
const many = (length, entry) => Object.fromEntries(Array.from({length}, (_, index) => entry(index)))

const messagesOf = (problems) =>
  problems.flatMap(({path, messages}) => messages.map((each) => `${path}: ${showMessage(each)}`))

/** Builds a site, and returns the view of each page by its URL. */
async function views(files, options) {
  const all = {}
  function layout(view) {
    all[view.url] = view
    return ''
  }
  await createBuilder(folderWith(files), folderWith({}), {name: 'Site', layout, ...options}).build()
  return all
}

/** Runs a task for each item in turn, and shows each result on a line. */
async function inTurn(items, task) {
  const lines = []
  for (const item of items) lines.push(await task(item))
  return lines.join('\n')
}

const library = {
  ...{build, load, views, many, inTurn, hrefs, defaultLayout},
  ...{readInstant, termsOf, shardOf, wordsFor, searchIndex},
  ...{serialize, enrich, orgaEnrich, enrichStylesheet, toHast, toHastPage, h}
}

testExpressions(
  new URL('transcripts/', import.meta.url),
  library,
  ({text, file, files, parse}) => ({
    built: () => builtOnce(files),
    /** Loads the case's files. Shows a line for each page, and then the messages. */
    async pages(describe, options) {
      const {pages, problems} = await load(files, options)
      const lines = pages.map((page) => [page.url, describe?.(page) ?? []].flat().join(' ').trim())
      return [...lines, ...messagesOf(problems)].join('\n')
    },
    /** The coloured parts of some code, each as `kind‹text›`. */
    async coloured(language, code = text, options = {}) {
      const tree = toHast(nodes.root({type: 'src-block', language, value: code.trimEnd()}))
      await enrich(tree, {file, ...options})
      return serialize(tree)
        .replace(/<span class="token ([\w-]+)">([^<]*)<\/span>/g, '$1‹$2›')
        .replace(/<[^>]*>/g, '')
        .replaceAll('&#x3C;', '<')
        .replaceAll('&#x26;', '&')
    },
    async enriched(source, options) {
      const tree = toHast(parse(source))
      await enrich(tree, {file, ...options})
      return serialize(tree)
    }
  })
)

test.run()
