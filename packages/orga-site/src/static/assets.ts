// The stylesheets and scripts of a site. A page links those that it needs.
import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {stylesheet} from 'orga-to-hast'
import {enrichStylesheet} from '../enrich/index.js'
import {themeFile} from '../theme.js'

const SCRIPTS = new URL('browser/', import.meta.url)

/** Returns the browser builds of d3-force and its dependencies, which define the global `d3`. */
function forceLibrary(): string {
  const {resolve} = createRequire(createRequire(import.meta.url).resolve('d3-force'))
  return ['d3-dispatch', 'd3-quadtree', 'd3-timer', 'd3-force']
    .map((name) => readFileSync(join(resolve(name), `../../dist/${name}.min.js`), 'utf8'))
    .join('\n')
}

/** Applies the reader's theme. It is no module, because it must run before the page is drawn. */
const THEME = `try { document.documentElement.dataset.theme = localStorage.getItem('orga-theme') ?? '' } catch {}\n`

/** Returns the files for `_orga/` by name. `css` replaces the built-in stylesheet. */
export function themeAssets(css: string | undefined): Record<string, () => string> {
  const scripts = readdirSync(SCRIPTS).filter((name) => name.endsWith('.js'))
  return {
    'style.css': () => css ?? stylesheet + themeFile('site.css'),
    // Rules in a layer lose to every rule of the author's stylesheet.
    'parts.css': () =>
      `@layer orga {\n${themeFile('parts.css')}${enrichStylesheet({math: false})}}\n`,
    'math.css': () => enrichStylesheet({highlight: false}),
    'theme.js': () => THEME,
    'd3-force.js': forceLibrary,
    ...Object.fromEntries(
      scripts.map((name) => [name, () => readFileSync(new URL(name, SCRIPTS), 'utf8')])
    )
  }
}
