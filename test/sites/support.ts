import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {createServer} from 'node:net'
import {setTimeout} from 'node:timers/promises'
import {chromium} from 'playwright-core'

export const env = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true'
}

export const openBrowser = () =>
  chromium.launch({executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium'})

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  await once(server.close(), 'close')
  return String(port)
}

/** Wait until the answer at `url` matches, while a server starts or rebuilds. */
export async function until(url, pattern) {
  let text = ''
  for (let attempt = 0; attempt < 300; attempt++) {
    text = await fetch(url).then((response) => response.text(), String)
    if (pattern.test(text)) return text
    await setTimeout(200)
  }
  throw new Error(`${url} never matched ${pattern}; last: ${text.slice(0, 1000)}`)
}

/** Run a Node program for as long as `work` takes. */
export async function withServer(args, cwd, work) {
  const server = spawn(process.execPath, args, {cwd, env, stdio: ['pipe', 'ignore', 'inherit']})
  const ended = once(server, 'exit')
  try {
    await work()
  } finally {
    server.kill()
    await ended
  }
}
