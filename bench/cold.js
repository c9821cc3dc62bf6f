// node cold.js LIBRARY TASK: the milliseconds that a new process takes for the texts on its input.
// Loading the library is not counted; the benchmark `start` has that.
import {readFileSync} from 'node:fs'
import {orga, uniorg} from './tasks.js'

const [library, index] = process.argv.slice(2)
const texts = JSON.parse(readFileSync(0, 'utf8'))
const task = (await {orga, uniorg}[library]())[index]
const start = performance.now()
for (const text of texts) task(text)
console.log(performance.now() - start)
