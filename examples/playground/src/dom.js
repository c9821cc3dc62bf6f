/** Makes an element. A child that is a string becomes text, and is never read as HTML. */
export function element(name, properties = {}, ...children) {
  const node = Object.assign(document.createElement(name), properties)
  node.append(...children)
  return node
}

export const plural = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`
