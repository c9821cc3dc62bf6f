import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {milliseconds, report, time} from './measure.js'

const cwd = fileURLToPath(new URL('..', import.meta.url))
const node = (input, ...args) =>
  time(() => execFileSync(process.execPath, args, {cwd, input}), {runs: 15})

export default async function start() {
  const floor = await node(
    '',
    '--input-type=module',
    '-e',
    "import 'unified'; import 'hast-util-to-html'"
  )
  const own = await node('* A /small/ file\n', 'packages/orga-cli/dist/bin.js', 'html')
  report('Start', [
    ['importing unified and hast-util-to-html', milliseconds(floor)],
    ['orga html on a small file', milliseconds(own), `${(own / floor).toFixed(2)}×`]
  ])
}
