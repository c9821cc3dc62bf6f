// Front matter, in YAML or TOML, becomes the keywords at the top of the file.
import type {Literal, Node, Root} from 'mdast'
import {build, type OrgElement} from 'orga-ast'
import {reasonOf} from 'orga-meter'
import {stringify} from 'orga-stringify'
import {parse as parseToml} from 'smol-toml'
import {parse as parseYaml} from 'yaml'
import {withLineFeeds} from './objects.js'
import {type Context, warn} from './state.js'

type Fields = Record<string, unknown>

const RENAMED = new Map([
  ['AUTHORS', 'AUTHOR'],
  ['LANG', 'LANGUAGE'],
  ['TAG', 'TAGS'],
  ['ALIAS', 'ALIASES']
])

/** Org reads markup and macros in these. */
const PARSED = /^(TITLE|SUBTITLE|AUTHOR|DATE|DESCRIPTION)$/

/** Org acts on these keywords, whereas in front matter they are only data. */
const RESERVED = new RegExp(
  `^(?:${`INCLUDE SETUPFILE MACRO BIND CALL OPTIONS STARTUP (SEQ_|TYP_)?TODO LINK PROPERTY CONSTANTS
COLUMNS ARCHIVE PRIORITIES TOC TBLFM INDEX NAME CAPTION HEADERS? RESULTS? PLOT LABEL DATA SOURCE
(SRC|TBL|RES)NAME (SELECT|EXCLUDE|FILE)_?TAGS (PRINT_)?BIBLIOGRAPHY ASCII MD MARKDOWN ORG TYPST
(ATTR|BEGIN|END|EXPORT|CITE|HTML|INFOJS|LATEX|BEAMER|ODT|TEXINFO|MAN|PANDOC)(_.*)?`.replace(
    /\s/g,
    '|'
  )})$`
)

export const isFrontMatter = ({type}: Node): boolean => type === 'yaml' || type === 'toml'

/** Every value of YAML stays as it was typed, so that `1.10` keeps its zero. */
function readFields({type, value}: Literal): Fields {
  const fields: unknown =
    type === 'toml' ? parseToml(value) : parseYaml(value, {schema: 'failsafe', logLevel: 'error'})
  if (typeof fields !== 'object' || Array.isArray(fields)) throw new Error('it has no keys')
  // This throws if an alias makes a value a part of itself.
  return JSON.parse(JSON.stringify({...fields}))
}

const keyOf = (name: string) => name.toUpperCase().replace(/[^\p{L}\p{N}_-]+/gu, '_')

function valuesOf(value: unknown): string[] {
  return [value]
    .flat()
    .map((each) => (each && typeof each === 'object' ? JSON.stringify(each) : String(each ?? '')))
    .map((text) => text.replace(/\s+/g, ' ').trim())
    .filter((text) => text && text !== 'null' && text !== '~')
}

/** The other names by which a wiki link may mean a note. */
export function aliasesOf(tree: Root): string[] {
  const [first] = tree.children
  try {
    const fields = first && isFrontMatter(first) ? readFields(first as Literal) : {}
    return [fields.title, fields.aliases, fields.alias].flatMap(valuesOf)
  } catch {
    // The conversion reports it.
    return []
  }
}

function tagsOf(value: unknown, node: Node, context: Context): string {
  const words = valuesOf(value).flatMap((text) =>
    Array.isArray(value) ? text : text.split(text.includes(',') ? ',' : ' ')
  )
  const tags = words.flatMap((word) => {
    const given = word.trim().replace(/^#/, '')
    const tag = given.replace(/[^\p{L}\p{M}\p{N}_@#%]/gu, '_')
    if (tag !== given)
      warn(context, 'tag', `Org has no tag \`${given}\`, so it is \`${tag}\``, node)
    return tag || []
  })
  return tags.length > 0 ? `:${tags.join(':')}:` : ''
}

export function fromFrontMatter(node: Literal, context: Context): OrgElement[] {
  let fields: Fields
  try {
    fields = readFields(node)
  } catch (error) {
    const why = reasonOf(error).split('\n')[0]?.replace(/:$/, '')
    warn(context, 'front-matter', `The front matter is kept as a source block: ${why}`, node)
    return [build.srcBlock(node.type, withLineFeeds(node.value))]
  }
  const elements: OrgElement[] = []
  for (const [name, value] of Object.entries(fields)) {
    const key = RENAMED.get(keyOf(name)) ?? keyOf(name)
    const values = valuesOf(value)
    const text = values.join(', ')
    if (!text || !key) continue
    if (key === 'TAGS') elements.push(build.keyword('FILETAGS', tagsOf(value, node, context)))
    else if (key === 'ALIASES' && elements[0]?.type !== 'property-drawer') {
      const quoted = values.map((alias) =>
        /^[^\s"\\]+$/.test(alias) ? alias : JSON.stringify(alias)
      )
      elements.unshift(build.propertyDrawer({ROAM_ALIASES: quoted.join(' ')}))
    } else if (PARSED.test(key)) {
      const children = context.objects([{type: 'text', value: text}])
      elements.push(build.keyword(key, stringify({type: 'title', children})))
    } else elements.push(build.keyword(RESERVED.test(key) ? `META_${key}` : key, text))
  }
  return elements
}
