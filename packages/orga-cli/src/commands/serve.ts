import {mkdtempSync, realpathSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {basename, join, posix} from 'node:path'
import {watch} from 'chokidar'
import {createBuilder} from 'orga-site'
import {defineCommand, UsageError} from '../command.js'
import {buildAndReport, SITE_FLAGS, siteOptions} from '../site/building.js'
import {startServer} from '../site/server.js'
import {tell} from '../terminal/print.js'
import {reportFailure} from '../terminal/report.js'

/** Saving a file is several events, which should make one build. */
const SETTLE_MS = 50

/** No page is made from these: Emacs's locks, autosaves and backups, Git's files and packages. */
const UNWATCHED = /^\.?#|~$|^\.git$|^node_modules$/

export default defineCommand({
  operands: 'SRC',
  flags: {
    port: {value: 'N', help: 'Listen on this port (default: 4000, or the next free one)'},
    ...SITE_FLAGS
  },
  async run([source, more], {port, ...values}, settings) {
    if (!source || more) throw new UsageError('expected one folder')
    if (port && !(/^\d+$/.test(port) && Number(port) < 65_536))
      throw new UsageError('--port takes a number up to 65535')
    const out = realpathSync(mkdtempSync(join(tmpdir(), 'orga-serve-')))
    process.on('exit', () => rmSync(out, {recursive: true, force: true}))
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit())
    const options = await siteOptions(values, settings)
    const builder = createBuilder(source, out, options)
    const base = posix.join('/', options.base ?? new URL(options.url || 'file:').pathname, '/')

    // The server and the watcher are ready before the first build, so that no edit is missed.
    const server = await startServer(out, base, port ? Number(port) : undefined)
    const rebuild = () => buildAndReport(builder, source).then(server.reload, reportFailure)
    let timer: NodeJS.Timeout | undefined
    const folder = realpathSync(source)
    const watcher = watch(folder, {
      ignored: (path) => path === out || (path !== folder && UNWATCHED.test(basename(path))),
      ignoreInitial: true,
      ignorePermissionErrors: true,
      followSymlinks: false
    })
    watcher.on('error', reportFailure).on('all', () => {
      clearTimeout(timer)
      timer = setTimeout(rebuild, SETTLE_MS)
    })
    await new Promise<void>((resolve) => watcher.once('ready', resolve))
    try {
      await buildAndReport(builder, source)
    } catch (error) {
      // There is no site to serve, and these would keep the process alive.
      clearTimeout(timer)
      server.close()
      await watcher.close()
      throw error
    }
    server.reload()
    tell(`Serving at ${server.origin}${base}`)
    return true
  }
})
