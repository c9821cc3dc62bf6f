import {toPdf} from 'orga-run/latex'
import {latexFormat} from 'orga-to-latex'
import type {Converter} from './index.js'

const converter: Converter = (_, settings) => ({
  format: {...latexFormat, pageExtension: '.pdf'},
  isBinary: true,
  convert(document, {options, readBytes}) {
    const timeLimit = settings.timeLimit ?? (settings.limits === false ? Infinity : undefined)
    // The `handlers` of the settings make HTML.
    return toPdf(document, {...options, readBytes, timeLimit, handlers: {}})
  }
})

export default converter
