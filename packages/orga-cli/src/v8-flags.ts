// Tunes V8. A library must not do this, because the flags apply to the whole process.
// Not every flag may change in a running process: `--no-regexp-tier-up` crashes it.
import {setFlagsFromString} from 'node:v8'

/**
 * For a command that reads many files once and then ends. The V8 of Node 20 would spend a third of
 * the processor time on optimizing functions that have done their work by then, so it is told to
 * optimize later and more cheaply. Other versions have other flags, and are left alone.
 */
export function tuneForShortRun(): void {
  if (!process.versions.v8?.startsWith('11.3.')) return
  setFlagsFromString('--interrupt-budget=3000000')
  setFlagsFromString('--no-turbo-inlining')
  // Most trees are dropped after use, so their nodes should not be made in the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring')
}

/** V8 would let the heap grow to four times what is in use before it frees any of it. */
export function tuneForLittleMemory(): void {
  setFlagsFromString('--heap-growing-percent=50')
}
