// Turns `#+ATTR_HTML: :name value :name value` into hast properties.
import type {Properties} from 'hast'
import type {OrgNode} from 'orga-ast'
import {readAttributes} from 'orga-export'
import {find, html} from 'property-information'
import type {State} from './state.js'

/** The attributes that any document may set, because they run nothing and contain no URL. */
const HARMLESS =
  /^(?:abbr|align|alt|aria-[a-z]+|autoplay|border|cellpadding|cellspacing|class|controls|decoding|dir|download|frame|height|high|hreflang|hspace|id|lang|loading|loop|low|max|min|muted|open|playsinline|rel|reversed|role|rules|start|summary|target|title|translate|type|valign|value|vspace|width)$/

/** CSS without escapes, and with only the functions that cannot load anything. */
const PLAIN_STYLE = /^(?:[\w\s#%:;,.!/+'"-]|\b(?:rgba?|hsla?|calc|var|min|max)\(|[*)])*$/i

function isHarmless(name: string, value: string): boolean {
  return name === 'style' ? PLAIN_STYLE.test(value) : HARMLESS.test(name)
}

export const classes = (names: string | undefined): string[] => names?.match(/\S+/g) ?? []

export function attributesOf(state: State, node: OrgNode): Properties {
  const properties: Properties = {}
  for (const [name, value] of readAttributes(node, 'html')) {
    if (!state.options.allowDangerousHtml && !isHarmless(name, value)) {
      state.warn(
        node,
        `The attribute \`${name}\` is left out; \`allowDangerousHtml\` keeps it`,
        'dropped-attribute'
      )
      continue
    }
    const {property, spaceSeparated, boolean} = find(html, name)
    properties[property] = boolean ? true : spaceSeparated ? classes(value) : value
  }
  return properties
}

/** Classes are combined. Any other property of `more` overrides that of `base`. */
export function mergeProperties(base: Properties, more: Properties): Properties {
  const merged = {...base, ...more}
  if (Array.isArray(base.className) && Array.isArray(more.className))
    merged.className = [...base.className, ...more.className]
  return merged
}

/**
 * Adds an element's `#+ATTR_HTML` and its anchor to `own`. The anchor overrides an `:id`, because
 * links lead to it.
 */
export function propertiesOf(state: State, node: OrgNode, own: Properties = {}): Properties {
  if (!('affiliated' in node)) return own
  const properties = mergeProperties(own, attributesOf(state, node))
  return node.data?.anchor ? {...properties, id: node.data.anchor} : properties
}
