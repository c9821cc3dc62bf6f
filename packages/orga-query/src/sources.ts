import type {Root} from 'orga-ast'
import {createMeter, type Meter} from 'orga-meter'
import {type HeadlineEntry, liveEntriesOf} from './entries.js'
import type {SourceFile} from './file.js'
import {ask} from './file.js'
import {type MatchOptions, type Query, toTest} from './match.js'
import {createPropertyReader, type PropertyReader} from './properties.js'

/** A tree, alone or with the file that it came from. */
export type Source = Root | {tree: Root; file?: SourceFile | undefined}

/** What an answer about one entry may need to know. */
export interface Asking {
  tree: Root
  file: SourceFile | undefined
  /** Counts the sources. */
  index: number
  meter: Meter
  read: PropertyReader
}

type AskOptions = MatchOptions & {match?: Query | readonly Query[] | undefined}

/** Is called for each source, and returns the function for its entries. */
type AnswerFor<Answer> = (asking: Asking) => (entry: HeadlineEntry) => Answer[]

/** Returns a function that asks a source about the entries that agenda views see and the query wants. */
export function createAsker<Answer>(
  {match = '', ...options}: AskOptions,
  answerFor: AnswerFor<Answer>
): (source: Source) => Answer[] {
  // A bad query is an error even where there is nothing to ask.
  const queries = [match].flat().filter((query) => query !== '')
  for (const query of queries) toTest(query, options, createMeter(options.limits))
  let count = 0
  return (source) => {
    const {tree, file} = 'tree' in source ? source : {tree: source, file: undefined}
    const [own, index] = [{...options, file}, count++]
    return ask(tree, own, (meter) => {
      const asking = {tree, file, index, meter, read: createPropertyReader(own, meter)}
      let wanted = liveEntriesOf(tree, file?.path)
      for (const query of queries) wanted = wanted.filter(toTest(query, own, meter))
      const answersTo = answerFor(asking)
      const answers: Answer[] = []
      for (const entry of wanted) for (const answer of answersTo(entry)) answers.push(answer)
      return answers
    })
  }
}

/** The answers of all sources in turn. */
export const askEntries = <Answer>(
  sources: Source | readonly Source[],
  options: AskOptions,
  answerFor: AnswerFor<Answer>
): Answer[] => [sources].flat().flatMap(createAsker(options, answerFor))
