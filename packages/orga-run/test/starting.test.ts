import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folderWith} from '../../orga-files/test/folder.js'
import {runProgram} from '../dist/program.js'

test('a file that is no program is reported with the cause', async () => {
  const path = join(folderWith({text: ''}), 'text')
  const {code, message} = await runProgram(path, []).catch((error) => error)
  assert.equal([code, message], ['cannot-start', `\`${path}\` cannot be started (EACCES)`])
})

test.run()
