// Loading some 160 small modules would be half of the time that `orga html` takes on a small file,
// so the project's own are joined into one. Other people's code stays in its packages.
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'
import {root} from './packages.js'

const keepApart = {
  name: 'keep-apart',
  setup({onResolve}) {
    onResolve({filter: /^[^./]/}, ({path, kind}) => ({
      external: kind !== 'entry-point' && !/^orga-(?!site)/.test(path)
    }))
    // `main.js` must meet the same `UsageError`.
    onResolve({filter: /\/command\.js$/}, () => ({path: '../command.js', external: true}))
  }
}

await build({
  absWorkingDir: fileURLToPath(root),
  entryPoints: ['./packages/orga-cli/dist/commands/html.js'],
  outfile: 'packages/orga-cli/dist/commands/html.bundle.js',
  bundle: true,
  format: 'esm',
  platform: 'node',
  plugins: [keepApart]
})
