import type {Syntax, TodoKeyword} from 'orga-ast'
import {todoSequences} from 'orga-ast'
import {CJK, SPACE, WORD_START} from './characters.js'
import {indexRadioTargets, type RadioIndex} from './objects/radio.js'

/** The parts of Org's syntax that options and in-buffer settings change. */
export interface Grammar {
  todoTypes: Map<string, TodoKeyword['type']>
  /** Matches at the colon after a link type, and captures the type. */
  linkTypeBefore: RegExp
  linkTypeAt: RegExp
  alphabeticalLists: boolean
  /** The number of stars from which a heading is an inline task. */
  inlinetaskLevel: number
  emphasis: Emphasis
  radioTargets: RadioIndex | undefined
}

interface Emphasis {
  opener: RegExp
  /** The pattern of the closing marker, for each marker character. */
  closers: Map<string, RegExp>
}

/**
 * The link types, such as `https` and `file`, that plain and angle links can have without the
 * `linkTypes` option.
 */
export const LINK_TYPES: readonly string[] =
  `attachment bbdb bibtex docview doi elisp eww file file+emacs file+sys ftp gnus
help http https id info irc mailto mhe news rmail shell shortdoc w3m`.split(/\s/)

const escapeRegExp = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')

function emphasisPatterns(neighbours: string): Emphasis {
  const closer = (marker: string) =>
    new RegExp(`[${marker}](?<![${SPACE}].)(?![^${SPACE}${neighbours}\\-.,;:!?')}["\\\\])`, 'gu')
  return {
    opener: new RegExp(`(?<![^${SPACE}${neighbours}\\-({'"]).[^${SPACE}]`, 'uy'),
    closers: new Map([...'*/_+=~'].map((marker) => [marker, closer(marker)]))
  }
}

function linkPatterns(extra: readonly string[]) {
  const types = [...LINK_TYPES, ...extra]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map(escapeRegExp)
    .join('|')
  return {
    linkTypeBefore: new RegExp(`(?<=${WORD_START}(${types})):`, 'iuy'),
    linkTypeAt: new RegExp(`(?:${types}):`, 'iy')
  }
}

const EMPHASIS = emphasisPatterns('')
const CJK_EMPHASIS = emphasisPatterns(CJK)
const LINKS = linkPatterns([])

export function createGrammar(
  syntax: Syntax,
  keywords: ReadonlyArray<{key: string; value: string}> = [],
  radioTargets: readonly string[] = []
): Grammar {
  const {todoKeywords, linkTypes, alphabeticalLists, inlinetasks, cjkEmphasis} = syntax
  const todoTypes: Grammar['todoTypes'] = new Map()
  for (const sequence of todoSequences(keywords, todoKeywords)) {
    for (const {name, type} of sequence)
      if (name && todoTypes.get(name) !== 'done') todoTypes.set(name, type)
  }
  const {linkTypeBefore, linkTypeAt} = linkTypes?.length ? linkPatterns(linkTypes) : LINKS
  return {
    todoTypes,
    linkTypeBefore,
    linkTypeAt,
    alphabeticalLists: Boolean(alphabeticalLists),
    inlinetaskLevel: inlinetasks === true ? 15 : inlinetasks || Number.POSITIVE_INFINITY,
    emphasis: cjkEmphasis ? CJK_EMPHASIS : EMPHASIS,
    radioTargets: indexRadioTargets(radioTargets)
  }
}
