// Runs one call: its variables, its program, and what becomes of the outcome.
import {parseArguments, type Root} from 'orga-ast'
import {withLimits} from 'orga-elisp/runtime'
import {splitWords} from 'orga-elisp/strings'
import {createMeter, LimitError, reasonOf, sizeOf} from 'orga-meter'
import {addArguments, resultWords, sessionOf} from '../arguments.js'
import {argumentOf, bodyOf, type Code, isSourceBlock, type Source} from '../blocks.js'
import type {Job, Outcome, Program} from '../language.js'
import {expandProgram, takesVariables, valuesOf} from '../languages/expand.js'
import {createLanguages} from '../languages/index.js'
import {createNoweb, NOWEB_KEYS, type Purpose} from '../noweb.js'
import type {ExecuteOptions, Step} from '../options.js'
import {readElement} from '../references/data.js'
import type {Document} from '../references/document.js'
import {lispFunctions, lispVariables} from '../references/lisp.js'
import {createResolver, type RunReference} from '../references/resolver.js'
import {restoreNames} from '../references/tables.js'
import {finish, Refusal, type Steps} from '../steps.js'
import type {Task} from '../task.js'
import {toLisp, type Value, valueLines, valueText} from '../value.js'
import {type Call, createCalls} from './call.js'
import {findPlaces, makeFolders, type Places, saveResult} from './files.js'
import {linkText, type Result} from './format.js'
import {hashOf} from './hash.js'
import {readOutput} from './output.js'
import {createStore} from './store.js'

export interface Ran extends Result, Pick<Outcome, 'failure' | 'stderr'> {
  hash: string | undefined
  /** If the value is a link, its path. A reference to the block gets this in place of the value. */
  target?: string | undefined
  /** Whether `:cache` found the stored result to be current. `value` is then that result. */
  isCached: boolean
}

/** The arguments that do not affect running. An error in their Lisp does not stop the block. */
const TANGLING = /^(comments|exports|no-expand|padline|tangle.*)$/

/** The work, on the meter, of one run. It limits references whose number grows exponentially. */
const RUN = 1000

/** Whether these words of `:results` ask for the result as text, and not as a table. */
function wantsText(words: ReadonlySet<string>): boolean {
  const has = (list: string) => list.split(' ').some((word) => words.has(word))
  return (
    has('verbatim scalar html code pp') || (has('output raw org drawer') && !has('table vector'))
  )
}

export const describeFailure = ({failure, stderr}: Pick<Outcome, 'failure' | 'stderr'>): string =>
  [failure, stderr?.trimEnd() || []].flat().join('\n')

