// Runs the scripts of a built site on happy-dom. Requests are answered from the site's files, and
// timers and frames pass only when a test says so. Layout and painting are left to test/sites.
import {existsSync, readFileSync} from 'node:fs'
import {register} from 'node:module'
import {join} from 'node:path'
import {Window} from 'happy-dom'
import {createBuilder} from 'orga-site'
import {folderWith} from '../../orga-files/test/folder.js'

const SCRIPTS = new URL('../dist/static/browser/', import.meta.url)

/** Each visit gets new modules, because a script passes its query on to those that it imports. */
function resolve(specifier, context, next) {
  const [query] = /\?visit=\d+$/.exec(context.parentURL) ?? []
  if (!query) return next(specifier, context)
  if (!specifier.endsWith('/d3-force.js'))
    return {url: new URL(specifier + query, context.parentURL).href, shortCircuit: true}
  return {url: `data:text/javascript,loadD3()//${query.slice(1)}`, shortCircuit: true}
}
register(`data:text/javascript,export ${encodeURIComponent(String(resolve))}`)

/** Builds a site, and returns its folder. */
export async function publish(files, options = {}) {
  const out = folderWith({})
  await createBuilder(folderWith(files), out, {name: 'Site', ...options}).build()
  return out
}

/** Waits until the scripts have handled all answers to their requests. */
export const settle = () => new Promise(setImmediate)

/** A list of callbacks that are set and cleared like timers. */
function createQueue() {
  const waiting = new Map()
  let count = 0
  return {
    waiting,
    set(run, delay) {
      waiting.set(++count, {run, delay})
      return count
    },
    clear: (id) => waiting.delete(id),
    /** Calls those that wait, and returns their results. */
    run() {
      const due = [...waiting.values()]
      waiting.clear()
      return due.map(({run}) => run())
    }
  }
}

let visits = 0

/**
 * Opens a page of a site, and passes it to `task`. The page's scripts are run by `page.load(name)`.
 * `page.media` has the media queries that match, and `page.answer` can replace a response.
 */
export async function visit(site, address, task) {
  const fileOf = (path) => join(site, decodeURIComponent(path).replace(/\/$/, '/index.html'))
  const window = new Window({
    url: `https://site.invalid${address}`,
    settings: {
      disableCSSFileLoading: true,
      disableJavaScriptFileLoading: true,
      disableIframePageLoading: true,
      handleDisabledFileLoadingAsSuccess: true,
      navigation: {disableMainFrameNavigation: true, disableChildFrameNavigation: true}
    }
  })
  const {document, location} = window
  document.write(readFileSync(fileOf(location.pathname), 'utf8'))
  const query = `?visit=${++visits}`
  const [timers, frames] = [createQueue(), createQueue()]
  const page = {
    ...{window, document, timers, frames, requests: [], followed: [], media: [], observers: []},
    answer: (_path, usual) => usual,
    load: (name) => import(new URL(name + query, SCRIPTS).href),
    find: (selector) => document.querySelector(selector),
    texts: (selector) => Array.from(document.querySelectorAll(selector), (it) => it.textContent),
    /** Sends an event. Returns whether a script has prevented what the browser would do. */
    fire(target, type, fields = {}) {
      const event = new window.Event(type, {bubbles: true, cancelable: true})
      for (const [key, value] of Object.entries(fields)) Object.defineProperty(event, key, {value})
      target.dispatchEvent(event)
      return event.defaultPrevented
    }
  }

  async function fetch(url, {cache = 'default'} = {}) {
    const path = String(url).replace(SCRIPTS.href, '/_orga/').replace(location.origin, '')
    page.requests.push(`${path} ${cache}`)
    const ok = existsSync(fileOf(path))
    const body = readFileSync(fileOf(ok ? path : '/404.html'), 'utf8')
    const headers = new Map([['content-type', path.endsWith('.json') ? 'json' : 'text/html']])
    const [text, json] = [async () => body, async () => JSON.parse(body)]
    return page.answer(path, {ok, headers, text, json})
  }

  class Observer {
    constructor(notify) {
      this.observe = (target, options) => page.observers.push({target, options, notify})
    }
  }

  window.HTMLAnchorElement.prototype.click = function () {
    page.followed.push(this.getAttribute('href'))
  }
  const globals = {
    ...{document, location, fetch, innerHeight: 800, devicePixelRatio: 2, d3: undefined},
    ...{DOMParser: window.DOMParser, history: window.history, localStorage: window.localStorage},
    ...{setTimeout: timers.set, clearTimeout: timers.clear, setInterval: () => 0},
    ...{requestAnimationFrame: frames.set, cancelAnimationFrame: frames.clear},
    ...{ResizeObserver: Observer, MutationObserver: Observer},
    window: {requestAnimationFrame: frames.set},
    addEventListener: window.addEventListener.bind(window),
    matchMedia: (text) => ({matches: page.media.includes(text)}),
    getComputedStyle: () => ({
      color: 'ink',
      caretColor: 'accent',
      backgroundColor: 'paper',
      fontFamily: 'serif'
    }),
    loadD3() {
      new Function(readFileSync(fileOf('/_orga/d3-force.js'), 'utf8'))()
      page.onD3?.(globalThis.d3)
    }
  }
  const before = Object.getOwnPropertyDescriptors(globalThis)
  for (const [name, value] of Object.entries(globals))
    Object.defineProperty(globalThis, name, {value, configurable: true, writable: true})
  try {
    await task(page)
  } finally {
    for (const name of Object.keys(globals)) {
      if (before[name]) Object.defineProperty(globalThis, name, before[name])
      else delete globalThis[name]
    }
    await window.happyDOM.close()
  }
}
