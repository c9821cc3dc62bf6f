// Headlines as sections, frames, blocks and columns.
import {type Headline, type OrgNode, type Root, toText, walk, walkElements} from 'orga-ast'
import {parseObjects} from 'orga-parse'
import {inBrackets, withoutBrackets} from '../attributes.js'
import {shielded} from '../escape.js'
import {guard, guardKeys, isEnvironment, refuse} from '../guard.js'
import {KEYS} from '../known.js'
import {claimLabel, labelCommand} from '../labels.js'
import {overlayOf} from '../overlays.js'
import {type State, within} from '../state.js'
import {elements, environment, lines, objectsInLine, optional, runsOf} from '../write.js'
import {depthOf, section} from './outline.js'

const propertyOf = (node: OrgNode, key: string) =>
  node.data?.properties?.[`BEAMER_${key}`] || undefined

const kindOf = (node: OrgNode) => propertyOf(node, 'ENV')?.toLowerCase()

/** Returns the overlay of `BEAMER_ACT`. In square brackets, it is the default for the contents. */
function actionOf(state: State, node: Headline): string {
  const typed = propertyOf(node, 'ACT')
  const overlay = overlayOf(state, node, typed)
  return typed?.startsWith('[') ? inBrackets(overlay) : overlay
}

function optionsOf(state: State, node: Headline): string {
  const list = withoutBrackets(propertyOf(node, 'OPT') ?? '')
  return guardKeys(state, node, list, KEYS.frame, '`BEAMER_OPT` is left out') ?? ''
}

/** Slides show no keyword and no tags. Org's own mode for slides adds tags such as `B_block`. */
const titleOf = (state: State, node: Headline) =>
  within(state, {isHeading: true}, () => objectsInLine(state, node.children[0].children))

