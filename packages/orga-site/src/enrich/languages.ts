// Maps the language of a source block, which is an Emacs mode or a Babel language, to a grammar.

/** For each grammar, the other names that Org files use for its language. */
const OTHER_NAMES = {
  asm: 'nasm assembly',
  bash: 'sh shell shell-script zsh ksh dash ash mksh posh csh fish eshell screen tmux',
  batch: 'bat cmd dos',
  c: 'h arduino',
  clojure: 'clj cljs clojurescript clojurec edn',
  coffeescript: 'coffee',
  console: 'shell-session shellsession',
  cpp: 'c++ cc cxx hpp cuda',
  csharp: 'cs c#',
  diff: 'patch udiff',
  docker: 'dockerfile docker-file containerfile',
  dot: 'graphviz graphviz-dot',
  'emacs-lisp': 'elisp emacs el lisp-interaction lisp-data',
  fortran: 'f90 f95 f77',
  fsharp: 'f#',
  go: 'golang',
  haskell: 'hs',
  hcl: 'terraform tf',
  html: 'mhtml web xhtml',
  http: 'restclient verb',
  ini: 'conf conf-unix conf-windows conf-desktop conf-space cfg gitconfig desktop systemd',
  java: 'processing',
  javascript: 'js js2 js3 node nodejs mjs',
  json: 'js-json jsonc jsonl',
  jsx: 'rjsx js-jsx',
  kotlin: 'kt',
  latex: 'tex plain-tex beamer tikz context',
  lilypond: 'ly',
  lisp: 'common-lisp cl sbcl picolisp hy fennel',
  makefile: 'make makefile-gmake makefile-bsdmake',
  markdown: 'md gfm',
  matlab: 'octave',
  'objective-c': 'objc objectivec',
  ocaml: 'tuareg caml',
  pascal: 'delphi opascal',
  perl: 'cperl pl',
  plantuml: 'puml',
  powershell: 'pwsh ps1',
  properties: 'conf-javaprop',
  protobuf: 'proto',
  python: 'py python2 python3 ipython sage',
  r: 'ess-r',
  rst: 'restructuredtext',
  ruby: 'rb enh-ruby',
  rust: 'rs rustic',
  scheme: 'guile scm',
  sql: 'sqlite mysql postgres postgresql psql',
  toml: 'conf-toml',
  typescript: 'ts deno',
  vb: 'visual-basic vba',
  vim: 'vimrc vimscript viml',
  wolfram: 'mathematica',
  xml: 'nxml sgml svg xsl xslt',
  yaml: 'yml'
}

const USUAL_NAMES = new Map(
  Object.entries(OTHER_NAMES).flatMap(([usual, others]) =>
    others.split(' ').map((other) => [other, usual] as const)
  )
)

/** `jupyter-python`, `python-ts` and `python-mode` are all Python. */
export function grammarNameOf(language: string): string {
  const name = language.toLowerCase().replace(/^(jupyter|ein)-|(-ts)?(-mode)?$/g, '')
  return USUAL_NAMES.get(name) ?? name
}
