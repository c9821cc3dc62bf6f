import {startThread} from 'orga-site/thread'

/** The flags are not known until the command has loaded, so any argument may be the source. */
export const giveHeadStart = (args: string[]): boolean => args.some((word) => startThread(word))
