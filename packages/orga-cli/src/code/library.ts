import type {Root} from 'orga-ast'
import {readOrg} from 'orga-files'
import type {Settings} from '../settings/types.js'
import {reportFile} from '../terminal/report.js'

/** Reads the files of --library. Throws if one cannot be read. */
export function readLibrary({libraryFiles = [], encoding, limits, root, syntax}: Settings): Root[] {
  return libraryFiles.map((path) => {
    const {tree, file} = readOrg(path, {encoding, limits, root, ...syntax})
    if (!reportFile(file)) throw new Error(`the library \`${path}\` has errors`)
    return tree
  })
}
