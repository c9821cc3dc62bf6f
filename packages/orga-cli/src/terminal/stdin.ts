import {UsageError} from '../command.js'

/** Returns the paths or, without any, `-` for standard input, unless that is a terminal. */
export function orStandardInput(paths: string[]): string[] {
  if (paths.length > 0) return paths
  if (process.stdin.isTTY) throw new UsageError('expected a file, or text on standard input')
  return ['-']
}

export async function readStandardInput(): Promise<Buffer> {
  const chunks: Buffer[] = []
  for await (const chunk of process.stdin) chunks.push(chunk)
  return Buffer.concat(chunks)
}
