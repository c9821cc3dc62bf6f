export interface Flag {
  /** What the flag's value is called in the help. A flag without one is a switch. */
  value?: string
  help: string
}

export type Flags = Record<string, Flag>

export type Values<Known extends Flags> = {
  [Name in keyof Known]?: Known[Name] extends {value: string} ? string : boolean
}

export interface Command<Known extends Flags = Flags> {
  /** What follows the flags. */
  operands: string
  flags: Known
  /** Gives whether all went well. */
  run(operands: string[], values: Values<Known>): boolean | Promise<boolean>
}

export const defineCommand = <Known extends Flags>(command: Command<Known>): Command<Known> =>
  command

/** The command line itself is wrong. */
export class UsageError extends Error {}
