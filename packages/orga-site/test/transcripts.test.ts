import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {toHtml as serialize} from 'hast-util-to-html'
import {createBuilder, loadSite} from 'orga-site'
import {enrich} from 'orga-site/enrich'
import {toHast, toHastPage} from 'orga-to-hast'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'
import {folderWith} from '../../orga-files/test/folder.js'
import {readInstant} from '../dist/dates.js'
import {termsOf} from '../dist/static/browser/terms.js'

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

const library = {build, load, many, readInstant, termsOf, serialize, enrich, toHastPage}

testExpressions(new URL('transcripts/', import.meta.url), library, ({file, files, parse}) => ({
  built: 'index.org' in files && builtOnce(files),
  async enriched(text, options) {
    const tree = toHast(parse(text))
    await enrich(tree, {file, ...options})
    return serialize(tree)
  }
}))

test.run()
