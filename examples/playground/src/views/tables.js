import {element, plural} from '../dom.js'

const NUMBER = /^[-+]?[\d.,:]+(e[-+]?\d+)?%?$/i

function toCell(value, old = '') {
  const className = NUMBER.test(value) ? 'number' : ''
  if (value === old) return element('td', {className}, value)
  const struck = old ? [element('del', {}, old), ' '] : []
  return element('td', {className}, ...struck, element('ins', {}, value))
}

/** A row without cells is a rule, which starts a new group of rows. */
function toTable({before, after}) {
  const table = element('table', {}, element('tbody'))
  for (const [row, cells] of after.entries()) {
    if (cells.length === 0) table.append(element('tbody'))
    else {
      const shown = cells.map((value, column) => toCell(value, before[row]?.[column]))
      table.lastChild.append(element('tr', {}, ...shown))
    }
  }
  return table
}

/** Shows the tables that have formulas, and marks the cells that recalculating changes. */
export function createTablesView({select, edit}) {
  const summary = element('p', {className: 'note'})
  const apply = element(
    'button',
    {type: 'button', onclick: () => edit('recalculate')},
    'Write into the text'
  )
  const list = element('div')
  const node = element('div', {className: 'tables'}, element('header', {}, summary, apply), list)

  function toFigure(table) {
    const title = `${table.name ?? 'Table'}, line ${table.line}`
    const link = element('button', {type: 'button', onclick: () => select(table.range)}, title)
    const formula = element('code', {}, table.formula)
    return element('figure', {}, element('figcaption', {}, link), toTable(table), formula)
  }

  return {
    label: 'Tables',
    node,
    show(tables) {
      list.replaceChildren(...tables.map(toFigure))
      const changed = list.querySelectorAll('ins').length
      apply.hidden = changed === 0
      summary.textContent =
        tables.length === 0
          ? 'No table has a #+TBLFM line with formulas.'
          : changed === 0
            ? 'All tables are up to date.'
            : `The formulas change ${plural(changed, 'cell')}.`
    }
  }
}
