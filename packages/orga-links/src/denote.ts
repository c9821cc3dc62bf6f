// Denote keeps a file's identifier in its name, whatever the file's type.
import {basename} from 'orga-elisp/file-names'

/**
 * The identifier follows `@@`, up to the next `==`, `--` or `__`. Otherwise it is a date and time.
 */
export function denoteIdentifierOf(path: string): string | undefined {
  const name = basename(path)
  return /@@(.+?)(?:==|--|__|\.|$)/.exec(name)?.[1] ?? /\d{8}T\d{6}/.exec(name)?.[0]
}
