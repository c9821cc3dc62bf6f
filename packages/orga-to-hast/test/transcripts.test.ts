import {toHtml as serialize} from 'hast-util-to-html'
import {build} from 'orga-ast'
import {parse} from 'orga-parse'
import * as library from 'orga-to-hast'
import {test} from 'uvu'
import {everyNode, testExpressions} from '../../../test/support/transcripts.js'

const names = {...library, build, serialize, everyNode}

testExpressions(new URL('transcripts/', import.meta.url), names, ({file}) => ({
  /** The HTML of a text on one line, with `~` for a no-break space. */
  html: (source, options?) =>
    library
      .toHtml(parse(source), {file, ...options})
      .replaceAll('\n', '\\n')
      .replaceAll('\u00a0', '~'),
  /** The head and the body of a page, without the lines that every page has. */
  page: (source, options?) =>
    library
      .toHtmlPage(parse(source), {style: '', ...options})
      .replace(/^.*initial-scale=1">|<style><\/style>|<\/main>.*|\n/gs, '')
}))

test.run()
