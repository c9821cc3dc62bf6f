import {element} from './dom.js'

/** Fills a tab list, which the arrow keys, Home and End move through. */
export function createTabs(list, panel, labels, onChoose) {
  const names = Object.keys(labels)
  const tabs = names.map((name) =>
    element(
      'button',
      {type: 'button', role: 'tab', id: `tab-${name}`, onclick: () => choose(name)},
      labels[name]
    )
  )
  for (const tab of tabs) tab.setAttribute('aria-controls', panel.id)
  list.append(...tabs)

  function choose(name) {
    for (const [index, tab] of tabs.entries()) {
      const isChosen = names[index] === name
      Object.assign(tab, {ariaSelected: String(isChosen), tabIndex: isChosen ? 0 : -1})
    }
    panel.setAttribute('aria-labelledby', `tab-${name}`)
    onChoose(name)
  }

  list.onkeydown = (event) => {
    const at = tabs.indexOf(event.target)
    const next = {ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1}[
      event.key
    ]
    if (next === undefined || event.altKey) return
    event.preventDefault()
    tabs.at(next).focus()
    choose(names.at(next))
  }

  return choose
}
