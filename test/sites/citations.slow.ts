// Each host loads orga's modules in its own way, and citations are loaded only when they are needed.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {examples, projectWith} from './support.js'

const ROUTE = 'src/pages/notes/[...slug].astro'

const NOTES = {
  'package.json': '{"type": "module"}',
  'notes/a.org': '#+CITE_EXPORT: csl apa\nMills turn [cite:@moss p. 7].\n#+PRINT_BIBLIOGRAPHY:',
  'notes/refs.bib': `@book{moss, author={Moss, Edda}, title={Tidal Mills}, year=2011}
@book{other, title={Uncited}}`
}

const OPTIONS = "{folder: 'notes', bibliography: 'notes/refs.bib'}"

const HOSTS = {
  astro: {
    [ROUTE]: readFileSync(join(examples, 'astro', ROUTE)),
    'src/content.config.js': `import {defineCollection} from 'astro:content'
import orga from 'orga-site/astro'
export const collections = {notes: defineCollection({loader: orga(${OPTIONS})})}`
  },
  vite: {
    'vite.config.js': `import orga from 'orga-site/vite'\nexport default {plugins: [orga(${OPTIONS})]}`,
    'index.html': '<body><script type="module" src="/main.js"></script>',
    'main.js': "import {html} from './notes/a.org'\ndocument.body.innerHTML = html"
  },
  eleventy: {
    'eleventy.config.js': `import orga from 'orga-site/eleventy'
export default function (config) {
  config.addPlugin(orga, ${OPTIONS})
  return {dir: {input: 'notes', output: 'dist'}}
}`
  }
}

for (const [host, files] of Object.entries(HOSTS)) {
  test(`${host} formats citations, and publishes no entry that is not cited`, () => {
    const project = projectWith(host, {...NOTES, ...files})
    const all = Object.values(project.build(...(host === 'eleventy' ? [] : ['build']))).join()
    assert.match(all, 'Mills turn (Moss, 2011, p. 7).')
    assert.match(all, 'Moss, E. (2011). <em>Tidal Mills</em>.')
    assert.not.match(all, 'Uncited')
  })
}

test.run()
