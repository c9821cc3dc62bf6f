import mathStyle from 'temml/dist/Temml-Local.css' with {type: 'text'}
import {element} from '../dom.js'

/** Shows the HTML as a page. The sandbox allows no script, form or pop-up in it. */
export function createPreview({select}) {
  const node = element('iframe', {title: 'Preview', srcdoc: '<!doctype html>'})
  // Only this lets the playground write into the frame. It must never be joined by `allow-scripts`.
  node.setAttribute('sandbox', 'allow-same-origin')
  const loaded = new Promise((resolve) => {
    node.onload = () => resolve(node.contentDocument)
  })

  function follow(page, href) {
    if (href.startsWith('#'))
      page.getElementById(decodeURIComponent(href.slice(1)))?.scrollIntoView()
    else if (/^https?:/i.test(href)) window.open(href, '_blank', 'noopener,noreferrer')
  }

  loaded.then((page) =>
    page.addEventListener('click', (event) => {
      const link = event.target.closest('a[href]')
      const source = event.target.closest('[data-from]')?.dataset
      if (link) {
        event.preventDefault()
        follow(page, link.getAttribute('href'))
      } else if (source) select({from: Number(source.from), to: Number(source.to)})
    })
  )

  return {
    label: 'Preview',
    node,
    async show(html) {
      const page = await loaded
      const {documentElement} = page
      const {scrollTop} = documentElement
      documentElement.innerHTML = html
      page.head.append(element('style', {}, mathStyle))
      documentElement.scrollTop = scrollTop
    }
  }
}
