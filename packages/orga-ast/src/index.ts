export {addToDate, dayNumber, minutesBetween, weekday} from 'orga-elisp/time'
export {affiliatedValues, captionOf, nameOf, shortCaptionOf} from './affiliated.js'
export type {Argument} from './arguments.js'
export {parseArguments} from './arguments.js'
export type {BodyContent} from './body.js'
export {appendBody, getBody, prependBody, setBody} from './body.js'
/**
 * Functions that create nodes. Where objects are expected, a string becomes a `text` node. Where
 * elements are expected, a string becomes a paragraph. A string is never parsed as markup.
 *
 * A title, an item's tag, a cell and a link's description are each a string, an object or a list of
 * them.
 */
export * as build from './build.js'
export {cloneNode} from './clone.js'
export type {CodeLine} from './code-lines.js'
export {codeLines} from './code-lines.js'
export type {DatePromptOptions} from './date-prompt.js'
export {readDatePrompt} from './date-prompt.js'
export {formatDate, formatTime, toDateTime} from './dates.js'
export {durationToMinutes, formatDuration} from './duration.js'
export {entityText} from './entities.js'
export {sameNode} from './equal.js'
export {asWritten} from './heading.js'
export type {Properties} from './inheritance.js'
export {inheritedProperty, inheritedTags, rememberProperties} from './inheritance.js'
export {keywords, keywordValues} from './keywords.js'
export {forEachSubheadline} from './levels.js'
export {isHanging, listTypeOf} from './lists.js'
export {nodeAt, nodesAt} from './locate.js'
export type {Entry, OutlineEntry} from './outline.js'
export {outline, outlineWith} from './outline.js'
export {
  contentsOf,
  ownElements,
  planningOf,
  propertyDrawerOf,
  sectionOf,
  subheadlines
} from './parts.js'
export {isSpecialProperty, propertiesOf, propertyOf} from './properties.js'
export type {Replacement, ReplaceOptions, Replacer} from './replace.js'
export {findAndReplace} from './replace.js'
export {toSearchText} from './search-text.js'
export {ensureSection, entryElements, normalizeOutline} from './sections.js'
export type {Settings} from './settings.js'
export {hasOddLevels, readSettings, settingsFrom} from './settings.js'
export type {Steering} from './steering.js'
export {steeringOf} from './steering.js'
export {syntaxOf} from './syntax.js'
export {expandGroups} from './tag-groups.js'
export {toText} from './text.js'
export {formatTimestamp} from './timestamp.js'
export type {TodoKeyword} from './todo.js'
export {isTodoKey, todoKeywordOf, todoSequences, todoTypeOf} from './todo.js'
export type * from './types/base.js'
export type * from './types/document.js'
export type * from './types/elements.js'
export type * from './types/objects.js'
export type {BlankLines, Indent, OddLine, Raws} from './types/raws.js'
export type {Syntax} from './types/syntax.js'
export type {Holder, Visitor} from './walk.js'
export {holdsText, placeAt, walk, walkElements} from './walk.js'
