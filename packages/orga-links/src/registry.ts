import {LINK_TYPES} from 'orga-parse'
import type {LinkType} from './types.js'
import {encodePath, encodeUrl} from './url.js'

export type Registry = ReadonlyMap<string, LinkType>

function lowerHost(path: string): string {
  const host = /^\/\/[\w.-]+(?=[/?#]|$)/.exec(path)?.[0] ?? ''
  return /[A-Z]/.test(host) ? host.toLowerCase() + path.slice(host.length) : path
}

const urlType = (name: string): LinkType => ({
  name,
  href: (path) => encodeUrl(`${name}:${lowerHost(path)}`)
})

/** The path of a link for one of Emacs's web browsers is a URL. */
const browser = (name: string): LinkType => ({
  name,
  href: (path) => (/^https?:/i.test(path) ? encodeUrl(path) : undefined)
})

// The manuals that come with Emacs share a folder on gnu.org. These are their Info names: the Emacs
// manual, the two on Emacs Lisp, and those that Emacs's distribution has in its `doc/misc` folder.
const EMACS_MANUALS = `auth autotype calc ccmode cl dbus dired-x ebrowse ede ediff edt efaq eglot
eieio eintr elisp emacs emacs-mime epa erc ert eshell eudc eww flymake forms gnus htmlfontify idlwave
ido info mairix-el message mh-e modus-themes newsticker nxml-mode octave-mode org pcl-cvs pgg rcirc
reftex remember sasl sc semantic ses sieve smtpmail speedbar srecode todo-mode tramp transient url
use-package vhdl-mode vip viper vtable widget wisent woman`.split(/\s/)

function splitInfo(path: string): [manual: string, node: string] {
  const [, manual = 'dir', node = ''] = /^([^#:]+)?(?:[#:]:?(.*))?$/s.exec(path) ?? []
  return [manual.trim(), node.trim() || 'Top']
}

const info: LinkType = {
  name: 'info',
  href(path) {
    const [manual, node] = splitInfo(path)
    // Texinfo's manual gives these rules under "HTML Xref Node Name Expansion".
    const anchor = node
      .replace(
        /[^a-z\d\s]/giu,
        (other) => `_${other.codePointAt(0)?.toString(16).padStart(4, '0')}`
      )
      .replace(/\s+/g, '-')
      .replace(/^(?=[^a-z])/i, 'g_t')
    const folder = EMACS_MANUALS.includes(manual) ? 'emacs/manual/html_mono' : `${manual}/manual`
    return encodeUrl(`https://www.gnu.org/software/${folder}/${manual}.html#${anchor}`)
  },
  description: (path) => splitInfo(path).join('#')
}

const man: LinkType = {
  name: 'man',
  href: (path) =>
    `https://manpages.debian.org/${encodePath(path.replace(/::.*/s, '').replace(/\((\w+)\)$/, '.$1'))}`
}

const doi: LinkType = {
  name: 'doi',
  href: (path) => encodeUrl(`https://doi.org/${path}`),
  description: (path) => `https://doi.org/${path}`
}

/** The path is a title or an alias. It is part of a sentence, so it is shown as it was typed. */
const roam: LinkType = {name: 'roam', description: (path) => path}

// Types without `href` are either resolved against files, or never followed.
const BUILT_IN: readonly LinkType[] = [
  ...[...LINK_TYPES, 'denote'].map((name) => ({name})),
  ...['http', 'https', 'ftp', 'mailto', 'news', 'irc'].map(urlType),
  ...['eww', 'w3m'].map(browser),
  doi,
  info,
  man,
  roam
]

const DEFAULT: Registry = new Map(BUILT_IN.map((type) => [type.name, type]))

/**
 * Returns the built-in link types and the given ones, by name in lower case. A later type replaces
 * an earlier one of the same name.
 */
export function createRegistry(linkTypes: readonly LinkType[] = []): Registry {
  const registry = new Map(DEFAULT)
  for (const type of linkTypes) registry.set(type.name.toLowerCase(), type)
  return registry
}

/** Adds the types that only the parser was told of. Like `help:`, they are never followed. */
export function withNames(registry: Registry, names: readonly string[] = []): Registry {
  const missing = names.filter((name) => !registry.has(name.toLowerCase()))
  if (missing.length === 0) return registry
  return createRegistry([...registry.values(), ...missing.map((name) => ({name}))])
}
