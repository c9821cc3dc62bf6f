// The parts of BiwaScheme that are used here. It has no types of its own.
declare module 'biwascheme' {
  class Pair {
    constructor(car: unknown, cdr: unknown)
    car: unknown
    cdr: unknown
    to_array(): unknown[]
  }
  class SchemeSymbol {
    name: string
  }
  class Parser {
    constructor(text: string)
    /** The offset that reading has reached. */
    i: number
    getObject(): unknown
    /** Skips blanks and comments. */
    _skipAtmosphere(): void
  }
  class Interpreter {
    /** Is called before each instruction `x` of any interpreter. `a` is the last value. */
    static dumper: {dump(state: {x: unknown[]; a: unknown}): void} | undefined
    constructor(onError: (error: unknown) => never)
    evaluate(code: string): unknown
    invoke_closure(procedure: unknown, values: unknown[]): unknown
  }
  const biwa: {
    TopEnv: Record<string, unknown>
    nil: object
    undef: object
    Pair: typeof Pair
    Symbol: typeof SchemeSymbol
    Parser: typeof Parser
    Interpreter: typeof Interpreter
    Port: {
      current_input: object
      current_output: object
      current_error: object
      NullInput: new () => object
      CustomOutput: new (write: (text: string) => void) => object
    }
    Sym(name: string): SchemeSymbol
    array_to_list(items: unknown[]): unknown
    isList(value: unknown): boolean
    isProcedure(value: unknown): boolean
    to_write(value: unknown): string
    to_display(value: unknown): string
  }
  export default biwa
}
