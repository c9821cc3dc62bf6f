// A file of themes has one heading for each, with its CSS in source blocks.
import {outline, ownElements, type Root, type SrcBlock, toText, walk} from 'orga-ast'
import type {Meter} from 'orga-meter'

const INCLUDE = /\/\*[\s\S]*?(?:\*\/|$)|@include\s+(?:"([^"\n]*)"|'([^'\n]*)')(?:[ \t]*;)?/g

/** Adds the themes of a tree to `themes`, whose earlier ones they may include. */
export function addThemes(tree: Root, themes: Map<string, string>, meter: Meter): void {
  for (const node of outline(tree).keys()) {
    if (node.type === 'root' || node.commented) continue
    const blocks: SrcBlock[] = []
    for (const element of ownElements(node))
      walk(element, (each) => {
        if (each.type === 'src-block' && each.language?.toLowerCase() === 'css') blocks.push(each)
      })
    if (blocks.length === 0) continue
    const name = toText(node.children[0]).trim()
    const include = (whole: string, double?: string, single?: string) => {
      const other = double ?? single
      const css = other === undefined ? whole : themes.get(other)
      if (css === undefined)
        throw new Error(
          `the theme \`${name}\` includes \`${other}\`, but no earlier one has that name`
        )
      meter.output(css.length)
      return css
    }
    themes.set(name, blocks.map(({value}) => value.replace(INCLUDE, include)).join('\n'))
  }
}
