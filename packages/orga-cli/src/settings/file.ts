// Reads one settings file.
import {existsSync} from 'node:fs'
import {homedir} from 'node:os'
import {dirname, isAbsolute, join, relative} from 'node:path'
import {pathToFileURL} from 'node:url'
import {createReader, FileError, recordError} from 'orga-files'
import {reasonOf, report} from 'orga-meter'
import type {VFile} from 'vfile'
import {isRecord, PLAIN, TRUSTED_ONLY} from './schema.js'
import type {PluginEntry, Settings} from './types.js'

type Fields = Record<string, unknown>

const source = 'orga-cli'

function pointAt(text: string, offset: number) {
  const lines = text.slice(0, offset).split('\n')
  return offset < 0 ? undefined : {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1}
}

const invalid = (reason: string, place?: ReturnType<typeof pointAt>) =>
  Object.assign(new Error(reason), {ruleId: 'invalid-setting', place})

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const [reason, offset = -1] = reasonOf(error).split(/ (?:in JSON )?at position (\d+).*/)
    throw invalid(`this is not valid JSON: ${reason}`, pointAt(text, Number(offset)))
  }
}

/** Returns the valid settings, and reports the others. */
function readJson(file: VFile, isTrusted: boolean): Fields {
  const text = createReader(false)(file.path)?.replace(/^\ufeff/, '') ?? ''
  const fields = parseJson(text.trim() ? text : '{}')
  if (!isRecord(fields)) throw invalid('expected an object of settings')
  const isValid = ([key, value]: [string, unknown]) => {
    const place = pointAt(text, text.indexOf(`${JSON.stringify(key)}:`))
    const refuse = (ruleId: string, reason: string, fatal?: boolean) =>
      report(file, {source, ruleId, reason: `\`${key}\` ${reason}`, place, fatal})
    const [description, fits] = PLAIN.get(key) ?? TRUSTED_ONLY.get(key) ?? []
    if (!fits) return refuse('unknown-setting', 'is no setting, and is ignored')
    if (!isTrusted && TRUSTED_ONLY.has(key))
      return refuse('untrusted-setting', 'is ignored unless --config names this file')
    return fits(value) || refuse('invalid-setting', `must be ${description}`, true)
  }
  return Object.fromEntries(Object.entries(fields).filter(isValid))
}

async function importModule(path: string): Promise<Fields> {
  const {default: fields = {}} = await import(pathToFileURL(path).href)
  if (!isRecord(fields)) throw invalid('expected an object of settings as the default export')
  return fields
}

/** Resolves the paths and plugin names of a settings file against its folder. */
function resolvePaths(fields: Fields, path: string, isTrusted: boolean): Settings {
  const folder = dirname(path)
  const locate = (name: string) => {
    const full = name.replace(/^~(?=\/|$)/, homedir)
    return isAbsolute(full) ? full : relative('.', join(folder, full)) || '.'
  }
  const toEntry = (item: unknown) => {
    const [plugin, ...options] = [item].flat()
    return {plugin, options, from: folder} as PluginEntry
  }
  // JSON has been checked, and a module is its author's own program.
  const {files, root, plugins, linkTypes, syntax, ...rest} = fields as Settings
  // A bare name only tells the parser of a link type. It must not replace a built-in type.
  const names = linkTypes?.filter((type: unknown) => typeof type === 'string').map(String) ?? []
  return {
    ...rest,
    ...(files && {files: files.map(locate), filesRoot: isTrusted ? undefined : folder}),
    ...(rest.bibliography && {
      bibliography: [rest.bibliography]
        .flat()
        .map((each) => (typeof each === 'string' ? locate(each) : each))
    }),
    ...(rest.cslFolder && {cslFolder: locate(rest.cslFolder)}),
    ...(root !== undefined && {root: locate(root)}),
    ...(linkTypes && {linkTypes: linkTypes.filter((type) => typeof type !== 'string')}),
    ...(rest.ignore && {ignoreFrom: folder}),
    ...(rest.headerArguments && {headerArgumentsFoundIn: isTrusted ? undefined : path}),
    plugins: plugins?.map(toEntry),
    syntax: {...(names.length > 0 && {linkTypes: names}), ...syntax}
  }
}

/** What goes wrong becomes a message of `file`. Only a trusted file can be a module. */
export async function readSettingsFile(file: VFile, isTrusted: boolean): Promise<Settings> {
  try {
    if (!existsSync(file.path)) throw new FileError('cannot-read', 'no such file or folder')
    const isModule = isTrusted && /\.[cm]?[jt]s$/.test(file.path)
    const fields = isModule ? await importModule(file.path) : readJson(file, isTrusted)
    return resolvePaths(fields, file.path, isTrusted)
  } catch (error) {
    recordError(file, error, source)
    return {}
  }
}
