import type {Link} from 'orga-ast'
import type {State} from '../state.js'
import {texinfoLink} from '../texinfo.js'
import {attr, type Inline, words, writable} from '../tree.js'

/** A link that leads out of the document. With `showsUrl`, its description says where to. */
export function linkAway(
  state: State,
  node: Link,
  href: string,
  description: Inline[],
  showsUrl = false
): Inline[] {
  const {name} = state.target
  // Plain text would lose the address.
  if (name === 'text') return showsUrl ? description : [...description, ...words(` <${href}>`)]
  if (name === 'texinfo') return [texinfoLink(href, description)]
  if (name === 'epub' && !/^(?!file:)[a-z][a-z\d+.-]*:/i.test(href)) {
    state.warn(
      node,
      `A book cannot link to the file \`${href}\`, so the link is text`,
      'local-link'
    )
    return description
  }
  return [{t: 'Link', c: [attr(), description, [writable(href), '']]}]
}
