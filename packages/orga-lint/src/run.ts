import {type Root, walkElements} from 'orga-ast'
import {createMeter, sizeOf} from 'orga-meter'
import type {VFile} from 'vfile'
import type {RuleOptions} from './options.js'
import {type Fix, firstLine, lastLine, type Place, range} from './rule.js'
import {RULES} from './rules/index.js'
import {isIgnoredDrawer} from './rules/properties.js'

export interface Finding {
  ruleId: string
  reason: string
  place: Place
  fix: Fix | undefined
}

/** Runs some rules and returns their findings. Only a message about a limit goes to the file. */
export function runRules(
  tree: Root,
  file: VFile,
  given: RuleOptions,
  wanted: readonly string[]
): Finding[] {
  const options = {...given, limits: createMeter(given.limits, () => sizeOf(tree))}
  const document = {tree, file, options, wanted}
  const findings: Finding[] = []
  for (const ruleId of wanted) {
    RULES.get(ruleId)?.check(document, (place, reason, fix) => {
      findings.push({ruleId, reason, place, fix: fix || undefined})
    })
  }
  return findings
}

/** The lines of the `PROPERTIES` drawers that Org reads as ordinary drawers. */
function linesOfIgnoredDrawers(tree: Root): Set<number> {
  const lines = new Set<number>()
  walkElements(tree, (node) => {
    if (isIgnoredDrawer(node))
      for (const line of range(firstLine(node), lastLine(node))) lines.add(line)
  })
  return lines
}

/** Removes the messages that only repeat another, such as one that the parser has already made. */
export function dropRepeats(tree: Root, file: VFile): void {
  const said = new Set<string>()
  let ignored: Set<number> | undefined
  file.messages = file.messages.filter(({ruleId, line, column, reason}) => {
    // Two messages that have no place may be about different things.
    if (!line) return true
    if (ruleId === 'unclosed-drawer') {
      // In a misplaced drawer, the parser takes a property with no value for the start of a drawer.
      ignored ??= linesOfIgnoredDrawers(tree)
      if (ignored.has(line)) return false
    }
    const key = `${ruleId} ${line} ${column} ${reason}`
    return !said.has(key) && said.add(key)
  })
}
