import {mkdtempSync, realpathSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, posix} from 'node:path'
import {createBuilder} from 'orga-site'
import {describeError, isInside} from 'orga-site/internal'
import {createServer} from 'vite'
import {defineCommand, UsageError} from '../command.js'
import {buildAndReport, SITE_FLAGS, siteOptions} from '../site-flags.js'

export default defineCommand({
  operands: 'SRC',
  flags: {
    port: {value: 'N', help: 'Listen on this port (default: 4000, or the next free one)'},
    ...SITE_FLAGS
  },
  async run([source, more], values) {
    if (!source || more) throw new UsageError('expected one folder')
    if (values.port && !/^\d{1,5}$/.test(values.port)) throw new UsageError('--port takes a number')
    const out = realpathSync(mkdtempSync(join(tmpdir(), 'orga-serve-')))
    process.on('exit', () => rmSync(out, {recursive: true, force: true}))
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit())
    const options = await siteOptions(values)
    // Vite's own `base` would be added to the URLs a second time.
    const base = posix.join('/', options.base ?? new URL(options.url ?? 'file:').pathname, '/')
    const builder = createBuilder(source, join(out, base), options)
    await buildAndReport(builder, source)

    const server = await createServer({
      root: out,
      configFile: false,
      envDir: false,
      publicDir: false,
      appType: 'mpa',
      logLevel: 'error',
      // No configuration above the folder may be found and run.
      css: {postcss: {}},
      optimizeDeps: {noDiscovery: true},
      server: {
        host: '127.0.0.1',
        port: Number(values.port ?? 4000),
        strictPort: Boolean(values.port),
        fs: {allow: [out]}
      }
    })
    const folder = realpathSync(source)
    const rebuild = async () => {
      await buildAndReport(builder, source).catch((error) =>
        console.error(`orga: ${describeError(error)}`)
      )
      server.ws.send({type: 'full-reload'})
    }
    let timer: NodeJS.Timeout | undefined
    server.watcher.add(folder).on('all', (_, path) => {
      // Editors leave lock and backup files as one types.
      if (!isInside(folder, path) || isInside(out, path) || /[\\/]\.?#[^\\/]*$|~$/.test(path))
        return
      clearTimeout(timer)
      timer = setTimeout(rebuild, 50)
    })
    await server.listen()
    console.error(`Serving at ${server.resolvedUrls?.local[0]}${base.slice(1)}`)
    return true
  }
})
