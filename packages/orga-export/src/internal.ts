// Shared between the orga packages, which are released together. Not for other programs.
export {createDispatch, LEFT_OUT} from './dispatch.js'
export {expand} from './expand.js'
export {finish} from './finish.js'
export {
  captionLabel,
  citationText,
  fixedWidthText,
  headingMarks,
  mathOf,
  planningInOrder,
  safeHref,
  timestampText
} from './rendering.js'
export type {Selected} from './select.js'
export {createSelector} from './select.js'
export {copyTree, isBlank} from './tree.js'
