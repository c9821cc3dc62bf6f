// The size of each library in a browser, with all that it depends on.

import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {buildSync} from 'esbuild'
import {root} from '../scripts/packages.js'
import {report} from './measure.js'

export const LIBRARIES = [
  'ast',
  'parse',
  'stringify',
  'links',
  'table',
  'babel',
  'query',
  'export',
  'cite',
  'to-hast',
  'to-mdast',
  'edit',
  'merge'
]

const locate = (name) =>
  createRequire(new URL(`packages/orga-${name}/package.json`, root)).resolve(`orga-${name}`)

/** A minified script that sets `orga.parse`, `orga.toHast` and so on to each package's exports. */
export function bundle(names) {
  const contents = names
    .map(
      (name) =>
        `export * as ${name.replace(/-(.)/, (_, letter) => letter.toUpperCase())} from ${JSON.stringify(locate(name))}`
    )
    .join('\n')
  const stdin = {contents, resolveDir: fileURLToPath(root)}
  return buildSync({
    stdin,
    bundle: true,
    minify: true,
    globalName: 'orga',
    charset: 'utf8',
    write: false
  }).outputFiles[0].text
}

export default function sizes() {
  const rows = [['parse', 'stringify'], ...LIBRARIES.map((name) => [name])].map((names) => [
    names.map((name) => `orga-${name}`).join(' + '),
    `${(gzipSync(bundle(names), {level: 9}).length / 1000).toFixed(1)} kB`
  ])
  report('Bundles, minified and gzipped', rows)
}
