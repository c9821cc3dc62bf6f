// In code, a comma protects a line that starts with `*` or `#+`, or with commas before these.

const PROTECTABLE = /^([ \t]*)(?=,*(?:\*|#\+))/
const PROTECTED = /^([ \t]*),(?=,*(?:\*|#\+))/

export const addComma = (line: string): string => line.replace(PROTECTABLE, '$1,')

export const removeComma = (line: string): string => line.replace(PROTECTED, '$1')

export const takesComma = (line: string): boolean => PROTECTABLE.test(line)

/** Whether a block's switches keep its lines' indentation as content. */
export const keepsIndentation = (switches = ''): boolean => /(?:^|[ \t])-i\b/.test(switches)

/**
 * Returns the code with an escaping comma in each line that would be Org syntax inside a block.
 * Those are the lines that start with `*` or `#+`, also after indentation or commas.
 */
export const escapeCode = (code: string): string => code.split('\n').map(addComma).join('\n')
