import {toPdf} from 'orga-run/latex'
import {latexFormat} from 'orga-to-latex'
import {programLimits} from '../settings/limits.js'
import type {Converter} from './index.js'

const converter: Converter = (_, settings) => ({
  format: {...latexFormat, pageExtension: '.pdf'},
  isBinary: true,
  startsProgram: true,
  convert(document, {options, readBytes}) {
    const {timeLimit} = programLimits(settings)
    // The `handlers` of the settings make HTML.
    return toPdf(document, {...options, readBytes, timeLimit, handlers: {}})
  }
})

export default converter
