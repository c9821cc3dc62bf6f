// What `build` and `serve` have in common.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Builder, BuildOptions} from 'orga-site'
import type {Flags, Values} from '../command.js'
import {allowHtmlFlag, CITATION_FLAGS, COMMON_FLAGS, IGNORE_FLAG, SETUP_FLAG} from '../flags.js'
import {THEME_FLAG, themeOf} from '../settings/init-flags.js'
import {loadPlugins} from '../settings/plugins.js'
import type {Settings} from '../settings/types.js'
import {tell} from '../terminal/print.js'
import {count, isError, reportFile} from '../terminal/report.js'
import {tuneForLittleMemory, tuneForShortRun} from '../v8-flags.js'

export const SITE_FLAGS = {
  name: {
    value: 'TEXT',
    help: "The site's name (default: the title of index.org)",
    set: (name) => ({name})
  },
  url: {
    value: 'URL',
    help: 'The public URL of the site, for the feed and the sitemap',
    set: (url) => ({url})
  },
  base: {
    value: 'PATH',
    help: 'The path that all URLs start with (default: that of --url)',
    set: (base) => ({base})
  },
  'html-urls': {help: 'Make /a.html in place of /a/', set: () => ({urlStyle: 'html'})},
  tag: {
    value: 'TAGS',
    help: 'Publish only pages with one of these tags, separated by commas',
    set: (tags) => ({publishTags: tags.split(',')})
  },
  drafts: {help: 'Publish drafts too', set: () => ({drafts: true})},
  css: {
    value: 'FILE',
    help: 'Use this stylesheet in place of the built-in one',
    set: (path) => ({css: path && readFileSync(path, 'utf8')})
  },
  ...THEME_FLAG,
  language: {
    value: 'CODE',
    help: "The site's language (default: that of index.org, or of most pages)",
    set: (language) => ({language})
  },
  static: {
    value: 'FOLDER',
    help: "Copy this folder of SRC to the site's root (default: static)",
    set: (staticFolder) => ({staticFolder})
  },
  shiki: {help: 'Highlight code with Shiki, which is slower', set: () => ({highlight: 'shiki'})},
  ...allowHtmlFlag('raw HTML and all attributes'),
  ...CITATION_FLAGS,
  ...SETUP_FLAG,
  ...IGNORE_FLAG,
  ...COMMON_FLAGS
} satisfies Flags

export async function siteOptions(
  values: Values<typeof SITE_FLAGS>,
  settings: Settings
): Promise<BuildOptions> {
  const {plugins, orgPlugins = []} = settings
  const css = themeOf(values, settings) ?? settings.css
  return {...settings, css, orgPlugins: [...orgPlugins, ...(await loadPlugins(plugins))]}
}

const CLEAR_LINE = '\r\x1b[K'

/**
 * Shows the progress of a slow build: in one line on a terminal, and otherwise every five seconds.
 */
function showProgress(): {step(done: number, total: number): void; end(): void} {
  const {isTTY} = process.stderr
  let next = performance.now() + (isTTY ? 300 : 5000)
  let isShown = false
  return {
    step(done, total) {
      if (performance.now() < next) return
      next = performance.now() + (isTTY ? 100 : 5000)
      isShown = isTTY
      const line = `${done} of ${count(total, 'file')}`
      process.stderr.write(isTTY ? CLEAR_LINE + line : `${line}\n`)
    },
    end: () => void (isShown && process.stderr.write(CLEAR_LINE))
  }
}

/** From this many files on, memory matters more than the time that it takes to collect garbage. */
const LARGE = 2000

export async function buildAndReport(
  builder: Builder,
  source: string
): Promise<{errors: number; broken: number}> {
  const start = performance.now()
  const progress = showProgress()
  let isTuned = false
  const {pages, problems} = await builder
    .build((done, total) => {
      if (!isTuned) (total < LARGE ? tuneForShortRun : tuneForLittleMemory)()
      isTuned = true
      progress.step(done, total)
    })
    .finally(progress.end)
  const messages = problems.flatMap((file) => {
    reportFile({path: join(source, file.path), messages: file.messages})
    return file.messages
  })
  const broken = messages.filter(({ruleId}) => ruleId === 'broken-link').length
  const errors = messages.filter(isError).length
  const seconds = ((performance.now() - start) / 1000).toFixed(1)
  tell(
    `${count(pages.length, 'page')} in ${seconds} s; ${count(broken, 'broken link')}, ${count(errors, 'error')}`
  )
  return {errors, broken}
}
