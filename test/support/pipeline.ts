// A user's program. scripts/try-install.js checks its types against the installed packages.
import type {Headline, Root} from 'orga-ast'
import {setTodo} from 'orga-edit'
import orgaLinks from 'orga-links'
import orgaParse from 'orga-parse'
import {match} from 'orga-query'
import orgaStringify from 'orga-stringify'
import orgaTable from 'orga-table'
import orgaToHast from 'orga-to-hast'
import {toMdast} from 'orga-to-mdast'
import rehypeStringify from 'rehype-stringify'
import {type Plugin, unified} from 'unified'
import {visit} from 'unist-util-visit'

const finish: Plugin<[query: string], Root> = (query) => (tree) => {
  for (const headline of match(tree, query)) setTodo(tree, headline, 'DONE')
  visit(tree, 'headline', (headline: Headline) => {
    headline.tags = ['seen']
  })
}

const org = unified()
  .use(orgaParse)
  .use(finish, 'work')
  .use(orgaTable, {iterate: true})
  .use(orgaLinks)
  .use(orgaStringify)
const html = unified().use(orgaParse).use(orgaToHast, {topHeadingLevel: 2}).use(rehypeStringify)

export const texts: string[] = [org.stringify(org.parse('* a')), String(await html.process('* a'))]
export const kind: 'root' = toMdast(org.parse('* a')).type
export const title: string | undefined = html.processSync('#+TITLE: a').data.title

// @ts-expect-error: the options are typed
unified().use(orgaToHast, {topHeadingLevel: 'two'})
