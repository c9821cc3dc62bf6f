import {basename, dirname} from 'node:path'
import {
  createReader,
  type Decoded,
  decode,
  encode,
  FileError,
  recordError,
  saveFile
} from 'orga-files'
import {merge} from 'orga-merge'
import {VFile} from 'vfile'
import {defineCommand, UsageError} from '../command.js'
import {readInputFile} from '../files/input.js'
import {READING_FLAGS} from '../flags.js'
import {printDocument, tell} from '../terminal/print.js'
import {reportFile} from '../terminal/report.js'

interface Version extends Decoded {
  bytes: Buffer
}

const {use: _, ...FLAGS} = READING_FLAGS

/** Git's files have temporary names, so a message calls each by `name`. */
function readVersion(
  path: string,
  name: string,
  encoding: string | undefined
): Version | undefined {
  try {
    const bytes = readInputFile(path)
    return {bytes, ...decode(bytes, encoding)}
  } catch (error) {
    const file = new VFile({path: name})
    recordError(file, error)
    reportFile(file)
    return undefined
  }
}

/** Encodes the text in the first of these encodings in which it reads back. */
function encodeMerged(text: string, encodings: string[], fallback: string | undefined): Buffer {
  let failure: unknown
  for (const encoding of new Set(encodings)) {
    try {
      const bytes = encode(text, encoding)
      if (decode(bytes, fallback).text === text) return bytes
    } catch (error) {
      failure ??= error
    }
  }
  throw failure ?? new FileError('unencodable', 'the merged text would be read in another encoding')
}

export default defineCommand({
  operands: '[BASE] OURS THEIRS',
  flags: {
    write: {help: 'Save the result as OURS in place of printing it'},
    path: {value: 'FILE', help: "The file's real name, for messages and setup files: Git's %P"},
    'marker-size': {value: 'N', help: "The length of conflict markers: Git's %L (default: 7)"},
    ...FLAGS
  },
  run(paths, {write, path: realPath, 'marker-size': size = '7'}, settings) {
    const [oursPath, theirsPath] = paths.slice(-2)
    if (!oursPath || !theirsPath || paths.length > 3)
      throw new UsageError('expected BASE OURS THEIRS, or two files that have no base')
    if (!/^[1-9]\d{0,2}$/.test(size))
      throw new UsageError('--marker-size takes a number from 1 to 999')
    const roles = ['base', 'ours', 'theirs'].slice(-paths.length)
    const versions = paths.map((path, index) =>
      readVersion(path, realPath ? `${realPath} (${roles[index]})` : path, settings.encoding)
    )
    const file = new VFile({path: realPath ?? oursPath})
    const [theirs, ours, base] = versions.toReversed()
    // Git calls any failure a conflict, and its user would look for markers in vain.
    const giveUp = () => {
      if (write) tell(`${file.path}: nothing was merged, and the file has none of their changes`)
      return false
    }
    if (!ours || !theirs || versions.includes(undefined)) return giveUp()

    const {root = dirname(file.path), encoding} = settings
    const labels = base ? undefined : {ours: basename(oursPath), theirs: basename(theirsPath)}
    const read = createReader(root, {encoding})
    const {text} = merge(
      {base: base?.text, ours: ours.text, theirs: theirs.text},
      {...settings, linkTypes: [], labels, markerSize: Number(size), read, file}
    )
    try {
      // If only one side has changed the encoding, that change is kept.
      const [first, second] = base?.encoding === ours.encoding ? [theirs, ours] : [ours, theirs]
      const bytes = encodeMerged(text, [first.encoding, second.encoding], encoding)
      if (write) saveFile(oursPath, bytes, {expected: ours.bytes})
      else printDocument(text, bytes)
    } catch (error) {
      file.messages = []
      recordError(file, error)
      reportFile(file)
      return giveUp()
    }
    return reportFile(file)
  }
})
