// The document's metadata, under the names that Pandoc's templates use.
import {inlines, type State} from './state.js'
import {oneLine, texinfoLine} from './texinfo.js'
import {
  type Block,
  type Inline,
  type MetaValue,
  rawBlock,
  spaced,
  trimmed,
  words,
  writable
} from './tree.js'

type Fields = Record<string, MetaValue | false | '' | undefined>

const text = (value: string | undefined): MetaValue | undefined =>
  value ? {t: 'MetaString', c: writable(value)} : undefined

function markup(objects: Inline[]): MetaValue | undefined {
  const shown = trimmed(objects)
  return shown.length > 0 ? {t: 'MetaInlines', c: shown} : undefined
}

const list = (values: Array<MetaValue | undefined>): MetaValue | undefined => {
  const given = values.filter((value) => value !== undefined)
  return given.length > 0 ? {t: 'MetaList', c: given} : undefined
}

const flag: MetaValue = {t: 'MetaBool', c: true}

const topicsOf = ({document}: State): string[] =>
  (document.metadata.keywords.KEYWORDS ?? []).flatMap((line) =>
    line.split(line.includes(',') ? ',' : ' ').flatMap((word) => word.trim() || [])
  )

/** The rules that open the body of a Typst file. */
export function typstRules(state: State): Block[] {
  if (state.target.name !== 'typst') return []
  // Some of Pandoc's templates put quotes around a keyword, and others take it for code.
  const topics = topicsOf(state).map((word) => `"${writable(word).replace(/["\\]/g, '\\$&')}",`)
  const keywords = topics.length > 0 ? `#set document(keywords: (${topics.join(' ')}))\n` : ''
  // The captions have their numbers. Typst would count the tables without a caption too.
  return [rawBlock('typst', `${keywords}#set figure(numbering: none)\n`)]
}

function sharedFields(state: State): Fields {
  const {title, front, metadata, settings} = state.document
  const {description, email, date, language} = metadata
  const [heading, subtitle] = [inlines(state, title), inlines(state, front.subtitle)]
  // The templates for plain text have no subtitle.
  const joins = state.target.isPlain && heading.length > 0 && subtitle.length > 0
  const author = [
    settings.author ? inlines(state, front.author) : [],
    settings.email && email ? words(`<${email}>`) : []
  ]
  const tag = language.replaceAll('_', '-')
  return {
    title: settings.title && markup(joins ? [...heading, ...words(': '), ...subtitle] : heading),
    subtitle: settings.title && !joins && markup(subtitle),
    author: list([markup(spaced(author))]),
    date:
      settings.date &&
      markup(front.date[0]?.type === 'timestamp' ? words(date ?? '') : inlines(state, front.date)),
    description: text(description),
    keywords: state.target.name !== 'typst' && list(topicsOf(state).map(text)),
    lang: /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(tag) && text(tag)
  }
}

/** The name of a file, which may be in quotes and come first in a Lisp list. */
const pathIn = (value: string | undefined) =>
  text(/^\(?\s*"([^"]*)"/.exec(value ?? '')?.[1] ?? value)

function texinfoFields({document, options}: State, last: (key: string) => string | undefined) {
  const {title = '', description = title} = document.metadata
  // makeinfo writes to this file, so it is never in another folder.
  const [stem] = /\w[\w.-]*$/.exec(last('TEXINFO_FILENAME') ?? options.file?.stem ?? '') ?? []
  const manual = stem?.replace(/\.info$/, '')
  const category = last('TEXINFO_DIR_CATEGORY')
  const name = last('TEXINFO_DIR_NAME') ?? last('TEXINFO_DIR_TITLE') ?? manual ?? ''
  // The name may be a whole entry, such as `* Tides: (tides).`
  const entry = name.includes('(') ? name.replace(/^\* |\.$/g, '') : `${name}: (${manual})`
  const line = `* ${entry}. ${last('TEXINFO_DIR_DESC') ?? description}`
  const directory =
    category &&
    manual &&
    `${texinfoLine('dircategory', category)}@direntry\n${oneLine(line)}\n@end direntry`
  return {
    filename: text(manual && `${manual}.info`),
    titlepage: title && document.settings.title && flag,
    'header-includes': directory && {t: 'MetaBlocks', c: [rawBlock('texinfo', directory)]}
  } satisfies Fields
}

/** Whether the format's own command makes the table of contents, which then has page numbers. */
export const hasOwnContents = ({target}: State): boolean =>
  target.name === 'texinfo' || target.name === 'typst'

function ownFields(state: State): Fields {
  const {metadata, settings, labels} = state.document
  const last = (key: string) => metadata.keywords[key]?.at(-1)
  const depth = typeof settings.toc === 'number' ? settings.toc : settings.headlineLevels
  const contents = {toc: settings.toc !== false && flag, 'toc-depth': text(String(depth))}
  switch (state.target.name) {
    case 'docx':
      return {'reference-doc': pathIn(last('DOCX_STYLES_FILE'))}
    case 'odt':
      return {'reference-doc': pathIn(last('ODT_STYLES_FILE'))}
    case 'epub':
      return {
        'cover-image': pathIn(last('EPUB_COVER')),
        css: pathIn(last('EPUB_STYLE')),
        identifier: text(metadata.properties.ID),
        'toc-title': text(labels.contents),
        // A book needs a title.
        ...(!(settings.title && metadata.title) && {
          title: text(metadata.title ?? state.options.file?.stem ?? 'Untitled')
        })
      }
    case 'man': {
      const [, name, section] = /^(\S+) ?\((\d\w*)\)$/.exec(metadata.title ?? '') ?? []
      const [, chosen = '1'] = /:section-id +"?(\w+)/.exec(last('MAN_CLASS_OPTIONS') ?? '') ?? []
      return {...(name && {title: text(name)}), section: text(section ?? chosen)}
    }
    case 'texinfo':
      return {...contents, ...texinfoFields(state, last)}
    case 'typst':
      return contents
    default:
      return {}
  }
}

export function metaOf(state: State): Record<string, MetaValue> {
  const fields = Object.entries({...sharedFields(state), ...ownFields(state)})
  return Object.fromEntries(fields.flatMap(([name, value]) => (value ? [[name, value]] : [])))
}
