import {latexFormat, toLatex} from 'orga-to-latex'
import type {Converter} from './index.js'

const converter: Converter = ({to, isFragment}) => ({
  format: latexFormat,
  convert(document, {options}) {
    const beamer = to === 'beamer' || undefined
    // The `handlers` of the settings make HTML.
    return toLatex(document, {...options, beamer, standalone: !isFragment, handlers: {}})
  }
})

export default converter