const ownLabelOf = (options: string) => /(?:^|,)\s*label=\{?([^,{}]*)/.exec(options)?.[1]

/** Returns a headline's `\label` if a link leads there, and otherwise an empty string. */
const labelIfLinked = (state: State, node: Headline) =>
  state.linked.has(node.data?.anchor ?? '') ? labelCommand(state, node) : ''

const FRAGILE = /^(?:code|verbatim|(?:inline-)?src-block|example-block|fixed-width)$/

function frame(state: State, node: Headline): string {
  const own = optionsOf(state, node)
  const title = kindOf(node) === 'fullframe' ? '' : titleOf(state, node)
  const subtitle = objectsInLine(state, parseObjects(propertyOf(node, 'SUBTITLE') ?? ''))
  const body = within(state, {isFrame: true}, () => slides(state, node))
  let isFragile = /\\begin\{(?:verbatim|lstlisting|minted)|\\verb\b/i.test(body)
  walk(node, ({type}) => {
    isFragile ||= FRAGILE.test(type)
  })
  // Beamer would give the label to each part of a broken frame.
  const label = !ownLabelOf(own) && !own.includes('allowframebreaks') && claimLabel(state, node)
  const options = [
    label && `label={${label}}`,
    isFragile && !/\bfragile\b/.test(own) && 'fragile',
    own
  ]
  const start = `${actionOf(state, node)}${inBrackets(options.filter(Boolean).join(','))}`
  const target = labelIfLinked(state, node)
  // A group at the start of the body would be taken for the subtitle.
  const content = /^[{[]/.test(body) ? `\\relax ${body}` : body
  return environment('frame', `${start}{${title}}${subtitle && `{${subtitle}}`}`, target, content)
}

/** The headlines by the names that `BEAMER_REF` may use: `title`, `*title`, `#id` and `id:id`. */
function framesIn(tree: Root): Map<string, Headline> {
  const frames = new Map<string, Headline>()
  walkElements(tree, (node) => {
    if (node.type !== 'headline' || kindOf(node) === 'againframe') return
    const {CUSTOM_ID, ID} = node.data?.properties ?? {}
    const title = toText(node.children[0])
    for (const name of [title, `*${title}`, CUSTOM_ID && `#${CUSTOM_ID}`, ID && `id:${ID}`])
      if (name && !frames.has(name)) frames.set(name, node)
  })
  return frames
}

function labelOfFrame(state: State, reference: string): string | undefined {
  state.frames ??= framesIn(state.document.tree)
  const node = state.frames.get(reference.replace(/^\[\[(.*)\]\]$/s, '$1'))
  if (!node) return undefined
  // The frame reports its own options, so they are read here as a copy.
  const own = within(state, {isCopy: true}, () => ownLabelOf(optionsOf(state, node)))
  return own ?? state.labels.get(node.data?.anchor ?? '')
}

function frameAgain(state: State, node: Headline): string | undefined {
  const reference = propertyOf(node, 'REF') ?? ''
  const label = labelOfFrame(state, reference)
  if (label)
    return `\\againframe${actionOf(state, node)}${inBrackets(optionsOf(state, node))}{${label}}`
  state.warn(node, `\`BEAMER_REF\` names no frame: \`${reference}\``, 'broken-link')
  return undefined
}

// How each kind of block takes its title. Any other has it in braces.
const OPTIONAL_TITLE = /^(?:theorem|definition|example|proof|corollary|lemma)$/
const NO_TITLE = /^(?:verse|quotation|quote|structureenv|onlyenv)$/

/** As in Emacs, these blocks have a label even if no link leads to them. */
const LABELLED = /^(?:theorem|definition|example|exampleblock)$/

function block(state: State, node: Headline, kind: string): string {
  const write = () => shielded(slides(state, node))
  if (kind === 'columns') return environment(kind, inBrackets(optionsOf(state, node)), write())
  const isKnown = /^(?:structureenv|beamercolorbox)$/.test(kind) || isEnvironment(state, kind)
  if (!isKnown) refuse(state, node, `A plain block stands for the environment \`${kind}\``)
  const name = isKnown ? kind : 'block'
  const title = NO_TITLE.test(name) ? '' : titleOf(state, node)
  let start = overlayOf(state, node, propertyOf(node, 'ACT'))
  if (name === 'beamercolorbox')
    start = inBrackets(
      guard(state, node, propertyOf(node, 'OPT') ?? '', '`BEAMER_OPT` is left out')
    )
  if (OPTIONAL_TITLE.test(name)) start += optional(title)
  else if (!NO_TITLE.test(name)) start += `{${title}}`
  const label = LABELLED.test(name) ? labelCommand(state, node) : labelIfLinked(state, node)
  return environment(name, start + label, write())
}

const widthOf = (node: OrgNode) =>
  node.type === 'headline' ? /^\d*\.?\d+/.exec(propertyOf(node, 'COL') ?? '')?.[0] : undefined

function blockOrColumn(state: State, node: Headline): string {
  const width = widthOf(node)
  const kind = kindOf(node)
  if (!width) return block(state, node, kind ?? 'block')
  const isPlain = !kind || kind === 'column'
  const start = `${isPlain ? inBrackets(optionsOf(state, node)) : ''}{${width}\\columnwidth}`
  return environment(
    'column',
    start,
    isPlain ? withoutHeading(state, node) : block(state, node, kind)
  )
}

const withoutHeading = (state: State, node: Headline) =>
  lines(labelIfLinked(state, node), slides(state, node))

function hasFrameBelow(node: Headline): boolean {
  return node.children.some(
    (child) =>
      child.type === 'headline' &&
      (/^(?:full)?frame$/.test(kindOf(child) ?? '') || hasFrameBelow(child))
  )
}

export function slide(state: State, node: Headline): string | undefined {
  const kind = kindOf(node)
  if (kind === 'againframe') return frameAgain(state, node)
  if (kind === 'appendix')
    return lines(`\\appendix${actionOf(state, node)}`, withoutHeading(state, node))
  if (kind === 'ignoreheading') return withoutHeading(state, node)
  if (kind === 'note' || kind === 'notenh') {
    const title = kind === 'note' && titleOf(state, node)
    const body = within(state, {isArgument: true, isFrame: true}, () => withoutHeading(state, node))
    return `\\note${overlayOf(state, node, propertyOf(node, 'ACT'))}{${lines(title, body)}}`
  }
  if (state.around.isFrame) return blockOrColumn(state, node)
  if (kind === 'frame' || kind === 'fullframe') return frame(state, node)
  const isAbove = depthOf(state, node) < state.document.settings.frameLevel
  return isAbove || hasFrameBelow(node) ? section(state, node, slides) : frame(state, node)
}

/** Columns that follow each other share a `columns` environment. */
export function slides(state: State, parent: Root | Headline): string {
  const children = parent.children.filter((child) => child.type !== 'title')
  if (!state.around.isFrame || kindOf(parent) === 'columns') return elements(state, children)
  const parts = runsOf(children, (child) => widthOf(child) !== undefined).map((run) =>
    run[0] && widthOf(run[0])
      ? environment('columns', '', elements(state, run))
      : elements(state, run)
  )
  return parts.filter(Boolean).join('\n\n')
}
