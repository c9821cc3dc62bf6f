import {toHtml} from 'hast-util-to-html'
import {enrich} from 'orga-site/enrich'
import {toHast} from 'orga-to-hast'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {parse} from '../../orga-parse/dist/index.js'
import {grammarNameOf} from '../dist/enrich/languages.js'

test('a language is known by the names of its modes and its dialects', () => {
  const pairs = `nasm=asm zsh=bash bat=batch h=c cljs=clojure coffee=coffeescript C++=cpp c#=csharp
    shell-session=console patch=diff dockerfile=docker graphviz=dot elisp=emacs-lisp f90=fortran
    f#=fsharp golang=go hs=haskell terraform=hcl mhtml=html restclient=http conf-unix=ini
    processing=java js2=javascript jsonc=json rjsx=jsx kt=kotlin tex=latex ly=lilypond sbcl=lisp
    make=makefile gfm=markdown octave=matlab objc=objective-c tuareg=ocaml delphi=pascal cperl=perl
    puml=plantuml pwsh=powershell conf-javaprop=properties proto=protobuf py=python ess-r=r
    restructuredtext=rst rb=ruby rustic=rust guile=scheme sqlite=sql conf-toml=toml ts=typescript
    vba=vb vimrc=vim mathematica=wolfram nxml=xml yml=yaml jupyter-python=python ein-r=r
    python-ts-mode=python c-mode=c other=other`.split(/\s+/)
  const names = pairs.map((pair) => pair.split('=')[0])
  assert.equal(
    names.map((name) => `${name}=${grammarNameOf(name)}`),
    pairs
  )
})

/** The highlighted parts of some code, in their order. */
async function partsOf(language, code) {
  const tree = toHast(parse(`#+begin_src ${language}\n${code}\n#+end_src\n`))
  await enrich(tree)
  return Array.from(toHtml(tree).matchAll(/<span[^>]*>([^<]+)<\/span>/g), ([, text]) => text)
}

test('Org is highlighted only where its markup counts', async () => {
  const code = 'a =b= (~c~) d=e= = f= {{{g}}} [[h][i]] [2026-03-11 Wed] #j\n # k\n:L: m'
  assert.equal(await partsOf('org', code), [
    '=b=',
    '~c~',
    '{{{g}}}',
    '[[h][i]]',
    '[2026-03-11 Wed]',
    ' # k',
    ':L:'
  ])
})

test.run()
