import {readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'

export const withId = (id, text) => `:PROPERTIES:\n:ID: ${id}\n:END:\n${text}`

/** `name` may go on with more lines of properties. */
export const subtree = (heading, name, text = '') =>
  `${heading}\n:PROPERTIES:\n:EXPORT_FILE_NAME: ${name}\n:END:\n${text}\n`

export const hrefs = ({html}) =>
  Array.from(html.matchAll(/(?:href|src)="([^"]*)"/g), ([, url]) => url)

export const reasons = ({problems}) =>
  problems.flatMap(({path, messages}) => messages.map(({reason}) => `${path}: ${reason}`))

/** The names and the contents of all files below a folder. */
export const everything = (folder) =>
  readdirSync(folder, {recursive: true})
    .map(
      (path) =>
        path +
        (statSync(join(folder, path)).isFile() ? readFileSync(join(folder, path), 'utf8') : '')
    )
    .join('\n')

/** The folder that each host is given, and the one broken link in it. */
export const FILES = {
  'notes/index.org':
    '#+TITLE: Home\n[[file:sub/a.org]] [[/about][x]] [[/logo.svg][y]] [[/no.svg][z]]',
  'notes/sub/a.org': `#+DATE: 2026-03-11\n#+FILETAGS: t\n#+DESCRIPTION: D
#+ATTR_HTML: :width 10 :loading lazy\n[[file:../p.png]]\n\n[[file:f.pdf][f]] [[file:../index.org][home]]`,
  'notes/posts.org': subtree('* One :u:', 'one') + subtree('* Two', 'two'),
  'notes/p.png': '',
  'notes/sub/f.pdf': 'pdf',
  'public/logo.svg': ''
}

export const BROKEN = 'index.org:2: Broken link `/no.svg`: the site has no such page or file'
