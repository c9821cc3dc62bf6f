import {test} from 'uvu'
import {testExpressions} from '../../../test/support/transcripts.js'
import {parseBibtex} from '../dist/bibliography/bibtex.js'
import {toItem} from '../dist/bibliography/items.js'
import {safeCopy} from '../dist/bibliography/safe-copy.js'
import {texToRichText} from '../dist/bibliography/tex.js'
import {splitLocator} from '../dist/processors/csl-text.js'
import {toObjects} from '../dist/rich-text.js'
import {cite, show} from './support.js'

const read = (text) => parseBibtex(text, {strings: new Map(), onUse() {}})

testExpressions(new URL('transcripts/', import.meta.url), {
  cite,
  splitLocator,
  tex: (text) => texToRichText(text),
  rich: (text) => toObjects(text).map(show).join(''),
  item: (text) => toItem(read(text).entries[0]),
  broken: (text) =>
    read(text)
      .broken.map(({offset, reason}) => `${offset} ${reason}`)
      .join(),
  copy: (text) => safeCopy(read(text).entries.map((entry) => ({entry})))
})

test.run()
