// Parses the TeX of one page with Temml, and adds the parts of LaTeX that Temml lacks.
import library from 'temml'
import {chargeTo, STEPS} from './costs.js'
import {
  type Counter,
  definers,
  type Expander,
  type Macro,
  nameArgument,
  primitive,
  textOf
} from './macros.js'

/** A node of Temml's tree. One without a `type` is text, a reference, a number's place or a list. */
export interface MathNode {
  type?: string
  text?: string
  href?: string
  label?: string
  attributes?: Record<string, unknown>
  classes?: string[]
  style?: Record<string, unknown>
  children?: MathNode[]
}

export interface Typeset {
  tree: MathNode
  /** The environments that it has, by the names that were written. */
  environments: Set<string>
  /** What was written for each label of the tree, since Temml keeps only some characters of one. */
  names: string[]
}

export interface TexReader {
  /** Reads the macro definitions of a LaTeX preamble, and ignores the rest. */
  readPreamble(source: string): void
  read(source: string, isDisplay: boolean): Typeset
  /** Whether all macros are still as they were at the start. */
  isUntouched(): boolean
}

// Temml's types describe its CommonJS build, in which the default export lies one level deeper.
const temml = library as unknown as typeof library.default

const EXTRA_MACROS: Record<string, Macro> = {
  '\\mbox': '\\text{#1}',
  '\\ensuremath': '\\TextOrMath{$#1$}{#1}',
  '\\intertext': '\\rlap{\\text{#1}}\\notag\\\\',
  '\\shortintertext': '\\intertext',
  '\\lefteqn': '\\mathrlap{\\displaystyle #1}',
  '\\mathds': '\\mathbb',
  '\\mathbbm': '\\mathbb',
  '\\nicefrac': '{}^{#1}\\!/_{#2}',
  '\\require': (tex) => nameArgument(tex) && '',
  '\\futurelet': () => {
    throw new Error('Unsupported function name: \\futurelet')
  },
  // These steer TeX itself or the breaking of pages.
  ...Object.fromEntries(
    'global long protect xspace qedhere pagebreak nopagebreak displaybreak allowdisplaybreaks'
      .split(' ')
      .map((name) => [`\\${name}`, ''])
  )
}

/** Maps an environment to Temml's equivalent, or to the empty string if it can be dropped. */
const ENVIRONMENTS = new Map([
  ['eqnarray', 'align'],
  ['eqnarray*', 'align*'],
  ['flalign', 'align'],
  ['flalign*', 'align*'],
  ['displaymath', 'equation*'],
  ['dmath', 'equation'],
  ['dmath*', 'equation*'],
  ['math', ''],
  ['subequations', '']
])

export function createTexReader(meter: Counter): TexReader {
  const defining = definers(meter)
  const names: string[] = []
  let environments = new Set<string>()

  const withName = (command: string) => (tex: Expander) =>
    primitive(tex, command, String(names.push(nameArgument(tex)) - 1))

  const edge = (command: string) => (tex: Expander) => {
    const name = textOf(tex.expandTokens(tex.consumeArg().tokens).reverse())
    environments.add(name)
    const own = tex.macros.get(`${command} ${name}`)
    if (typeof own === 'function') return own(tex)
    const known = ENVIRONMENTS.get(name) ?? name
    if (command === '\\begin' && /^align(ed)?at/.test(name)) {
      const count = nameArgument(tex)
      if (!/^\d+$/.test(count)) throw new Error(`\`${name}\` needs its number of columns`)
      meter.work(Number(count) * STEPS.cell)
      tex.pushTokens(primitive(tex, command, count).tokens.slice(0, -1))
    }
    return known && primitive(tex, command, known)
  }

  function preamble(tex: Expander): string {
    for (let depth = 0; tex.future().text !== 'EOF'; ) {
      const {text} = tex.popToken()
      depth += Number(text === '{') - Number(text === '}')
      if (depth === 0 && Object.hasOwn(defining, text)) defining[text]?.(tex)
    }
    return ''
  }

  const macros: Record<string, Macro> = {
    ...EXTRA_MACROS,
    ...defining,
    '\\label': withName('\\label'),
    '\\ref': withName('\\ref'),
    '\\eqref': withName('\\eqref'),
    '\\begin': edge('\\begin'),
    '\\end': edge('\\end')
  }

  const initial = {...macros}
  const initialCount = Object.keys(initial).length

  /** Only a macro is handed Temml's expander, so every source starts with one. */
  function run(source: string, displayMode: boolean, start?: (tex: Expander) => string): MathNode {
    let last: Expander | undefined
    const value = (tex: Expander) => {
      if (tex === last) return ''
      last = tex
      chargeTo(meter, tex)
      return start?.(tex) ?? ''
    }
    // Temml may read a source twice, so the source must not be able to replace this macro.
    Object.defineProperty(macros, '\\orga@start', {value, configurable: true})
    return temml.__renderToMathMLTree(`\\orga@start ${source}`, {
      macros,
      displayMode,
      throwOnError: true,
      // An inline formula may break at its operators, so that it fits on a phone.
      wrap: 'tex',
      // Stops a macro that calls itself before it has used up the allowance of the whole page.
      maxExpand: 10_000 + 10 * source.length
    })
  }

  return {
    readPreamble: (source) => void run(source, false, preamble),
    read(source, isDisplay) {
      environments = new Set()
      return {tree: run(source, isDisplay), environments, names}
    },
    isUntouched() {
      const defined = Object.keys(macros)
      return (
        defined.length === initialCount && defined.every((name) => macros[name] === initial[name])
      )
    }
  }
}
