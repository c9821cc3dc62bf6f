// Serves a folder on this machine alone, and has its open pages reload when they are out of date.
import {once} from 'node:events'
import {createReadStream, existsSync, readFileSync, statSync} from 'node:fs'
import {createServer, type IncomingMessage, type Server, type ServerResponse} from 'node:http'
import {type AddressInfo, isIP} from 'node:net'
import {join} from 'node:path'
import {pipeline} from 'node:stream'
import {lookup} from 'mrmime'
import {describeError} from 'orga-files'
import {decodePath} from 'orga-links'

const HOST = '127.0.0.1'
const FIRST_PORT = 4000
const EVENTS = '/_orga/events'

/** A browser keeps only six connections to a host, so a page listens only while it is seen. */
const reloader = (version: string) => `<script>{
let events
const listen = () => {
  events?.close()
  if (document.hidden) return
  events = new EventSource('${EVENTS}')
  events.onmessage = ({data}) => data === '${version}' || location.reload()
}
document.addEventListener('visibilitychange', listen)
listen()
}</script>`

/**
 * Guards against DNS rebinding, by which a web page could read the notes under its own host name.
 */
function isLocal({headers: {host = ''}}: IncomingMessage): boolean {
  const name = host.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1')
  return isIP(name) > 0 || /(^|\.)localhost$/i.test(name)
}

const isFile = (path: string) => existsSync(path) && statSync(path).isFile()

/** Browsers ask for a part of a video in order to seek in it. */
function sendFile(path: string, {headers}: IncomingMessage, response: ServerResponse): void {
  const {size} = statSync(path)
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? '') ?? []
  const [start, end] = [Number(from), Math.min(to ? Number(to) : size, size - 1)]
  const isPart = start <= end
  response.writeHead(isPart ? 206 : 200, {
    'accept-ranges': 'bytes',
    'content-length': isPart ? end - start + 1 : size,
    ...(isPart && {'content-range': `bytes ${start}-${end}/${size}`})
  })
  // A failure closes the connection, which is all that can be done once the headers are out.
  pipeline(createReadStream(path, isPart ? {start, end} : {}), response, () => {})
}

async function listen(server: Server, port: number, isFixed: boolean): Promise<number> {
  try {
    await once(server.listen(port, HOST), 'listening')
    return (server.address() as AddressInfo).port
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    if (isFixed) throw new Error(`port ${port} is in use`)
    return listen(server, port + 1, false)
  }
}

/** Serves `folder` below the URL path `base`. Without a `port`, it takes a free one. */
export async function startServer(folder: string, base: string, port: number | undefined) {
  const prefix = decodePath(base)
  const listeners = new Set<ServerResponse>()
  let version = crypto.randomUUID()
  const announce = (response: ServerResponse) => response.write(`data: ${version}\n\n`)

  function respond(request: IncomingMessage, response: ServerResponse): unknown {
    const type = (name: string) =>
      response.setHeader('content-type', name.replace(/^text\/.*/, '$&; charset=utf-8'))
    const page = (status: number, html: string | Buffer) =>
      type('text/html')
        .writeHead(status)
        .end(Buffer.concat([Buffer.from(html), Buffer.from(reloader(version))]))
    const redirect = (location: string) => response.writeHead(302, {location}).end()

    response.setHeader('cache-control', 'no-store')
    if (!isLocal(request)) return response.writeHead(403).end('Open this site through localhost\n')
    const {pathname, search} = new URL(`http://${HOST}${request.url}`)
    if (pathname === EVENTS) {
      listeners.add(response.on('close', () => listeners.delete(response)))
      return announce(type('text/event-stream'))
    }
    const wanted = decodePath(pathname)
    if (!wanted.startsWith(prefix) && (wanted === '/' || `${wanted}/` === prefix))
      return redirect(encodeURI(prefix))
    // No name that starts with a dot is served, which also keeps `..` inside the folder.
    const isServed = wanted.startsWith(prefix) && !/[\\/]\./.test(wanted.slice(prefix.length - 1))
    const path = join(folder, wanted.slice(prefix.length))
    const index = join(path, 'index.html')
    const found =
      isServed && (wanted.endsWith('/') ? [index] : [path, index, `${path}.html`]).find(isFile)
    if (!found) {
      const own = join(folder, '404.html')
      return page(404, isFile(own) ? readFileSync(own) : '<!doctype html><title>Not found</title>')
    }
    if (found === index && !wanted.endsWith('/'))
      return redirect(`./${pathname.split('/').at(-1)}/${search}`)
    if (found.endsWith('.html')) return page(200, readFileSync(found))
    type(lookup(found) ?? 'application/octet-stream')
    return sendFile(found, request, response)
  }

  const server = createServer((request, response) => {
    try {
      respond(request, response)
    } catch (error) {
      response.statusCode = 500
      response.end(describeError(error))
    }
  })
  return {
    origin: `http://${HOST}:${await listen(server, port ?? FIRST_PORT, port !== undefined)}`,
    reload(): void {
      version = crypto.randomUUID()
      listeners.forEach(announce)
    },
    close(): void {
      server.close().closeAllConnections()
    }
  }
}
