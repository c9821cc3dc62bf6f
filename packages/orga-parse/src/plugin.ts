import type {Root, Syntax} from 'orga-ast'
import type {LimitOptions} from 'orga-meter'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {type Options, parse} from './parse.js'

/** What the plugin reads from `data()`. orga-links declares the other fields of a link type. */
interface ProcessorData {
  orgaLinkTypes?: Array<{name: string}>
  settings?: Omit<Options, 'file'>
}

/** Decoding drops a byte order mark, but the tree must record it so that it is written again. */
function hasByteOrderMark({value}: VFile): boolean {
  return typeof value !== 'string' && value?.[0] === 0xef && value[1] === 0xbb && value[2] === 0xbf
}

/**
 * A unified plugin that parses Org text. It takes the options of `parse` other than `file`, and
 * also reads them from `data('settings')`.
 */
export const orgaParse: Plugin<[Omit<Options, 'file'>?], string, Root> = function (own) {
  this.parser = (text, file) => {
    const {orgaLinkTypes = [], settings} = this.data() as ProcessorData
    const options = {...settings, ...own}
    const registered = orgaLinkTypes.map(({name}) => name)
    const linkTypes = [...(options.linkTypes ?? []), ...registered]
    return parse(hasByteOrderMark(file) ? `\ufeff${text}` : text, {...options, linkTypes, file})
  }
}

declare module 'unified' {
  interface Settings extends Syntax, LimitOptions {}
}
