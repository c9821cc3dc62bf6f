import {element} from './dom.js'

/** More than these would slow the typing, and nobody would read them. */
const MOST = 200

/** A reason has its code between backticks. */
const withCode = (reason) =>
  reason.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element('code', {}, part) : part))

export function showMessages(list, messages, onChoose) {
  const rows = messages
    .slice(0, MOST)
    .map((message) =>
      element(
        'button',
        {type: 'button', onclick: () => onChoose(message)},
        element('span', {className: 'place'}, message.line ? `Line ${message.line}` : ''),
        element(
          'span',
          {},
          ...(message.fatal ? [element('b', {className: 'error'}, 'Error: ')] : []),
          ...withCode(message.reason),
          ' ',
          element('span', {className: 'rule'}, message.ruleId ? `[${message.ruleId}]` : '')
        )
      )
    )
  const note = (text) => rows.push(element('p', {className: 'note'}, text))
  if (messages.length === 0) note('Nothing to report.')
  if (messages.length > MOST) note(`${messages.length - MOST} more are not listed.`)
  list.replaceChildren(...rows.map((row) => element('li', {}, row)))
}
