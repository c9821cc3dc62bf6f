import type {Meter} from 'orga-meter'

/** Text up to this length is not metered, because its total grows only with the number of links. */
const UNCOUNTED_LENGTH = 200

/** Counts text that a link repeats from elsewhere: an abbreviation, a folder's name or an anchor. */
export function countCopy(meter: Meter, characters: number): void {
  if (characters > UNCOUNTED_LENGTH) meter.output(characters)
}
