// How each language writes a comment: the modes that come with Emacs, and other common ones.
import type {CommentMarks} from '../comments.js'

export const COMMENT_MARKS: Array<[CommentMarks, string]> = [
  [
    ['#'],
    'ash authinfo awk bash cmake conf conf-colon conf-desktop conf-javaprop conf-space conf-toml ' +
      'conf-unix cperl csh dash desktop dockerfile elixir eshell fish gdb-script gitconfig ' +
      'gitignore gnuplot icon julia ksh m4 makefile makefile-automake makefile-bsdmake ' +
      'makefile-gmake makefile-imake makefile-makepp mksh nix org perl posh powershell python r ' +
      'ruby screen sed sh shell shell-script sieve systemd tcl toml yaml yml zsh'
  ],
  [['##'], 'octave'],
  [[';'], 'conf-windows dns ini'],
  [
    [';;'],
    'asm clojure clojurescript common-lisp dsssl elisp emacs-lisp fennel idlwave lisp lisp-data ' +
      'lisp-interaction racket scheme'
  ],
  [
    ['//'],
    'antlr c++ cpp csharp d dart delphi dot go groovy idl java javascript js js-json jsx kotlin ' +
      'less-css objc opascal php pike processing rust scala scss swift ts tsx typescript vera ' +
      'verilog zig'
  ],
  [['--'], 'elm haskell lua snmp snmpv2 sql sqlite vhdl'],
  [['%'], 'bibtex-style matlab metafont metapost ps'],
  [['%%'], 'beamer doctex erlang latex plain-tex prolog tex'],
  [['!'], 'conf-xdefaults dcl f90'],
  [['"'], 'vim vimrc'],
  [['*%'], 'conf-ppd'],
  [['*'], 'mixal'],
  [['\\"'], 'nroff'],
  [['@c'], 'texinfo'],
  [['@Comment'], 'bibtex'],
  [['c$$$'], 'fortran'],
  [['dnl'], 'autoconf'],
  [['rem'], 'bat'],
  [['..'], 'rst'],
  [['/*', '*/'], 'c css ld-script'],
  [['(*', '*)'], 'm2 ocaml'],
  [['{', '}'], 'pascal'],
  [['!', ';'], 'simula'],
  [['<!--', '-->'], 'html markdown mhtml nxml sgml svg xml']
]
