import {toHtml as serialize} from 'hast-util-to-html'
import {htmlFormat, toHastPage, toHtml} from 'orga-to-hast'
import {UsageError} from '../command.js'
import type {Conversion} from '../convert.js'
import type {Request} from './index.js'

export default function html({standalone, css}: Omit<Request, 'to'>): Conversion {
  if (css && !standalone) throw new UsageError('--css needs --standalone')
  return {
    format: htmlFormat,
    async convert(document, {options}) {
      if (!standalone) return `${toHtml(document, options)}\n`
      const page = toHastPage(document, {...options, css})
      await (await import('orga-site/enrich')).enrich(page, options)
      return `${serialize(page, {allowDangerousHtml: options.allowDangerousHtml})}\n`
    }
  }
}
