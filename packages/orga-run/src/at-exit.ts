const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

const pending = new Set<() => void>()

/**
 * Calls `cleanUp` if this process exits, or is ended by a signal. Returns a function that cancels
 * that. Nothing listens for signals while nothing is pending.
 */
export function atExit(cleanUp: () => void): () => void {
  if (pending.size === 0) {
    process.on('exit', cleanUpAll)
    // Our listener runs first, so that it can still count those that were added with `once`.
    for (const signal of SIGNALS) process.prependListener(signal, onSignal)
  }
  pending.add(cleanUp)
  return () => cancel(cleanUp)
}

function cancel(cleanUp: () => void) {
  if (!pending.delete(cleanUp) || pending.size > 0) return
  process.off('exit', cleanUpAll)
  for (const signal of SIGNALS) process.off(signal, onSignal)
}

function cleanUpAll() {
  // The latest goes first, so that a program ends before its folder is removed.
  for (const cleanUp of [...pending].reverse()) {
    cancel(cleanUp)
    cleanUp()
  }
}

function onSignal(signal: NodeJS.Signals) {
  // An application that listens for the signal decides itself whether to end.
  if (process.listenerCount(signal) > 1) return
  cleanUpAll()
  process.kill(process.pid, signal)
}
