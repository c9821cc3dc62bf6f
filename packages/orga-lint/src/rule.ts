import type {Point, Position} from 'unist'
import type {Document} from './document.js'

export type Place = Position | Point | undefined

/** A line's number, and the lines that take its place. */
export type Change = [line: number, lines: string[]]

/** Returns the changes that fix a finding. `lineAt` returns a line of the file, without its end. */
export type Fix = (lineAt: (line: number) => string) => Change[]

/** `fix` is given only where there is one safe answer. */
export type Report = (place: Place, reason: string, fix?: Fix | false) => void

export interface Rule {
  check(document: Document, report: Report): void
  /** It is a matter of taste, and so is off unless it is asked for. */
  isTaste?: true
  /** Some of its findings have a fix. */
  fixes?: true
}

export type Rules = Record<string, Rule>

export const firstLine = ({position}: {position?: Position | undefined}): number =>
  position?.start.line ?? 0

export const lastLine = ({position}: {position?: Position | undefined}): number =>
  position?.end.line ?? 0

/** The numbers from one to another, both included. */
export const range = (from: number, to: number): number[] =>
  Array.from({length: to - from + 1}, (_, index) => from + index)

/** A fix that replaces a pattern in one line. */
export const replaceIn =
  (line: number, pattern: RegExp, replace: (match: string, ...groups: string[]) => string): Fix =>
  (lineAt) => [[line, [lineAt(line).replace(pattern, replace)]]]
