// A transform for citations writes the commands that name bibliography files. A program that runs
// TeX on copies of those files gives them other names.
import type {State} from './state.js'

export function bibliographiesOf({document, options}: State): Array<{name: string; text: string}> {
  return (document.tree.data?.bibliographies ?? []).map(({name, text}, index) => ({
    name: options.bibliographyName?.(name, index) ?? name,
    text
  }))
}

const stem = (name: string) => name.replace(/\.bib$/, '')

export function renameBibliographies(state: State, latex: string): string {
  const files = state.document.tree.data?.bibliographies ?? []
  const copies = bibliographiesOf(state)
  const byStem = new Map(files.map(({name}, index) => [stem(name), copies[index]?.name]))
  return latex.replace(
    /^\\(addbibresource|bibliography)\{(.*)\}$/gm,
    (_, command, list: string) => {
      const names = list.split(',').map((name) => byStem.get(stem(name)) ?? name)
      return `\\${command}{${command === 'bibliography' ? names.map(stem) : names}}`
    }
  )
}
