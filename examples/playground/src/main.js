// Connects the editor, the worker and the views.
import tour from '../../tour.org'
import {createConverter} from './converter.js'
import {element, plural} from './dom.js'
import {createEditor} from './editor.js'
import {showMessages} from './messages.js'
import {createTabs} from './tabs.js'
import {createPreview} from './views/preview.js'
import {createTablesView} from './views/tables.js'
import {createTextView} from './views/text.js'
import {createTreeView} from './views/tree.js'
import welcome from './welcome.org'

const byId = (id) => document.getElementById(id)
const panel = byId('panel')

function tell(text) {
  byId('notice').textContent = text
}

// The tab's own storage outlasts a reload, and is emptied when the tab is closed.
function recall(key) {
  try {
    return sessionStorage.getItem(key)
  } catch {
    return null
  }
}

function remember(key, value) {
  try {
    // If the new value does not fit, an older one must not come back in its place.
    sessionStorage.removeItem(key)
    sessionStorage.setItem(key, value)
  } catch {
    if (key === 'text') tell('The browser cannot store this text, so a reload would lose it.')
  }
}

let view
/** What the current view shows. */
let output
/** The text that a change from the worker is putting into the editor, whose result is known. */
let converted

const editor = createEditor(byId('editor'), recall('text') ?? welcome, {
  onChange() {
    const text = editor.text()
    tell('')
    remember('text', text)
    if (text !== converted) update()
    converted = undefined
  },
  onMove: (offset) => views[view].reveal?.(offset)
})

const actions = {
  select: editor.select,
  cursor: editor.cursor,
  focusEditor: editor.focus,
  edit(name) {
    // The button is about to vanish, and in the editor Ctrl-Z undoes the change.
    editor.focus()
    update(name)
  }
}

const views = {
  tree: createTreeView(actions),
  preview: createPreview(actions),
  html: createTextView('HTML'),
  markdown: createTextView('Markdown'),
  latex: createTextView('LaTeX'),
  tables: createTablesView(actions)
}

const failure = element('p', {className: 'failure', role: 'alert', hidden: true})
panel.append(failure, ...Object.values(views).map(({node}) => node))

function goTo(message) {
  const range = editor.rangeOf(message)
  if (range) editor.select(range)
  editor.focus()
}

function show(job, result) {
  const {error, edited, colours = [], messages = []} = result
  if (job.edit && !error && edited !== job.text) {
    converted = edited
    editor.replace(edited)
    tell('The text was changed. Undo brings it back.')
  }
  output = result.output
  failure.hidden = !error
  failure.textContent = error ? `This text could not be converted: ${error}` : ''
  views[view].node.hidden = Boolean(error)
  byId('copy').disabled = Boolean(error)
  if (!error) views[view].show(output)

  editor.decorate(colours, messages)
  showMessages(byId('messages'), messages, goTo)
  byId('messages').hidden = Boolean(error)
  byId('count').textContent = messages.length || ''
  const fixable = messages.filter((message) => message.fixable).length
  byId('fix').hidden = fixable === 0
  byId('fix').textContent = `Fix ${plural(fixable, 'finding')}`
  panel.ariaBusy = 'false'
}

const convert = createConverter(show)

function update(edit) {
  panel.ariaBusy = 'true'
  convert({text: editor.text(), view, edit})
}

const labels = Object.fromEntries(Object.entries(views).map(([name, {label}]) => [name, label]))
const choose = createTabs(byId('tabs'), panel, labels, (name) => {
  view = name
  remember('view', name)
  for (const [each, {node}] of Object.entries(views)) node.hidden = each !== name
  Object.assign(byId('copy'), {hidden: !views[name].toText, disabled: true})
  update()
})

function load(text) {
  editor.replace(text)
  editor.select({from: 0, to: 0})
  editor.focus()
  tell('The example replaced the text. Undo brings it back.')
}

byId('load-welcome').onclick = () => load(welcome)
byId('load-tour').onclick = () => load(tour)
byId('fix').onclick = () => actions.edit('fix')
byId('copy').onclick = async () => {
  try {
    await navigator.clipboard.writeText(views[view].toText(output))
    tell('Copied.')
  } catch {
    tell('The browser did not allow copying.')
  }
}

choose(Object.hasOwn(views, recall('view')) ? recall('view') : 'tree')
