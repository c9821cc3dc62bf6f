// What `#+LATEX_CLASS` stands for.

export interface LatexClass {
  /** The start of the preamble: the `\documentclass` line, and whatever else you like. */
  preamble: string
  /** The command for each level of headlines, without its backslash. Default: an article's. */
  sections?: readonly string[] | undefined
  /** Whether the usual packages are loaded after `preamble`. Default: `true`. */
  defaultPackages?: boolean | undefined
}

const ARTICLE = ['section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph']
const BOOK = ['part', 'chapter', 'section', 'subsection', 'subsubsection']

export const CLASSES = {
  article: {preamble: '\\documentclass[11pt]{article}'},
  report: {preamble: '\\documentclass[11pt]{report}', sections: BOOK},
  book: {preamble: '\\documentclass[11pt]{book}', sections: BOOK},
  beamer: {preamble: '\\documentclass[presentation]{beamer}', sections: ARTICLE.slice(0, 3)}
} satisfies Record<string, LatexClass>

export const sectionsOf = ({sections = ARTICLE}: LatexClass) => sections

export const makesSlides = ({preamble}: LatexClass) =>
  /\\documentclass(?:\[[^\]]*\])?\{\w*beamer\}/.test(preamble)
