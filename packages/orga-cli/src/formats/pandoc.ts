// The formats that Pandoc writes, and Pandoc's own tree.
import {readFileSync} from 'node:fs'
import {extname} from 'node:path'
import {findPandoc} from 'orga-run/pandoc'
import {pandocFormat, stringifyPandoc, type TargetName, toPandoc} from 'orga-to-pandoc'
import {UsageError} from '../command.js'
import type {Conversion} from '../converting/convert.js'
import {programLimits} from '../settings/limits.js'
import type {Converter} from './index.js'

/** Pandoc's JSON tree. It needs no Pandoc, but uses the version of one that is installed. */
async function tree(): Promise<Conversion> {
  const pandoc = await findPandoc().catch((error) => {
    if (error?.code !== 'missing-program') throw error
  })
  const own = {apiVersion: pandoc?.apiVersion, handlers: {}}
  return {
    format: pandocFormat(),
    convert: (document, {options}) => stringifyPandoc(toPandoc(document, {...options, ...own}))
  }
}

function readReference(path: string, to: TargetName): Uint8Array {
  const fits = to === 'docx' ? /^\.do[ct]x$/i : /^\.o[dt]t$/i
  if (!fits.test(extname(path)))
    throw new UsageError(`--reference-doc needs a .${to} file, not \`${path}\``)
  return readFileSync(path)
}

const converter: Converter = async (request, settings) => {
  if (request.to === 'pandoc') return tree()
  // The table of formats has no other names for this module.
  const to = request.to as TargetName
  const reference = request['reference-doc']
  const referenceDoc = reference === undefined ? undefined : readReference(reference, to)
  const {apiVersion, write} = await findPandoc(to)
  const isBinary = to === 'docx' || to === 'odt' || to === 'epub'
  return {
    format: pandocFormat(to),
    isBinary,
    startsProgram: true,
    inputs: reference === undefined ? [] : [reference],
    async convert(document, {options, readBytes}) {
      const {file, allowDangerousHtml} = options
      const allowDangerousRaw = options.allowDangerousRaw || (to === 'epub' && allowDangerousHtml)
      // The `handlers` of the settings make HTML.
      const converted = toPandoc(document, {
        ...options,
        to,
        apiVersion,
        allowDangerousRaw,
        handlers: {}
      })
      const {timeLimit} = programLimits(settings)
      const bytes = await write(converted, {to, file, readBytes, referenceDoc, timeLimit})
      // Without a title, Pandoc's template for plain text starts with empty lines.
      return isBinary ? bytes : new TextDecoder().decode(bytes).replace(/^\n+/, '')
    }
  }
}

export default converter
