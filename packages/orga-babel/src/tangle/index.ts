import type {Root} from 'orga-ast'
import {basename} from 'orga-elisp/file-names'
import {groupBy} from 'orga-elisp/sequences'
import {LimitError, report as reportTo} from 'orga-meter'
import {VFile} from 'vfile'
import {argumentOf, isKnown, isSourceBlock, type Source} from '../blocks.js'
import {type CommentMarks, comment} from '../comments.js'
import {createLanguages} from '../languages/index.js'
import {describeBadMode, readMode} from '../mode.js'
import {createNoweb, isCommented, NOWEB_KEYS} from '../noweb.js'
import type {ReferenceOptions} from '../options.js'
import {createResolver, type Resolver} from '../references/resolver.js'
import {finishNow, Refusal, type Steps} from '../steps.js'
import {createTask, type Task} from '../task.js'
import {valueText} from '../value.js'
import {expandBody, limitMain, tidyBody} from './body.js'
import {createOrigins, linkLines} from './origin.js'
import {isArchived, pathBack, targetOf} from './targets.js'

declare module 'vfile' {
  interface DataMap {
    /** Of a tangled file: the permissions that its blocks ask for. */
    mode: number
    /** Of a tangled file: its folder may be made. */
    mkdirp: boolean
    /** Of an Org file: what the orga-babel plugin tangled from it. */
    tangled: VFile[]
  }
}

export interface TangleOptions extends ReferenceOptions {
  /** File extensions for `:tangle yes`, by language: `{elixir: 'exs'}`. */
  extensions?: Record<string, string> | undefined
  /** Comment marks for `:comments`, by language: `{sml: ['(*', '*)']}`. */
  commentMarks?: Record<string, CommentMarks>
  /** The `:tangle` of the blocks that have none: a path, or `yes`. */
  defaultTarget?: string | undefined
  /** Only the blocks of these languages are tangled. */
  onlyLanguages?: readonly string[] | undefined
  /** Leave out a file in which `<<name>>` names no block. By default, it expands to nothing. */
  requireBlocks?: boolean | undefined
}

/** The header arguments that affect a tangled file, apart from `:tangle` and `:tangle-mode`. */
const SHAPING = `colnames comments defines epilogue hlines includes main mkdirp namespaces noweb
noweb-prefix padline prologue rownames separator shebang`.split(/\s/)

/** One inherited value of these arguments is repeated for every block, so it counts as output. */
const COPIED = ['prologue', 'epilogue', 'shebang', 'includes', 'defines', 'namespaces']

/** The messages that are not fatal. Any other message means that a file is left out. */
const WARNINGS = ['unknown-reference', 'ignored-variable']

export const createTangleTask = (tree: Root, options: TangleOptions): Task =>
  createTask(tree, options, (ruleId) => !WARNINGS.includes(ruleId))

const ownValue = <Value>(record: Record<string, Value> = {}, key: string) =>
  Object.hasOwn(record, key) ? record[key] : undefined

/**
 * The files that a document's source blocks make up. One that would lack a part is left out.
 *
 * @throws {LimitError} Past the limits, if there is no `file`.
 */
export function tangle(tree: Root, options: TangleOptions = {}): VFile[] {
  const task = createTangleTask(tree, options)
  return finishNow(tangleSteps(createResolver(tree, task, options), task, options), task.meter)
}

