import type {Plugin} from 'unified'
import {createCitations} from './stage.js'
import type {Options} from './types.js'

/** Makes every converter of this processor format citations and bibliographies. */
const orgaCite: Plugin<[Options?]> = function (options) {
  const settings: object = {...this.data('settings'), citations: createCitations(options)}
  this.data('settings', settings)
}

export default orgaCite
export type {BibliographyFile} from './bibliography/works.js'
export {createCitations, type Options}
