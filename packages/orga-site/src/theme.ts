import {readFileSync} from 'node:fs'

/** Reads one of the stylesheets that come with this package. */
export const themeFile = (name: string): string =>
  readFileSync(new URL(`../theme/${name}`, import.meta.url), 'utf8')
