// Parsing, writing and HTML, beside uniorg.
import {parse} from 'orga-parse'
import {stringify} from 'orga-stringify'
import {toHtml} from 'orga-to-hast'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import uniorgParse from 'uniorg-parse'
import uniorgRehype from 'uniorg-rehype'
import {uniorgStringify} from 'uniorg-stringify'
import {milliseconds, ratio, report, retained, time} from './measure.js'

const peer = unified().use(uniorgParse, {trackPosition: true})
const peerOrg = peer().use(uniorgStringify)
const peerHtml = peer().use(uniorgRehype).use(rehypeStringify)

const TASKS = [
  ['parse', (text) => parse(text), (text) => peer.parse(text)],
  ['parse + stringify', (text) => stringify(parse(text)), (text) => peerOrg.processSync(text)],
  ['text to HTML', (text) => toHtml(parse(text)), (text) => peerHtml.processSync(text)]
]

function peerCanRead(text) {
  try {
    peerOrg.processSync(text)
    peerHtml.processSync(text)
    return true
  } catch {
    return false
  }
}

export default async function core(documents) {
  // This also warms uniorg up.
  const texts = documents.filter(peerCanRead)
  const size = texts.reduce((sum, text) => sum + Buffer.byteLength(text), 0)
  const all = (task) => () => {
    for (const text of texts) task(text)
  }

  const rows = [['', 'orga', 'uniorg', 'ratio']]
  for (const [name, ours, theirs] of TASKS) {
    const own = await time(all(ours))
    const other = await time(all(theirs), {runs: 3, warmUp() {}})
    rows.push([name, milliseconds(own), milliseconds(other), ratio(other, own)])
  }
  const {bytes} = retained(() => texts.map((text) => parse(text)))
  rows.push(['tree size / text size', ratio(bytes, size)])

  const skipped = documents.length - texts.length
  const note = skipped > 0 ? `, leaving out ${skipped} on which uniorg throws` : ''
  report(`${texts.length} documents, ${(size / 1e6).toFixed(1)} MB${note}`, rows)
}
