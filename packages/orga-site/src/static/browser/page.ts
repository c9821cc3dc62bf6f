// What a script adds to the default layout. Search and previews are loaded when they are first used.

function setUpTheme(button: HTMLElement): void {
  const {dataset} = document.documentElement
  button.hidden = false
  button.addEventListener('click', () => {
    const usual = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
    // The second click returns to following the system.
    const other = usual === 'dark' ? 'light' : 'dark'
    dataset.theme = dataset.theme === other ? '' : other
    localStorage.setItem('orga-theme', dataset.theme)
  })
}

function setUpSearch(link: HTMLAnchorElement): void {
  function open(event: Event): void {
    event.preventDefault()
    import('./search.js')
      .then(({openSearch}) => openSearch(link))
      .catch(() => location.assign(link.href))
  }
  link.addEventListener('click', (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) open(event)
  })
  document.addEventListener('keydown', (event) => {
    const {key, ctrlKey, metaKey, target} = event
    const isTyping = (target as Element).closest('input, textarea, select, [contenteditable]')
    if (ctrlKey || metaKey ? key === 'k' : key === '/' && !isTyping) open(event)
  })
}

const PREVIEW_DELAY = 300

/** A link in the content that leads to a page of this site, or to a place on this page. */
function previewUrlOf(link: Element | null): URL | undefined {
  if (!link?.closest('main') || link.closest('.toc, .breadcrumbs, .siblings, .results, .nodes, h2'))
    return undefined
  // A link in a picture is an SVG element, whose `href` property is no string.
  const href = link.getAttribute('href') ?? ''
  const url = URL.canParse(href, location.href) ? new URL(href, location.href) : undefined
  const isPage = url?.origin === location.origin && /(\/|\.html)$/.test(url.pathname)
  return isPage && !link.matches('[data-footnote-backref]') ? url : undefined
}

function setUpPreviews(): void {
  let previews: Promise<typeof import('./preview.js')> | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let last: Element | null = null
  function moveTo(target: Element | null, delay = PREVIEW_DELAY): void {
    // The pointer may move onto the preview to scroll it.
    if (target?.closest('.preview')) return void clearTimeout(timer)
    const link = target?.closest('a[href]') ?? null
    if (link && link === last) return
    last = link
    clearTimeout(timer)
    timer = setTimeout(async () => {
      const url = previewUrlOf(link)
      if (url) previews ??= import('./preview.js')
      const loaded = await previews
      if (url && link && link === last) await loaded?.showPreview(link, url)
      else loaded?.hidePreview()
    }, delay)
  }
  document.addEventListener('pointerover', ({pointerType, target}) => {
    if (pointerType === 'mouse') moveTo(target as Element)
  })
  document.addEventListener('focusin', ({target}) => {
    if ((target as Element).matches(':focus-visible')) moveTo(target as Element)
  })
  document.addEventListener('keydown', ({key}) => key === 'Escape' && moveTo(null, 0))
  document.addEventListener('click', () => moveTo(null, 0))
  addEventListener('wheel', ({target}) => moveTo(target as Element, 0), {passive: true})
}

/** Marks the entry of the section that is being read. */
function setUpOutline(links: HTMLAnchorElement[]): void {
  const headings = links.map(({hash}) => document.getElementById(decodeURIComponent(hash.slice(1))))
  function mark(): void {
    const current = headings.findLastIndex(
      (heading) => heading && heading.getBoundingClientRect().top < innerHeight / 4
    )
    for (const [index, link] of links.entries())
      link.ariaCurrent = index === current ? 'location' : null
  }
  addEventListener('scroll', mark, {passive: true})
  mark()
}

const button = document.querySelector<HTMLElement>('.site .theme')
if (button) setUpTheme(button)
const search = document.querySelector<HTMLAnchorElement>('.site [data-search]')
if (search) setUpSearch(search)
setUpPreviews()
setUpOutline([...document.querySelectorAll<HTMLAnchorElement>('.outline a')])

export {}
