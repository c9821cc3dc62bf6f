// Shows the start of the page or section that a link leads to.
import {create, fetchPage} from './dom.js'

/** The navigation, and any element that could run, load or restyle something. */
const LEFT_OUT =
  'nav, .backlinks, script, style, link, meta, base, iframe, object, embed, audio, video, form, dialog, search'

const GAP = 8

const pages = new Map<string, Promise<Document | undefined>>()
const box = create('div', {className: 'preview', role: 'tooltip', id: 'orga-preview', hidden: true})
let current: Element | undefined

function pageAt(url: URL): Promise<Document | undefined> {
  if (url.pathname === location.pathname) return Promise.resolve(document)
  const page = pages.get(url.pathname) ?? fetchPage(url.pathname).catch(() => undefined)
  pages.set(url.pathname, page)
  return page
}

function excerptOf(page: Document, {hash}: URL): Element | undefined {
  const main = page.querySelector('main#orga-content')
  const target = page.getElementById(decodeURIComponent(hash.slice(1)))
  const part = target?.closest('.math, figure, table, li, p, div, section') ?? main
  if (!main || !part) return undefined
  // The copy is cleaned in a document that loads and runs nothing.
  const copy = document.implementation.createHTMLDocument().importNode(part, true)
  for (const element of copy.querySelectorAll(LEFT_OUT)) element.remove()
  for (const element of [copy, ...copy.querySelectorAll('*')]) {
    for (const name of element.getAttributeNames())
      if (/^(id|name|on.*)$/.test(name)) element.removeAttribute(name)
  }
  return create('div', {inert: true}, ...(part.matches('main, li') ? copy.childNodes : [copy]))
}

function place(link: Element): void {
  const {left, top, bottom} = link.getBoundingClientRect()
  const {offsetWidth: width, offsetHeight: height} = box
  const {clientWidth, clientHeight} = document.documentElement
  const isBelow = bottom + height + GAP <= clientHeight || top < height + GAP
  box.style.left = `${Math.max(GAP, Math.min(left, clientWidth - width - GAP))}px`
  box.style.top = `${isBelow ? bottom + GAP : top - height - GAP}px`
}

export function hidePreview(): void {
  if (current?.getAttribute('aria-describedby') === box.id)
    current.removeAttribute('aria-describedby')
  current = undefined
  box.hidden = true
}

export async function showPreview(link: Element, url: URL): Promise<void> {
  hidePreview()
  current = link
  const page = await pageAt(url)
  const excerpt = page && current === link ? excerptOf(page, url) : undefined
  if (!excerpt?.textContent?.trim()) return
  const mathStyles = new URL('math.css', import.meta.url)
  if (excerpt.querySelector('math') && !document.querySelector('link[href$="_orga/math.css"]'))
    document.head.append(create('link', {rel: 'stylesheet', href: mathStyles.href}))
  box.replaceChildren(excerpt)
  box.hidden = false
  document.body.append(box)
  if (!link.hasAttribute('aria-describedby')) link.setAttribute('aria-describedby', box.id)
  place(link)
}
