import {runInit} from 'orga-scheme'
import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'

testExpressions(new URL('transcripts/', import.meta.url), {runInit}, ({parse, tree, each}) => ({
  evaluate: (...forms) => each(forms, runInit(tree).evaluate),
  settings: (...forms) =>
    each(forms, (code) => runInit(parse(`#+begin_src scheme\n${code}\n#+end_src\n`)).settings)
}))

test.run()
