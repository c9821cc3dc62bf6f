// The shape of an entry's data, from which Astro generates its types.
import {createRequire} from 'node:module'
import {dirname, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'

/** The part of Zod that is used, so that this package builds without Astro. */
interface Schema {
  optional(): Schema
  array(): Schema
}

interface Zod {
  string(): Schema
  boolean(): Schema
  record(key: Schema, value: Schema): Schema
  object(shape: Record<string, Schema>): Schema
}

/** Finds Astro's copy of Zod. A linked package cannot resolve it, so the project is tried too. */
function locateZod(): string {
  const paths = [dirname(fileURLToPath(import.meta.url)), resolve(), dirname(process.argv[1] ?? '')]
  return pathToFileURL(createRequire(import.meta.url).resolve('astro/zod', {paths})).href
}

export async function entrySchema(): Promise<Schema> {
  const {z}: {z: Zod} = await import(locateZod())
  const text = z.string()
  return z.object({
    title: text,
    titleHtml: text,
    subtitle: text.optional(),
    author: text.optional(),
    email: text.optional(),
    date: text.optional(),
    instant: text.optional(),
    description: text.optional(),
    language: text,
    tags: text.array(),
    draft: z.boolean(),
    keywords: z.record(text, text.array()),
    properties: z.record(text, text),
    url: text,
    backlinks: z.object({title: text, url: text, excerpt: text}).array()
  })
}
