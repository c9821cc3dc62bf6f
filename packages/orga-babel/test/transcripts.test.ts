import * as library from 'orga-babel'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'
import {block, named, run} from './helpers.js'

testExpressions(new URL('transcripts/', import.meta.url), library, ({text, file, parse, read}) => {
  const tangled = (org, options) => library.tangle(parse(text + org), {file, read, ...options})
  return {
    block,
    tangled,
    /** What a block is tangled to, below the text of the case. */
    code: (header, body, options) =>
      tangled(block(`${header} :tangle x`, body), options)
        .join()
        .trimEnd(),
    /** The value that a reference gives a variable. */
    given: (source, options) =>
      tangled(block(`js :tangle x :var v=${source}`, ''), options)
        .join()
        .replace(/^var v=|;\n$/g, ''),
    /** The whole document after running it, and the reasons of its messages. */
    async after(org, options) {
      const {text: whole, reasons} = await run(text + org, {read, ...options})
      return [whole.slice(text.length).trimEnd(), ...reasons].join('\n')
    },
    /** The first job that the language `echo` gets. */
    job: async (org, options) => (await run(text + org, {read, ...options})).jobs[0],
    /** Runs a task for each item, and gives one line for each. */
    async lines(items, task) {
      const answers = []
      for (const item of items) answers.push(`${item}  =>  ${await task(item)}`.trimEnd())
      return answers.map((line) => line.replaceAll('\n', '⏎').replaceAll('\r', '␍')).join('\n')
    },
    run,
    named,
    /** The result of running a document, and the reasons of its messages. */
    async ran(org, options) {
      const {result = '', reasons} = await run(text + org, {read, ...options})
      return [result.trimEnd() || 'no result', ...reasons].join('\n')
    }
  }
})

test.run()
