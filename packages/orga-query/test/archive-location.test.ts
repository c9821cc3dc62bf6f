import {parseArchiveLocation} from 'orga-query'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

test('by default, the archive is named after the file', () => {
  assert.equal(parseArchiveLocation(undefined, 'notes/$&.org'), {file: '$&.org_archive'})
})

test('a location is split at its first `::`, before the name is filled in', () => {
  assert.equal(parseArchiveLocation('old.org :: * From %s::x ', 'a::b.org'), {
    file: 'old.org',
    heading: '* From a::b.org::x'
  })
  assert.equal(parseArchiveLocation('%s.old::', 'a::b.org'), {file: 'a::b.org.old'})
})

test('only the name of the archive file needs a path', () => {
  assert.throws(() => parseArchiveLocation(), /whose name is not known/)
  assert.equal(parseArchiveLocation('::* From %s'), {heading: '* From'})
})

test.run()
