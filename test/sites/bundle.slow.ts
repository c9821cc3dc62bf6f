import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {bundle, LIBRARIES} from '../../bench/bundle.js'
import {openBrowser} from './support.js'

test('the libraries run in a browser', async () => {
  const browser = await openBrowser()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({content: bundle(LIBRARIES)})
    const results = await page.evaluate(() => {
      const tree = orga.parse.parse(
        '* TODO a :t:\n| 2 | |\n#+TBLFM: $2=$1^10\n#+begin_src sh :tangle x\nls\n#+end_src\n'
      )
      orga.table.recalculate(tree)
      orga.edit.setTodo(tree, orga.query.match(tree, 't')[0], 'DONE')
      return [
        orga.stringify.stringify(tree).split('\n', 2).join(),
        orga.toHast.toHtml(tree).includes('1024</td>'),
        orga.toMdast.toMdast(tree).children[0].type,
        orga.babel.tangle(tree, {path: 'a.org'})[0].value
      ]
    })
    assert.equal(results, ['* DONE a :t:,| 2 | 1024 |', true, 'heading', 'ls\n'])
  } finally {
    await browser.close()
  }
})

test('Scheme runs in a browser', async () => {
  const browser = await openBrowser()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({content: bundle(['parse', 'scheme'])})
    const settings = await page.evaluate(() => {
      const code = '(set! agenda-exclude-files (list (number->string (modulo -7 2))))'
      return orga.scheme.runInit(orga.parse.parse(`#+begin_src scheme\n${code}\n#+end_src`))
        .settings
    })
    assert.equal(settings, {agendaExcludeFiles: ['1']})
  } finally {
    await browser.close()
  }
})

test.run()
