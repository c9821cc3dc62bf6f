// Standard output, written so that a failure is noticed.
import {fstatSync, writeFileSync} from 'node:fs'

let failure: Error | undefined
let write: ((data: string | Uint8Array) => void) | undefined
let written: Promise<void> | undefined

function openOutput(): NonNullable<typeof write> {
  // For a file, `process.stdout` would not notice a partial write, as on a full disk.
  if (fstatSync(1).isFile()) return (data) => writeFileSync(1, data)
  process.stdout.on('error', (error) => (failure ??= error))
  return (data) => {
    written = new Promise((resolve) =>
      process.stdout.write(data, (error) => {
        failure ??= error ?? undefined
        resolve()
      })
    )
  }
}

/** Prints data as it is, so the caller must clean it. After a failure, nothing more is printed. */
export function print(data: string | Uint8Array): void {
  if (failure) return
  try {
    write ??= openOutput()
    write(data)
  } catch (error) {
    failure = error as Error
  }
}

/** Waits for the output, and throws if some of it was lost. */
export async function finishOutput(): Promise<void> {
  await written
  // A reader such as `head` may close the pipe early, which is no failure of the command.
  if (failure && !('code' in failure && failure.code === 'EPIPE'))
    throw new Error('cannot write the output', {cause: failure})
}
