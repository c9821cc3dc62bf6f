export const splitWords = (text: string): string[] => text.match(/[^ \t\r\n]+/g) ?? []
