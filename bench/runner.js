// A process for one library. It is sent texts, and then times one task at a time on some of them.
import {once} from 'node:events'
import {orga, uniorg} from './tasks.js'

const [texts] = await once(process, 'message')
const tasks = await {orga, uniorg}[process.argv[2]]()

process.on('message', ({task, from, to}) => {
  const start = performance.now()
  for (const text of texts.slice(from, to)) tasks[task](text)
  process.send(performance.now() - start)
})
process.send('ready')
