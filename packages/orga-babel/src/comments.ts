/** What starts a comment, and what ends it if the line's end does not. */
export type CommentMarks = readonly [start: string, end?: string]

/** Comments each line that is not blank. */
export function comment(text: string, [start, end]: CommentMarks): string {
  // A mark within the text would end the comment early, and turn the rest into code.
  const defuse = (line: string, mark: string) =>
    line.split(mark).join(mark.length > 1 ? `${mark[0]}\\${mark.slice(1)}` : ' ')
  return text
    .split('\n')
    .map((line) => {
      if (line.trim() === '') return line
      return end ? `${start} ${defuse(defuse(line, start), end)} ${end}` : `${start} ${line}`
    })
    .join('\n')
}
