// Reads one settings file.
import {existsSync} from 'node:fs'
import {homedir} from 'node:os'
import {dirname, isAbsolute, join, relative} from 'node:path'
import {pathToFileURL} from 'node:url'
import {createReader, FileError, recordError} from 'orga-files'
import {reasonOf, report} from 'orga-meter'
import type {VFile} from 'vfile'
import {GRANTS, isRecord, PLAIN} from './schema.js'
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

/** The settings that hold. The others are reported. */
function readJson(file: VFile, isTrusted: boolean): Fields {
  const text = createReader(false)(file.path)?.replace(/^\ufeff/, '') ?? ''
  const fields = parseJson(text.trim() ? text : '{}')
  if (!isRecord(fields)) throw invalid('expected an object of settings')
  const holds = ([key, value]: [string, unknown]) => {
    const place = pointAt(text, text.indexOf(`${JSON.stringify(key)}:`))
    const refuse = (ruleId: string, reason: string, fatal?: boolean) =>
      report(file, {source, ruleId, reason: `\`${key}\` ${reason}`, place, fatal})
    const [description, fits] = PLAIN.get(key) ?? GRANTS.get(key) ?? []
    if (!fits) return refuse('unknown-setting', 'is no setting, and is ignored')
    if (!isTrusted && GRANTS.has(key))
      return refuse('untrusted-setting', 'is ignored unless --config names this file')
    return fits(value) || refuse('invalid-setting', `must be ${description}`, true)
  }
  return Object.fromEntries(Object.entries(fields).filter(holds))
}

async function importModule(path: string): Promise<Fields> {
  const {default: fields = {}} = await import(pathToFileURL(path).href)
  if (!isRecord(fields)) throw invalid('expected an object of settings as the default export')
  return fields
}

/** Make the file's paths and names independent of its folder. */
function settle(fields: Fields, path: string, isTrusted: boolean): Settings {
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
  // A bare name is only to be recognised, and must not replace a built-in type of that name.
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
    return settle(fields, file.path, isTrusted)
  } catch (error) {
    recordError(file, error, source)
    return {}
  }
}
