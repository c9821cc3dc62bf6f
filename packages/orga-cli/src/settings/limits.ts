import type {Settings} from './types.js'

/** The limits for a program. --no-limits lifts those that have no flag or setting of their own. */
export function programLimits({limits, timeLimit, outputLimit}: Settings) {
  const lifted = limits === false ? Number.POSITIVE_INFINITY : undefined
  return {timeLimit: timeLimit ?? lifted, outputLimit: outputLimit ?? lifted}
}
