import {parse} from 'orga-parse'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {toHtml} from '../src/index.js'

test('text stays text', () => assert.is(toHtml(parse('*<a>*')), '<p><strong>&#x3C;a></strong></p>'))

test.run()
