// Parses a command's arguments, loads its settings, and runs it.
import {parseArgs} from 'node:util'
import {type Command, type Flags, UsageError, type Values} from './command.js'
import {loadSettings} from './settings/load.js'

function readArguments(args: string[], flags: Flags) {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, {value, multiple = false}]) => [
      name,
      {type: value ? 'string' : 'boolean', multiple} as const
    ])
  )
  const {tokens, values, positionals} = parseArgs({args, options, strict: false, tokens: true})
  const given = tokens.filter((token) => token.kind === 'option')
  for (const token of given) {
    const flag = Object.hasOwn(flags, token.name) && flags[token.name]
    if (!flag && /^-+\s/.test(args[token.index] ?? ''))
      throw new UsageError('put `--` before text that starts with a hyphen')
    if (!flag) throw new UsageError(`unknown flag ${token.rawName}`)
    const lacksValue =
      token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))
    if (flag.value && lacksValue) throw new UsageError(`${token.rawName} needs ${flag.value}`)
    if (!flag.value && token.value !== undefined)
      throw new UsageError(`${token.rawName} takes no value`)
  }
  const settings = given.flatMap(({name, value = ''}) => flags[name]?.set?.(value) ?? [])
  // The loop above has checked the type of each value.
  return {values: values as Values<Flags>, positionals, settings}
}

export async function runCommand(command: Command, args: string[]): Promise<boolean> {
  const {values, positionals, settings: flags} = readArguments(args, command.flags)
  const settings = await loadSettings(
    {config: values.config?.toString(), init: values.init?.toString()},
    !values['no-config'],
    flags
  )
  if (!settings) return false
  for (const [name, {needs}] of Object.entries(command.flags)) {
    if (needs && name in values && !settings[needs])
      throw new UsageError(`--${name} needs --${needs}`)
  }
  return command.run(positionals, values, settings)
}
