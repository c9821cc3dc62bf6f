// How each language writes a comment.

/** What starts a comment, and what ends it if the line's end does not. */
export type CommentMarks = readonly [start: string, end?: string]

const LANGUAGES: Array<[CommentMarks, string]> = [
  [
    ['#'],
    'awk bash cmake conf conf-space conf-toml conf-unix dash desktop dockerfile elixir fish ' +
      'gnuplot julia ksh makefile nix org perl powershell python r ruby screen sh shell tcl toml ' +
      'yaml yml zsh'
  ],
  [[';;'], 'asm clojure clojurescript common-lisp elisp emacs-lisp fennel lisp racket scheme'],
  [
    ['//'],
    'c++ cpp csharp d dart dot go groovy java javascript js jsx kotlin php rust scala scss swift ' +
      'ts tsx typescript zig'
  ],
  [['--'], 'elm haskell lua sql sqlite'],
  [['%%'], 'erlang latex prolog tex'],
  [['/*', '*/'], 'c css'],
  [['(*', '*)'], 'ocaml'],
  [['<!--', '-->'], 'html markdown nxml svg xml']
]

const MARKS = new Map(
  LANGUAGES.flatMap(([marks, names]) => names.split(' ').map((name) => [name, marks] as const))
)

export function commentMarks(
  language: string,
  own: Record<string, CommentMarks> = {}
): CommentMarks | undefined {
  return Object.hasOwn(own, language) ? own[language] : MARKS.get(language.toLowerCase())
}

/** Comments each line that is not blank. */
export function comment(text: string, [start, end]: CommentMarks): string {
  // A mark within the text would end the comment early, and turn the rest into code.
  const defuse = (line: string, mark: string) =>
    line.split(mark).join(`${mark[0]}\\${mark.slice(1)}`)
  return text
    .split('\n')
    .map((line) => {
      if (line.trim() === '') return line
      return end ? `${start} ${defuse(defuse(line, start), end)} ${end}` : `${start} ${line}`
    })
    .join('\n')
}
