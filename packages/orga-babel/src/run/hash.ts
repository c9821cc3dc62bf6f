import type {Job} from '../language.js'
import {literal} from '../value.js'

/** These do not change a result. */
const IGNORED = /^(cache|comments|eval|exports|mkdirp|noweb.*|padline|tangle.*|var)$/

/** For `:cache`: the SHA-1 of a block's code, its arguments and the values that it gets. */
export async function hashOf(job: Job): Promise<string> {
  const given = Object.entries(job.arguments).filter(([key]) => !IGNORED.test(key))
  const values = [...job.variables, ...job.columnNames].map(([name, value]) => [
    name,
    literal(value)
  ])
  const text = JSON.stringify([job.language, job.code, given.sort(), values, job.stdin])
  const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(text))
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('')
}
