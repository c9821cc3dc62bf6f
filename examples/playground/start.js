// Serves the playground on this computer, or writes it to a folder for any static host.
import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {build, context} from 'esbuild'

const options = {
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['src/index.html', 'src/style.css', 'src/main.js', 'src/worker.js'],
  loader: {'.html': 'copy', '.org': 'text'},
  // With the condition `browser` alone, one of remark's dependencies would need a `document`.
  conditions: ['worker'],
  bundle: true,
  minify: true,
  outdir: 'dist'
}

try {
  const {out, port} = parseArgs({options: {out: {type: 'string'}, port: {type: 'string'}}}).values
  if (out) {
    // npm runs a script in the project's root, and keeps the user's folder in `INIT_CWD`.
    const outdir = resolve(process.env.INIT_CWD ?? '', out)
    await build({...options, outdir})
    console.log(`The playground is in ${outdir}`)
  } else {
    const bundler = await context({...options, write: false})
    await bundler.rebuild()
    const server = await bundler.serve({host: '127.0.0.1', ...(port && {port: Number(port)})})
    console.log(`The playground is at http://127.0.0.1:${server.port}/ (Ctrl-C stops it)`)
  }
} catch (error) {
  console.error(`Cannot start the playground: ${error.message}`)
  process.exit(1)
}
