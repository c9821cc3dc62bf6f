import {toHtml as serialize} from 'hast-util-to-html'
import {htmlFormat, toHastPage, toHtml} from 'orga-to-hast'
import {UsageError} from '../command.js'
import type {Conversion} from '../converting/convert.js'
import {themeOf} from '../settings/init-flags.js'
import type {Settings} from '../settings/types.js'
import type {Request} from './index.js'

export default function html(request: Omit<Request, 'to'>, settings: Settings): Conversion {
  const {standalone, css, theme} = request
  if (css && !standalone) throw new UsageError('--css needs --standalone')
  if (theme && !standalone) throw new UsageError('--theme needs --standalone')
  const style = themeOf(request, settings)
  return {
    format: htmlFormat,
    async convert(document, {options}) {
      if (!standalone) return `${toHtml(document, options)}\n`
      const page = toHastPage(document, {...options, css, style})
      await (await import('orga-site/enrich')).enrich(page, options)
      return `${serialize(page, {allowDangerousHtml: options.allowDangerousHtml})}\n`
    }
  }
}