export function* tangleSteps(
  resolver: Resolver,
  task: Task,
  options: TangleOptions
): Steps<VFile[]> {
  const {main, settle} = resolver
  const {meter, report} = task
  const languageOf = createLanguages(options.languages)
  const siteOf = ({entry}: Source) => ({document: main, entry})
  // The blocks are copied, because their arguments are replaced as the Lisp in them is evaluated.
  const blocks = main.all.filter(isSourceBlock).map((block) => ({...block}))
  // A block whose arguments are not known may belong to any file.
  if (blocks.some(({isRefused}) => isRefused)) return []
  const incomplete = new Set<string | undefined>()
  const targets = new Map<Source, string | undefined>()
  for (const block of blocks) {
    if (isCommented(block.entry)) continue
    const isWanted = !isArchived(block.entry) && isInLanguage(block)
    try {
      const keys = isWanted ? ['tangle', ...NOWEB_KEYS] : NOWEB_KEYS
      block.arguments = yield* settle(block.arguments, siteOf(block), keys)
    } catch (error) {
      return task.fail(block.node, 'read the header arguments', error) ?? []
    }
    if (isWanted) targets.set(block, chooseTarget(block))
  }

  const originOf = createOrigins(blocks)
  const expand = createNoweb(blocks, main.entries.values(), {
    purpose: 'tangle',
    requireBlocks: options.requireBlocks,
    meter,
    report,
    wrap,
    elsewhere: (name) => resolver.findInLibrary(name)?.code,
    *call(reference, into) {
      return valueText(yield* resolver.resolve(reference, siteOf(into)))
    }
  })
  const files: VFile[] = []
  let hasTargets = false
  for (const [path, parts] of groupBy(targets.keys(), (block) => targets.get(block))) {
    const [first] = parts
    if (path === undefined || !first) continue
    hasTargets = true
    const {written} = meter
    try {
      const file = yield* assemble(path, parts)
      if (file && !incomplete.has(path)) files.push(file)
    } catch (error) {
      meter.written = written
      task.fail(first.node, `tangle \`${path}\``, error)
    }
  }
  if (!hasTargets && incomplete.size === 0) {
    const reason = 'There is nothing to tangle, as no block has a target'
    reportTo(options.file, {source: 'orga-babel', ruleId: 'nothing-to-tangle', reason})
  }
  return files

  function isInLanguage({node: {language = ''}}: Source): boolean {
    const spelled = (name: string) => name.toLowerCase().replace(/^elisp$/, 'emacs-lisp')
    return options.onlyLanguages?.some((name) => spelled(name) === spelled(language)) ?? true
  }

  function chooseTarget(block: Source): string | undefined {
    const {language = ''} = block.node
    const value = argumentOf(block, 'tangle') ?? (language && options.defaultTarget) ?? 'no'
    const extension =
      ownValue(options.extensions, language) ?? languageOf(language).extension ?? language
    const pathOf = (name: string) => targetOf(name, extension, main.path, options.home)
    if (!isKnown(block, ['tangle'], report)) {
      // The block may belong to any file that the expression names.
      incomplete.add(undefined)
      for (const [, name = ''] of value.matchAll(/"((?:[^"\\]|\\.)*)"/g))
        incomplete.add(pathOf(name.replace(/\\(.)/g, '$1')))
      return undefined
    }
    if (value === 'yes' && !main.path) {
      incomplete.add(undefined)
      report(block, '`:tangle yes` needs the path of the document', 'missing-path')
    }
    return pathOf(value)
  }

  function marksOf(block: Source): CommentMarks | undefined {
    const {language = ''} = block.node
    const marks = ownValue(options.commentMarks, language) ?? languageOf(language).comment
    if (!marks) report(block, `No comment syntax is known for \`${language}\``, 'unknown-comments')
    return marks
  }

  function link(
    block: Source,
    path: string,
    search: string,
    label: string,
    code: string
  ): string | undefined {
    // Each block's link repeats the title of its entry.
    meter.output(path.length + search.length + 2 * label.length)
    const marks = marksOf(block)
    const [start, end] = linkLines(path, search, label)
    return marks && `${comment(start, marks)}\n${code}\n${comment(end, marks)}\n`
  }

  function wrap(code: string, from: Source, into: Source): string | undefined {
    if (argumentOf(into, 'comments') !== 'noweb' || !main.entries.has(from.entry.node)) return code
    return link(
      into,
      basename(main.path ?? ''),
      originOf(from.name ? from : into).search,
      from.name ?? '',
      code
    )
  }

  function addComments(block: Source, body: string): string | undefined {
    const comments = argumentOf(block, 'comments') ?? 'no'
    if (!/^(link|yes|noweb|both|org)$/.test(comments)) return `${body}\n`

    const {search, label, prose} = originOf(block)
    const linked =
      comments === 'org'
        ? `${body}\n`
        : link(block, pathBack(targets.get(block), main.path), search, label, body)
    if (!linked || !/^(org|both)$/.test(comments) || prose.trim() === '') return linked
    const marks = marksOf(block)
    return marks && `${comment(prose, marks)}\n${linked}`
  }

  function* textOf(block: Source): Steps<string | undefined> {
    try {
      block.arguments = yield* settle(block.arguments, siteOf(block), [...SHAPING, 'tangle-mode'])
      for (const key of COPIED) meter.output(argumentOf(block, key)?.length ?? 0)
      const code = isKnown(block, SHAPING, report) ? yield* expand(block) : undefined
      if (code === undefined) return undefined
      const body = yield* expandBody(block, code, languageOf(block.node.language), resolver, task)
      return addComments(block, tidyBody(block, body))
    } catch (error) {
      if (error instanceof Refusal) return task.fail(block.node, 'tangle the block', error)
      // A limit that is met for a file is reported at the block that met it.
      if (error instanceof LimitError) error.place ??= block.node.position
      throw error
    }
  }

  /** Goes on after a failure, so that every block's messages are given at once. */
  function* assemble(path: string, parts: Source[]): Steps<VFile | undefined> {
    const data: VFile['data'] = {}
    let value = ''
    let hasShebang = false
    let isWhole = true
    limitMain(path, parts)
    for (const block of parts) {
      const text = yield* textOf(block)
      const shebang = argumentOf(block, 'shebang')
      const wanted = argumentOf(block, 'tangle-mode') || (shebang && 'o755')
      const mode = wanted ? readMode(wanted) : undefined
      if (mode !== undefined) data.mode ??= mode
      else if (wanted) {
        isWhole = false
        if (isKnown(block, ['tangle-mode'], report))
          report(block, describeBadMode(wanted), 'invalid-mode')
      }
      if ((argumentOf(block, 'mkdirp') || 'no') !== 'no') data.mkdirp = true
      if (value && argumentOf(block, 'padline') !== 'no') value += '\n'
      if (shebang && !hasShebang) value += `${shebang}\n`
      hasShebang ||= Boolean(shebang)
      if (text === undefined) isWhole = false
      else value += text
    }
    return isWhole ? new VFile({path, value, data}) : undefined
  }
}
