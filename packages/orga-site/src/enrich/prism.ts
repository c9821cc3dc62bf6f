// The default highlighter: Prism's grammars, as refractor packs them.
import type {ElementContent} from 'hast'
import {refractor, type Syntax} from 'refractor/core'
import css from 'refractor/css'
import javascript from 'refractor/javascript'
import markup from 'refractor/markup'
import type {Highlighter} from './code.js'
import {GRAMMARS} from './grammars.js'
import {element, text} from './hast.js'

interface Token {
  type: string
  alias?: string | string[]
  content: Content
}

type Content = string | Token | Content[]

/** What refractor inherits from Prism. */
interface Prism {
  languages: Record<string, object>
  tokenize(code: string, grammar: object): Content
  hooks: {run(name: string, state: object): void}
}

const prism = refractor as unknown as Prism

/**
 * Some of Prism's modules change the grammars of others, so that a page's colours would depend on
 * the pages before it. These three are always loaded, and no other such module is in the list.
 */
for (const syntax of [markup, css, javascript]) refractor.register(syntax)

const MODULES = new Set(
  `abap ada agda antlr4 apacheconf apl applescript asciidoc autohotkey awk bash basic batch bison bnf
  bqn c clojure cmake cobol coffeescript coq cpp crystal csharp css csv cue d dart dhall diff django
  docker dot ebnf eiffel elixir elm erb erlang factor fortran fsharp gdscript gettext gherkin glsl go
  gradle graphql groovy handlebars haskell haxe hcl hlsl http idris ini io j java javascript jq json
  json5 jsx julia kotlin latex less lilypond liquid llvm lua makefile markdown markup matlab mermaid
  nasm nginx nim nix objectivec ocaml odin pascal perl php plant-uml powershell prolog properties
  protobuf puppet purescript python r racket reason rescript rest ruby rust sas sass scala scheme scss
  shell-session smalltalk sml solidity sparql sql stan stata supercollider swift tcl toml tsx turtle
  twig typescript v vala verilog vhdl vim visual-basic wasm wgsl wolfram yaml zig`.split(/\s+/)
)

/** These embed another grammar, but only if that was loaded first. */
const EMBEDDED: Record<string, string[]> = {
  graphql: ['markdown'],
  http: ['json'],
  markdown: ['yaml'],
  sas: ['groovy', 'lua', 'sql']
}

const PRISM_NAMES = new Map(
  Object.entries({
    asm: 'nasm',
    console: 'shell-session',
    html: 'markup',
    jinja2: 'django',
    'objective-c': 'objectivec',
    plantuml: 'plant-uml',
    po: 'gettext',
    rst: 'rest',
    svelte: 'markup',
    vb: 'visual-basic',
    vue: 'markup',
    xml: 'markup'
  })
)

/** For each class that all Prism themes know, the other token types that get this class. */
const KINDS = {
  comment: 'prolog doctype cdata shebang hashbang',
  string: 'char attr-value regex url triple-quoted-string template-string code-snippet',
  keyword: 'atrule directive important',
  number: 'boolean constant symbol entity datetime',
  function: 'function-definition macro decorator',
  'class-name': 'builtin namespace type-definition',
  variable: 'parameter environment',
  property: 'attr-name key',
  selector: 'tag title section-name',
  inserted: '',
  deleted: '',
  // These reset the colour of the enclosing token, such as a string.
  '': 'interpolation script style'
}

const CLASSES = new Map(
  Object.entries(KINDS).flatMap(
    ([kind, types]) => `${kind} ${types}`.match(/\S+/g)?.map((type) => [type, kind] as const) ?? []
  )
)

function kindOf({type, alias = []}: Token): string | undefined {
  for (const name of [type].concat(alias)) if (CLASSES.has(name)) return CLASSES.get(name)
  return undefined
}

/** Tokens nest and span lines. The result has one flat `span` for each stretch of a colour. */
function toLines(tokens: Content): ElementContent[][] {
  let line: ElementContent[] = []
  const lines = [line]
  let last: {kind: string; node: {value: string}} | undefined
  function add(value: string, kind: string): void {
    if (last?.kind === kind) last.node.value += value
    else if (value) {
      const node = text(value)
      line.push(kind ? element('span', {className: ['token', kind]}, [node]) : node)
      last = {kind, node}
    }
  }
  function visit(content: Content, kind: string): void {
    if (Array.isArray(content)) for (const each of content) visit(each, kind)
    else if (typeof content !== 'string') visit(content.content, kindOf(content) ?? kind)
    else {
      content.split('\n').forEach((value, index) => {
        if (index > 0) {
          line = []
          lines.push(line)
          last = undefined
        }
        add(value, kind)
      })
    }
  }
  visit(tokens, '')
  return lines
}

async function grammarOf(language: string): Promise<object | undefined> {
  if (GRAMMARS.has(language)) return GRAMMARS.get(language)
  if (!MODULES.has(language)) return undefined
  if (!refractor.registered(language)) {
    for (const other of EMBEDDED[language] ?? []) await grammarOf(other)
    const module: {default: Syntax} = await import(/* @vite-ignore */ `refractor/${language}`)
    refractor.register(module.default)
  }
  return prism.languages[language]
}

export const highlighter: Highlighter = async (name) => {
  const language = PRISM_NAMES.get(name) ?? name
  const grammar = await grammarOf(language)
  if (!grammar) return undefined
  return (code) => {
    // Template languages use these hooks to take their parts out of the markup and put them back.
    const state = {code, grammar, language, tokens: [] as Content}
    prism.hooks.run('before-tokenize', state)
    state.tokens = prism.tokenize(state.code, state.grammar)
    prism.hooks.run('after-tokenize', state)
    return toLines(state.tokens)
  }
}
