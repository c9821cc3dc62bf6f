import type {Root} from 'orga-ast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {type Options, parse} from './parse.js'

/** orga-links declares what else a link type has. */
interface ProcessorData {
  orgaLinkTypes?: Array<{name: string}>
}

/** Decoding drops a byte order mark, which the tree has to know of to give it back. */
function hasByteOrderMark({value}: VFile): boolean {
  return typeof value !== 'string' && value?.[0] === 0xef && value[1] === 0xbb && value[2] === 0xbf
}

export const orgaParse: Plugin<[Omit<Options, 'file'>?], string, Root> = function (options = {}) {
  this.parser = (text, file) => {
    const {orgaLinkTypes = []} = this.data() as ProcessorData
    const registered = orgaLinkTypes.map(({name}) => name)
    const linkTypes = [...(options.linkTypes ?? []), ...registered]
    return parse(hasByteOrderMark(file) ? `\ufeff${text}` : text, {...options, linkTypes, file})
  }
}
