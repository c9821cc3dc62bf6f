import {reasonOf} from 'orga-meter'
import type {Settings} from './settings/types.js'

export interface Flag {
  /** What the flag's value is called in the help. A flag without one is a switch. */
  value?: string
  /** Whether it may be given many times, for a list of values. */
  multiple?: true
  help: string
  /** The switch without which it would have no effect. A setting of that name counts too. */
  needs?: keyof Settings
  /** The settings that the flag stands for. It is called each time that the flag is given. */
  set?(value: string): Settings
}

export type Flags = Record<string, Flag>

export type Values<Known extends Flags> = {
  [Name in keyof Known]?: Known[Name] extends {multiple: true}
    ? string[]
    : Known[Name] extends {value: string}
      ? string
      : boolean
}

export interface Command<Known extends Flags = Flags> {
  /** The operands as the help shows them, such as `[FILE…]`. */
  operands: string
  flags: Known
  /** Returns whether all was done. */
  run(operands: string[], values: Values<Known>, settings: Settings): boolean | Promise<boolean>
}

export const defineCommand = <Known extends Flags>(command: Command<Known>): Command<Known> =>
  command

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** Calls `read`, and turns what it throws into a usage error about `flag`. */
export function asUsage<Result>(flag: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    throw new UsageError(`${flag}: ${reasonOf(error)}`)
  }
}
