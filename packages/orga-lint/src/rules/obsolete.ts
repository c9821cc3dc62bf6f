import {stringify} from 'orga-stringify'
import {nodesOf} from '../document.js'
import {firstLine, type Rules, replaceIn} from '../rule.js'

export const obsoleteRules = {
  'obsolete-syntax': {
    isTaste: true,
    fixes: true,
    check(document, report) {
      for (const node of nodesOf(document, 'keyword')) {
        const {key} = node
        if (!/^(NAME|RESULTS|HEADER)$/.test(key)) continue
        // Only in its place above an element is a keyword written with its old name.
        const [, written = key] =
          /#\+(\w+)/.exec(stringify({type: 'horizontal-rule', affiliated: [node]})) ?? []
        if (written.toUpperCase() === key) continue
        const name = /[a-z]/.test(written) ? key.toLowerCase() : key
        report(
          node.position,
          `\`#+${written}\` is the old name of \`#+${name}\``,
          replaceIn(firstLine(node), /\w+/, () => name)
        )
      }
      for (const {target, position} of nodesOf(document, 'link')) {
        const [type] = /^file\+(sys|emacs):/.exec(target) ?? []
        if (type) report(position, `\`${type}\` is an old form of \`file:\``)
      }
    }
  }
} satisfies Rules
