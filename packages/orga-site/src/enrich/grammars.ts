// Prism grammars for languages that are common in Org files, and that Prism lacks or handles
// poorly. The rules of a grammar are tried in order, each on the text that earlier ones have left.

const SYMBOL = /[^\s()[\]"';`,]+/.source

const afterParenthesis = (names: string) => ({
  pattern: new RegExp(`(\\()(?:${names.trim().replace(/\s+/g, '|')})(?![^\\s()])`),
  lookbehind: true
})

const defined = (forms: string) => ({
  pattern: new RegExp(`(\\((?:cl-)?(?:${forms})\\*?[ \\t]+)${SYMBOL}`),
  lookbehind: true
})

const atom = (source: string) => ({
  pattern: new RegExp(`(^|[\\s()[\\]',\`])(?:${source})(?![^\\s()[\\]])`),
  lookbehind: true
})

/** `character` matches the dialect's character literal, which may hold a quote or a semicolon. */
const lisp = (character: RegExp) => ({
  // Each of these can hold the start of another, so one rule finds whichever comes first.
  literal: {
    pattern: new RegExp(`;.*|"(?:[^"\\\\]|\\\\[^])*"?|${character.source}`),
    inside: {comment: /^;.*/, string: /.+/s}
  },
  function: defined('defun|defmacro|defsubst|defgeneric|defmethod|defadvice|define-(?!key)[\\w-]+'),
  variable: defined('defvar|defvar-local|defconst|defconstant|defcustom|defface|defparameter'),
  keyword: [
    afterParenthesis(`
      (?:cl-)?def(?!ault|ine-key)[\\w*!-]+ (?:cl-|pcase-|when-|if-|and-|lexical-|named-)?letf?\\*?
      (?:cl-)?(?:loop|e?case|typecase|flet|labels|block|return|return-from|destructuring-bind)
      (?:cl-)?(?:incf|decf|pushnew) with-[\\w-]+ save-(?:excursion|restriction|match-data|[\\w-]+)
      lambda if when unless cond and or while do dolist dotimes pcase prog[n12] set[qf] setopt
      setq-(?:local|default) push pop quote function interactive declare catch throw error user-error
      signal condition-case handler-case unwind-protect ignore-errors require provide in-package
      eval-(?:when|and)-compile thread-(?:first|last) multiple-value-bind use-package!? after!`),
    atom('&[a-z-]+')
  ],
  property: atom(`:${SYMBOL}`),
  symbol: new RegExp(`#?'${SYMBOL}`),
  number: atom('nil|t|[-+]?\\d+(?:\\.\\d*)?(?:e[-+]?\\d+)?|#[xob][\\da-fA-F]+')
})

const org = {
  comment: /^[ \t]*#(?: .*)?$/m,
  title: {
    pattern: /^\*+ .*/m,
    inside: {keyword: {pattern: /^(\*+ +)(?:TODO|NEXT|DONE)\b/, lookbehind: true}}
  },
  keyword: /^[ \t]*#\+(?:(?:begin|end)_\S+|[^\s:]+:)/im,
  property: /^[ \t]*(?::[\w+-]+:(?!\S)|(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):)/m,
  url: /\[\[[^[\]\n]+\](?:\[[^[\]\n]+\])?\]/,
  datetime: /[<[]\d{4}-\d\d-\d\d[^<>[\]\n]*[>\]]/,
  macro: /\{\{\{[^{}\n]+\}\}\}/,
  string: {pattern: /(^|[\s(])([=~])[^\s=~][^=~\n]*\2(?!\w)/, lookbehind: true}
}

export const GRAMMARS: ReadonlyMap<string, object> = new Map<string, object>([
  ['emacs-lisp', lisp(/(?<![^\s()[\]'])\?(?:\\[CMSHAs]-)*\\?\S/)],
  ['lisp', lisp(/#\\\S\w*/)],
  ['org', org]
])
