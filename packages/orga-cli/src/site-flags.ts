// What `build` and `serve` have in common.
import {readFileSync, realpathSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Builder, BuildOptions} from 'orga-site'
import type {Values} from './command.js'
import {READING_FLAGS, syntaxOf} from './documents.js'
import {count, formatMessage, sortedMessages} from './report.js'

const {root: _, ...reading} = READING_FLAGS

export const SITE_FLAGS = {
  name: {value: 'TEXT', help: "The site's name (default: the title of index.org)"},
  url: {value: 'URL', help: 'Where the site will be, for the feed and the sitemap'},
  base: {value: 'PATH', help: 'The path that all URLs start with (default: that of --url)'},
  'html-urls': {help: 'Make /a.html in place of /a/'},
  tag: {value: 'TAGS', help: 'Publish only pages with one of these tags, separated by commas'},
  drafts: {help: 'Publish drafts too'},
  css: {value: 'FILE', help: 'Use this stylesheet in place of the built-in one'},
  config: {
    value: 'FILE',
    help: 'A module whose default export has options, such as a layout or plugins'
  },
  'allow-html': {help: 'Keep raw HTML and all attributes; only for files that you trust'},
  ...reading
}

const defined = <Fields extends object>(fields: Fields): Partial<Fields> =>
  Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined)
  ) as Partial<Fields>

export async function siteOptions(values: Values<typeof SITE_FLAGS>): Promise<BuildOptions> {
  const {name, url, base, drafts, encoding} = values
  const config: BuildOptions = values.config
    ? ((await import(pathToFileURL(realpathSync(values.config)).href)).default ?? {})
    : {}
  const flags: BuildOptions = {
    name,
    url,
    base,
    drafts,
    encoding,
    urlStyle: values['html-urls'] ? 'html' : undefined,
    publishTags: values.tag?.split(','),
    css: values.css && readFileSync(values.css, 'utf8'),
    allowDangerousHtml: values['allow-html'],
    syntax: {...config.syntax, ...defined(syntaxOf(values))}
  }
  return {...config, ...defined(flags)}
}

/** A quick build is silent, a slow one says every second or two how far it is. */
function showProgress(): (done: number, total: number) => void {
  let next = performance.now() + 1000
  return (done, total) => {
    if (performance.now() < next) return
    next = performance.now() + (process.stderr.isTTY ? 100 : 2000)
    process.stderr.write(`${done} of ${count(total, 'file')}${process.stderr.isTTY ? '\r' : '\n'}`)
  }
}

export async function buildAndReport(
  builder: Builder,
  source: string
): Promise<{errors: number; broken: number}> {
  const start = performance.now()
  const {pages, problems} = await builder.build(showProgress())
  const messages = problems.flatMap((file) => {
    const path = join(source, file.path)
    for (const message of sortedMessages(file)) console.error(formatMessage({path}, message))
    return file.messages
  })
  const broken = messages.filter(({ruleId}) => ruleId === 'broken-link').length
  const errors = messages.filter(({fatal}) => fatal).length
  const seconds = ((performance.now() - start) / 1000).toFixed(1)
  console.error(
    `${count(pages.length, 'page')} in ${seconds} s; ${count(broken, 'broken link')}, ${count(errors, 'error')}`
  )
  return {errors, broken}
}
