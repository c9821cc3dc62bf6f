// A folder to write to. A list of what was written says what may be deleted later.
import {createHash} from 'node:crypto'
import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {dirname, join, posix} from 'node:path'
import {type Folder, isInside} from './folder.js'

const MANIFEST = '.orga-files'

export interface Output {
  write(path: string, text: string): void
  copy(path: string, from: Folder): void
  /** Leave a file of the last round as it is, and give whether it is still there. */
  keep(path: string): boolean
  /** End a round: delete what an earlier one wrote and this one did not. */
  finish(): void
}

/** With `isShared`, the folder is someone else's too, and no copy replaces a file of theirs. */
export function openOutput(name: string, isShared = false): Output {
  mkdirSync(name, {recursive: true})
  const root = realpathSync(name)
  const manifest = join(root, MANIFEST)
  const listed = existsSync(manifest)
    ? readFileSync(manifest, 'utf8').split('\n').filter(Boolean)
    : []
  let before = new Map(listed.map((path) => [path, '']))
  let now = new Map<string, string>()

  /** An earlier round may have left a file where a folder must go, or the reverse. */
  function clearWay(path: string) {
    const isFolder = existsSync(join(root, path)) && lstatSync(join(root, path)).isDirectory()
    const inWay = isFolder ? [...before.keys()].filter((old) => old.startsWith(`${path}/`)) : []
    for (
      let above = posix.dirname(path);
      above !== posix.dirname(above);
      above = posix.dirname(above)
    )
      inWay.push(above)
    for (const old of inWay) if (before.has(old) && !now.has(old)) remove(old)
  }

  function put(path: string, version: string, save: (target: string) => void) {
    const target = join(root, path)
    if (before.get(path) !== version || !existsSync(target)) {
      clearWay(path)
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
    if (lstatSync(target).isDirectory()) return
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
      if (!source || now.has(path)) return
      const target = join(root, path)
      if (existsSync(target) && !before.has(path)) {
        if (realpathSync.native(target) === source) return
        if (isShared && readFileSync(target).equals(readFileSync(source))) return
        if (isShared) throw new Error(`\`${name}\` has another file of this name`)
      }
      put(path, from.version(path), () => copyFileSync(source, target))
    },
    keep(path) {
      const version = existsSync(join(root, path)) && before.get(path)
      if (version) now.set(path, version)
      return Boolean(version)
    },
    finish() {
      for (const path of before.keys()) if (!now.has(path)) remove(path)
      writeFileSync(manifest, [...now.keys()].sort().join('\n'))
      before = now
      now = new Map()
    }
  }
}
