// The manual must agree with each command's `--help`.
import {readdirSync, readFileSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const read = (page) => readFileSync(new URL(`../../../docs/${page}`, import.meta.url), 'utf8')
const flagsIn = (text) => Array.from(text.matchAll(/[` ]--([a-z-]+)/g), ([, flag]) => flag)

const [cli, tasks] = [read('cli.md'), read('tasks.md')]
const sections = cli.split(/^#{2,3} /m)
const section = (title) => sections.find((text) => text.startsWith(`${title}\n`))
const shared = ['Common flags', "A phone's init.org", 'Citations', 'Running code in other commands']

for (const file of readdirSync(new URL('../src/commands', import.meta.url))) {
  const name = file.replace('.ts', '')
  test(`the manual has the operands and every flag of \`orga ${name}\``, async () => {
    const {operands, flags} = (await import(`../dist/commands/${name}.js`)).default
    const own = section('Tasks').includes(`\`${name}\``)
      ? section('Tasks') + tasks
      : sections.find((text) => text.includes(`\norga ${name} [FLAG…] ${operands}\n`))
    assert.ok(own, 'no section has its usage line')
    const inherited = name === 'export' ? ['Converting'] : []
    const described = flagsIn([own, ...[...shared, ...inherited].map(section)].join())
    assert.equal(
      Object.keys(flags).filter((flag) => !described.includes(flag)),
      []
    )
  })
}

test.run()
