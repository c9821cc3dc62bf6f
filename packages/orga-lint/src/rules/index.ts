import type {Rule} from '../rule.js'
import {blockRules} from './blocks.js'
import {characterRules} from './characters.js'
import {codeRules} from './code.js'
import {conflictRules} from './conflicts.js'
import {dateRules} from './dates.js'
import {headlineRules} from './headlines.js'
import {keywordRules} from './keywords.js'
import {obsoleteRules} from './obsolete.js'
import {planningRules} from './planning.js'
import {propertyRules} from './properties.js'
import {referenceRules} from './references.js'
import {textRules} from './text.js'

const byId = {
  ...conflictRules,
  ...planningRules,
  ...dateRules,
  ...propertyRules,
  ...headlineRules,
  ...characterRules,
  ...keywordRules,
  ...blockRules,
  ...codeRules,
  ...textRules,
  ...obsoleteRules,
  ...referenceRules
}

/** The ID of a rule, such as `invalid-date`. */
export type RuleId = keyof typeof byId

export const RULES: ReadonlyMap<string, Rule> = new Map(Object.entries(byId))

/** The parser reports these as it reads. Settings and comments control them as they do a rule. */
const PARSER_IDS = [
  'unclosed-block',
  'unclosed-drawer',
  'missing-setup-file',
  'setup-file-cycle'
] as const

export const KNOWN_IDS: readonly string[] = [...RULES.keys(), ...PARSER_IDS]
