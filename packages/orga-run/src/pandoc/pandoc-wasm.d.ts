// The package has no types of its own.
declare module 'pandoc-wasm' {
  export function convert(
    options: object,
    input: string,
    files: Record<string, Blob>
  ): Promise<{
    stderr: string
    warnings: Array<import('./engine.js').LogEntry>
    files: Record<string, Blob>
  }>
}