export function createEngine(tree: Root, task: Task, options: ExecuteOptions) {
  const {meter} = task
  const resolver = createResolver(tree, task, options, runReference)
  const {main} = resolver
  const {callOf, extend} = createCalls(resolver, createLanguages(options.languages), meter)
  const stores = new Map<Document, ReturnType<typeof createStore>>()
  const expanders = new Map<Document, Partial<Record<Purpose, ReturnType<typeof createNoweb>>>>()
  /** The references that are being run, with their arguments. */
  const open = new Map<Code, Set<string>>()
  /** In a dry run, the blocks that references would run. */
  const referenced = new Map<Step['node'], Step>()
  const wait = <Result>(steps: Steps<Result>) => finish(steps, meter)
  const now = <Result>(work: () => Result) => withLimits(meter, work)

  return {resolver, referenced, storeOf, callOf, objection, expand, run, wait}

  function storeOf(document: Document) {
    const store = stores.get(document) ?? createStore(document, options.purpose === 'export')
    stores.set(document, store)
    return store
  }

  function stepOf({block: {node, name}, site: {document}}: Call): Step {
    return {
      node,
      name,
      language: node.language,
      ...(document.path !== main.path && {path: document.path})
    }
  }

  /** Why `:eval` keeps a call from running, if it does. */
  async function objection(call: Call): Promise<Refusal | undefined> {
    const argument = call.arguments.get('eval')
    if (argument?.problem) throw argument.problem
    const [, word, onlyExport] = /^(.*?)(-export)?$/s.exec(argument?.value || 'yes') ?? []
    if (word === 'yes' || (onlyExport && options.purpose !== 'export')) return undefined
    if (word !== 'query') return new Refusal('not-allowed', `it has \`:eval ${argument?.value}\``)
    if (options.dryRun || (await options.confirm?.(stepOf(call)))) return undefined
    return new Refusal('not-confirmed', `it has \`:eval ${argument?.value}\`, and nobody said yes`)
  }

  /** A block's code with its noweb references expanded. */
  function* expand({block, site, arguments: given}: Call, purpose: Purpose): Steps<string> {
    if ((given.get('noweb')?.value ?? 'no') === 'no') return bodyOf(block)
    const {document} = site
    const known = expanders.get(document) ?? {}
    expanders.set(document, known)
    known[purpose] ??= yield* createExpander(document, purpose)
    return (yield* known[purpose]({...block, arguments: given} as Source)) ?? ''
  }

  function* createExpander(
    document: Document,
    purpose: Purpose
  ): Steps<ReturnType<typeof createNoweb>> {
    const blocks: Source[] = []
    for (const block of document.all.filter(isSourceBlock)) {
      // What a program printed never becomes a part of another.
      if (purpose === 'run' && !document.runnable.has(block.node)) continue
      const site = {document, entry: block.entry}
      blocks.push({...block, arguments: yield* resolver.settle(block.arguments, site, NOWEB_KEYS)})
    }
    return createNoweb(blocks, document.entries.values(), {
      purpose,
      meter,
      report(code, reason, ruleId) {
        if (ruleId !== 'unknown-reference') throw new Refusal(ruleId, reason)
        if (document === main) task.report(code, reason, ruleId)
      },
      elsewhere: (name) => resolver.findInLibrary(name)?.code,
      *call(reference, {entry}) {
        return valueText(yield* resolver.resolve(reference, {document, entry}))
      }
    })
  }

  async function runReference(
    ...[code, document, reference, site]: Parameters<RunReference>
  ): Promise<Value> {
    const {name, header = '', given = ''} = reference
    const key = `[${header}](${given})`
    const running = open.get(code) ?? new Set()
    if (running.has(key)) throw new Refusal('reference-cycle', `\`${name}\` needs its own result`)
    open.set(code, running.add(key))
    try {
      const own = new Map()
      addArguments(own, parseArguments(header), meter)
      const call = await wait(extend(await wait(callOf(code, document)), own, given, site))
      const refusal = await objection(call)
      const stored = storeOf(document).resultOf(code)
      // A block that may not run still has the result that it gave before.
      if (refusal && stored && !given) return now(() => readElement(stored))
      if (refusal)
        throw new Refusal(refusal.ruleId, `\`${name}\` is needed, but ${refusal.message}`)
      const ran = await run(call, code, document)
      if (!ran.isCached) referenced.set(call.block.node, stepOf(call))
      if (ran.failure)
        throw new Refusal('block-failed', `\`${name}\` failed: ${describeFailure(ran)}`)
      return ran.words.has('discard') ? [] : (ran.target ?? ran.value)
    } finally {
      running.delete(key)
    }
  }

  function* prepare(call: Call, words: string[]) {
    const {block, site, language} = call
    const name = block.node.language ?? ''
    for (const {key, problem} of call.arguments.values())
      if (problem && !TANGLING.test(key)) throw problem
    if (call.assignments.length > 0 && !takesVariables(language) && site.document === main)
      task.report(block, `\`:var\` is not written in \`${name}\``, 'ignored-variable')
    const {names, ...bound} = yield* resolver.bind(call.assignments, call.arguments)
    const given = valuesOf(call.arguments)
    const program: Program = {
      ...bound,
      language: name,
      code: yield* expand(call, 'run'),
      arguments: given
    }
    const input =
      given.stdin && valueLines(yield* resolver.resolve(given.stdin, call.sites.stdin ?? site))
    const places = findPlaces(given, block, main.path, options.home)
    const job: Job = {
      ...program,
      collects: words.includes('output') ? 'output' : 'value',
      results: words,
      directory: places.directory,
      session: sessionOf(given.session),
      stdin: input?.replace(/(?<=[^\n])$/, '\n'),
      file: words.includes('file') ? places.file : undefined,
      lispFunctions: lispFunctions(site, options),
      lispVariables: lispVariables(site, options),
      // One block that never ends must not stop the others.
      meter: createMeter(options.limits, () => sizeOf(tree)),
      signal: options.signal
    }
    return {job, names, places}
  }

  async function start({language}: Call, job: Job): Promise<Outcome> {
    try {
      const variables = new Map(job.variables)
      for (const [name, value] of variables)
        if (language.saveTable && Array.isArray(value))
          variables.set(name, await language.saveTable(value, job))
      const {written} = meter
      const code = now(() => expandProgram(language, {...job, variables}, meter))
      // The program is not kept, so it does not count against the limit on output.
      meter.written = written
      const wrapped = job.collects === 'value' && language.wrap ? language.wrap(code, job) : code
      const outcome = await language.run?.({...job, variables, code: wrapped})
      if (!outcome) throw new TypeError('its runner returned nothing')
      meter.input(code.length + outcome.output.length)
      return outcome
    } catch (error) {
      options.signal?.throwIfAborted()
      if (error instanceof LimitError || error instanceof Refusal) throw error
      const {stderr} = Object(error)
      const reason = describeFailure({
        failure: reasonOf(error),
        stderr: typeof stderr === 'string' ? stderr : ''
      })
      throw new Refusal('block-failed', `Cannot run the ${job.language} block: ${reason}`)
    }
  }

  /** Saves the outcome unless the code has made the file, and returns the target of the link. */
  async function saveFile(
    {language}: Call,
    job: Job,
    outcome: Outcome,
    places: Places
  ): Promise<string> {
    const {output, value} = outcome
    const {file = (typeof value === 'string' ? value : output).trim()} = job
    if (file.includes('\n'))
      throw new Refusal(
        'unfit-result',
        'The result has several lines, so it is no file name; `:file` gives one'
      )
    const words = [...job.results, ...splitWords(language.headerArguments ?? '')]
    if (job.file && !words.includes('link') && !words.includes('graphics')) {
      const text = Array.isArray(value)
        ? `${now(() => valueLines(value, job.arguments.sep))}\n`
        : output
      await saveResult(places.pathOf(file), text, job.arguments, options)
    }
    return file && places.linkTo(file)
  }

  /** `owner` is the block or the call of `document` whose stored result may be used. */
  async function run(call: Call, owner: Code | undefined, document: Document): Promise<Ran> {
    options.signal?.throwIfAborted()
    meter.work(RUN)
    const language = call.block.node.language ?? ''
    if (!call.language.run)
      throw new Refusal('unknown-language', `Nothing here runs \`${language}\``)
    const words = resultWords(argumentOf(call, 'results'))
    const {job, names, places} = await wait(prepare(call, [...words]))
    const hash = job.arguments.cache === 'yes' ? await hashOf(job) : undefined
    const ran: Ran = {
      value: '',
      language,
      words,
      arguments: job.arguments,
      isLink: false,
      hash,
      isCached: false
    }

    const stored =
      owner && hash && storeOf(document).hashOf(owner) === hash && storeOf(document).resultOf(owner)
    const lacksFile = stored && job.file && options.exists?.(places.pathOf(job.file)) === false
    if (stored && !lacksFile) return {...ran, value: now(() => readElement(stored)), isCached: true}

    if (!options.dryRun) {
      await makeFolders(places, options)
      const outcome = await start(call, job)
      const {output, value, failure, stderr} = outcome
      Object.assign(ran, {failure, stderr}, failure && {hash: undefined})
      if (words.has('file')) {
        if (failure)
          throw new Refusal('block-failed', `The ${language} block failed: ${describeFailure(ran)}`)
        const target = await saveFile(call, job, outcome, places)
        ran.value = target && linkText(target, job.arguments)
        ran.target = target.replace(/^file:/, '')
        ran.isLink = true
      } else if (wantsText(words)) ran.value = output
      else {
        const data =
          value === undefined || job.collects === 'output'
            ? now(() => readOutput(output, meter))
            : value
        const isCell =
          !Array.isArray(data) && data !== '' && (words.has('table') || words.has('vector'))
        ran.value = restoreNames(isCell ? [[data]] : data, names, call.arguments)
      }
    }
    const {post} = job.arguments
    if (!post || ran.failure) return ran
    const locals = {'*this*': now(() => toLisp(ran.value))}
    const value = await wait(resolver.resolve(post, {...(call.sites.post ?? call.site), locals}))
    return {...ran, value, target: undefined, isLink: false}
  }
}
