// A folder to write to. A list of what was written says what may be deleted later.
import {createHash} from 'node:crypto'
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {type Folder, isInside} from './folder.js'

const MANIFEST = '.orga-files'

export interface Output {
  write(path: string, text: string): void
  copy(path: string, from: Folder): void
  /** Leave a file of the last round as it is. */
  keep(path: string): void
  /** End a round: delete what an earlier one wrote and this one did not. */
  finish(): void
}

export function openOutput(name: string): Output {
  mkdirSync(name, {recursive: true})
  const root = realpathSync(name)
  const manifest = join(root, MANIFEST)
  const listed = existsSync(manifest)
    ? readFileSync(manifest, 'utf8').split('\n').filter(Boolean)
    : []
  let before = new Map(listed.map((path) => [path, '']))
  let now = new Map<string, string>()

  function put(path: string, version: string, save: (target: string) => void) {
    const target = join(root, path)
    if (before.get(path) !== version || !existsSync(target)) {
      let folder = dirname(target)
      while (!existsSync(folder)) folder = dirname(folder)
      if (!isInside(root, realpathSync.native(folder)))
        throw new Error(`\`${path}\` leads out of \`${name}\``)
      mkdirSync(dirname(target), {recursive: true})
      // A symbolic link is replaced, not followed.
      rmSync(target, {force: true})
      save(target)
    }
    now.set(path, version)
  }

  function remove(path: string) {
    const target = join(root, path)
    if (!existsSync(target) || !isInside(root, realpathSync(dirname(target)))) return
    rmSync(target)
    for (
      let folder = dirname(target);
      folder !== root && readdirSync(folder).length === 0;
      folder = dirname(folder)
    )
      rmdirSync(folder)
  }

  return {
    write: (path, text) =>
      put(path, createHash('sha1').update(text).digest('hex'), (target) =>
        writeFileSync(target, text)
      ),
    copy(path, from) {
      const source = from.locate(path)
      if (source && !now.has(path))
        put(path, from.version(path), (target) => copyFileSync(source, target))
    },
    keep: (path) => void now.set(path, before.get(path) ?? ''),
    finish() {
      for (const path of before.keys()) if (!now.has(path)) remove(path)
      writeFileSync(manifest, [...now.keys()].sort().join('\n'))
      before = now
      now = new Map()
    }
  }
}
