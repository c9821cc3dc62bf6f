// LaTeX, as orga-export needs to know it.
import type {Format} from 'orga-export'
import {typography} from './languages.js'

/** What a document can set. As an option, each is a default, and the document's own lines win. */
export interface LatexSettings {
  /** `#+LATEX_CLASS`. Default: `article`, or `beamer` for slides. */
  latexClass: string
  /** `#+LATEX_CLASS_OPTIONS`, with the brackets. */
  latexClassOptions: string
  /** `#+LATEX_CLASS_PRE` */
  latexClassPre: string[]
  /** `#+LATEX_HEADER` */
  latexHeader: string[]
  /** `#+LATEX_HEADER_EXTRA` */
  latexHeaderExtra: string[]
  /** `#+LATEX_COMPILER`. Default: `pdflatex`, or `xelatex` where that lacks something. */
  latexCompiler: string
  /** `latex-use-sans` in `#+OPTIONS` */
  latexUseSans: boolean
  /** `H` in `#+OPTIONS`: the level of the headlines that are frames. Default: 1. */
  frameLevel: number
  /** `#+BEAMER_THEME`. Default: `default`. */
  beamerTheme: string
  /** `#+BEAMER_COLOR_THEME` */
  beamerColorTheme: string
  /** `#+BEAMER_FONT_THEME` */
  beamerFontTheme: string
  /** `#+BEAMER_INNER_THEME` */
  beamerInnerTheme: string
  /** `#+BEAMER_OUTER_THEME` */
  beamerOuterTheme: string
  /** `#+BEAMER_HEADER` */
  beamerHeader: string[]
}

const IMAGE = /\.(?:pdf|jpe?g|png|e?ps|tikz|pgf|svg)$/i

/** The description of LaTeX and Beamer for orga-export. A document's class decides between them. */
export const latexFormat: Readonly<Format<LatexSettings>> = {
  name: 'latex',
  aliases: ['tex', 'beamer'],
  keywords: ['LATEX', 'BEAMER'],
  properties: [
    'ALT_TITLE',
    'CUSTOM_ID',
    'ID',
    'UNNUMBERED',
    ...['ACT', 'COL', 'ENV', 'OPT', 'REF', 'SUBTITLE'].map((key) => `BEAMER_${key}`)
  ],
  settings: {
    latexClass: {keyword: 'LATEX_CLASS', default: ''},
    latexClassOptions: {keyword: 'LATEX_CLASS_OPTIONS', default: ''},
    latexClassPre: {keyword: 'LATEX_CLASS_PRE', default: []},
    latexHeader: {keyword: 'LATEX_HEADER', default: []},
    latexHeaderExtra: {keyword: 'LATEX_HEADER_EXTRA', default: []},
    latexCompiler: {keyword: 'LATEX_COMPILER', default: ''},
    latexUseSans: {option: 'latex-use-sans', default: false},
    frameLevel: {option: 'h', default: 1, values: ['number']},
    beamerTheme: {keyword: 'BEAMER_THEME', default: 'default'},
    beamerColorTheme: {keyword: 'BEAMER_COLOR_THEME', default: ''},
    beamerFontTheme: {keyword: 'BEAMER_FONT_THEME', default: ''},
    beamerInnerTheme: {keyword: 'BEAMER_INNER_THEME', default: ''},
    beamerOuterTheme: {keyword: 'BEAMER_OUTER_THEME', default: ''},
    beamerHeader: {keyword: 'BEAMER_HEADER', default: []}
  },
  defaults: {sectionNumbers: true, toc: true},
  isImage: ({type, path}) => /^(?:file|attachment)$/i.test(type) && IMAGE.test(path),
  typography,
  pageExtension: '.tex'
}
