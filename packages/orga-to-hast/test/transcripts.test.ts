import {toHtml as serialize} from 'hast-util-to-html'
import * as library from 'orga-to-hast'
import {test} from 'uvu'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'

testExpressions(new URL('transcripts/', import.meta.url), {...library, serialize, everyNode})

test.run()
