import {appendFileSync, cpSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {BIN, folderWith} from '../../packages/orga-cli/test/run.js'
import {freePort, openBrowser, until, withServer} from './support.js'

test('a reader follows a link and a backlink, searches, and sees an edit', async () => {
  const folder = folderWith({})
  cpSync(new URL('../../examples/sites/notes', import.meta.url), folder, {recursive: true})
  const port = await freePort()
  const site = `http://127.0.0.1:${port}/my/`
  const browser = await openBrowser()
  await withServer([BIN, 'serve', '.', '--port', port, '--base', '/my/'], folder, async () => {
    await until(site, /Sourdough/)
    const page = await browser.newPage({viewport: {width: 375, height: 500}})
    await page.goto(`${site}bread/`)
    await page.getByRole('link', {name: 'water cool'}).first().click()
    await page.waitForURL(`${site}tea/#water`)
    assert.is(await page.locator(':target').textContent(), 'Water')
    assert.is(await page.locator('math').count(), 2)
    assert.ok(await page.locator('img').evaluate((image) => image.naturalWidth > 0))
    assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 375)

    await page.locator('.backlinks a').click()
    await page.waitForURL(`${site}bread/#the-dough`)

    await page.getByRole('link', {name: 'Search'}).click()
    await page.getByRole('searchbox').fill('gyoku')
    await page.locator('.results a').click()
    await page.waitForURL(`${site}tea/`)

    appendFileSync(join(folder, 'first.org'), '#+TITLE: Newcomer\n[[id:tea]]\n')
    await page.locator('.backlinks').getByRole('link', {name: 'Newcomer'}).waitFor()
  }).finally(() => browser.close())
})

test.run()
