import {createIndex, resolveLinks} from 'orga-links'
import {parse} from 'orga-parse'
import {many} from './documents.js'
import {milliseconds, report, time} from './measure.js'

export default async function links(documents) {
  const trees = documents.map((text) => parse(text))
  const indexAll = () => {
    const index = createIndex()
    for (const [number, tree] of trees.entries()) index.set(`${number}.org`, tree)
  }
  const rows = [
    ['parsing the documents', milliseconds(await time(() => documents.map((text) => parse(text))))],
    ['indexing them', milliseconds(await time(indexAll))]
  ]
  for (const count of [5000, 50_000]) {
    const tree = parse(
      many(count, (number) => `* Note ${number}\n[[*Note ${count - 1 - number}]]\n`)
    )
    rows.push([
      `resolving ${count} links to as many headlines`,
      milliseconds(await time(() => resolveLinks(tree)))
    ])
  }
  report('Links', rows)
}
