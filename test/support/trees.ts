const HIDDEN = ['type', 'children', 'affiliated', 'position', 'raws', 'data']

const literal = (value) =>
  JSON.stringify(value)
    .replace(/"(\w+)":/g, '$1: ')
    .replace(/,(?=\w+: )/g, ', ')

function label(node) {
  if (node.type === 'text') return JSON.stringify(node.value)
  const fields = Object.entries(node).filter(
    ([key, value]) => !HIDDEN.includes(key) && value !== undefined
  )
  return [node.type, ...fields.sort().map(([key, value]) => `${key}=${literal(value)}`)].join(' ')
}

/** A tree on one line: `paragraph("a", bold("b"))`. A root and its section are left out. */
export function sketch(node) {
  const children = [...(node.affiliated ?? []), ...(node.children ?? [])].map(sketch).join(', ')
  if (node.type === 'root' || node.type === 'section') return children
  return children ? `${label(node)}(${children})` : label(node)
}

/** A tree with a line for each node, as the docs show it. */
export function diagram(node, indent = '', prefix = '') {
  const [only, second] = node.children ?? []
  if (only?.type === 'text' && !second && !node.affiliated)
    return `${indent}${prefix}${label(node)} ${label(only)}\n`
  return [
    `${indent}${prefix}${label(node)}\n`,
    ...(node.affiliated ?? []).map((line) => diagram(line, `${indent}  `, 'affiliated: ')),
    ...(node.children ?? []).map((child) => diagram(child, `${indent}  `))
  ].join('')
}

/** A copy through JSON, without some keys. */
export const without = (tree, ...keys) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (keys.includes(key) ? undefined : value)))
