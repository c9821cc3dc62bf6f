import type {Root} from 'orga-ast'
import {shareOptions} from 'orga-links'
import type {Plugin, Preset, Transformer} from 'unified'
import {lintRule} from 'unified-lint-rule'
import {VFile} from 'vfile'
import {applyMarks, readMarks} from './comments.js'
import {lint, type Options} from './lint.js'
import type {Level, RuleOptions} from './options.js'
import {RULES, type RuleId} from './rules/index.js'
import {dropRepeats, runRules} from './run.js'

/** A rule as a unified plugin. It takes a level, options, or both in a list. */
export type RulePlugin = Plugin<[(Level | RuleOptions | [Level, RuleOptions?])?], Root>

/** A unified plugin that runs `lint` on each file. Its options are added to those in `data('settings')`. */
export const orgaLint: Plugin<[Omit<Options, 'file'>?], Root> = function (options = {}) {
  const current = shareOptions(this, options)
  return (tree, file) => void lint(tree, {...current(), file})
}

function toPlugin(id: string): RulePlugin {
  const origin = `orga-lint:${id}`
  const plugin: RulePlugin = function (config) {
    const settings = shareOptions<RuleOptions>(this, {})
    // unified-lint-rule gives every message of a rule that rule's ID and level, which would hide
    // that a limit was met. So those messages are kept aside until it is done.
    const refusals = new WeakMap<VFile, VFile>()
    const rule = lintRule<Root, RuleOptions | undefined>(origin, (tree, file, own) => {
      const aside = new VFile({cwd: file.cwd, history: [...file.history]})
      refusals.set(file, aside)
      for (const {reason, place} of runRules(tree, aside, {...settings(), ...own}, [id]))
        file.message(reason, {place})
    })
    // By itself, unified-lint-rule takes a level that is not in a list for an option.
    const run = rule(typeof config === 'object' || config === undefined ? config : [config])
    if (!run) return undefined
    const transform: Transformer<Root> = (tree, file, next) =>
      run(tree, file, () => {
        for (const message of refusals.get(file)?.messages ?? []) file.messages.push(message)
        next()
      })
    return transform
  }
  return Object.defineProperty(plugin, 'name', {value: origin})
}

/** Each rule as a plugin of its own, by its ID. */
export const rules = Object.fromEntries(
  Array.from(RULES.keys(), (id) => [id, toPlugin(id)])
) as Record<RuleId, RulePlugin>

const followComments: Plugin<[], Root> = () => (tree, file) => {
  applyMarks(readMarks(tree), file, () => true)
  dropRepeats(tree, file)
}

/** Lets `# lint` comments turn off the messages of all plugins, also of those that are added later. */
export const lintComments: Plugin<[], Root> = function () {
  // A plugin that is added while the processor freezes comes after all others.
  this.use(followComments)
}

/** A preset with `lintComments` and all rules that are on by default. */
export const recommended: Preset = {
  plugins: [
    lintComments,
    ...Object.entries(rules).flatMap(([id, plugin]) => (RULES.get(id)?.isTaste ? [] : [plugin]))
  ]
}
