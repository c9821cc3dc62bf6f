/**
 * Returns the string by which a link such as `[[*Title]]` finds a title. It removes statistics
 * cookies from the string `title`, and collapses its whitespace.
 */
export const toSearchText = (title: string): string =>
  title
    .replace(/\[\d*(?:%|\/\d*)\]/g, ' ')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
