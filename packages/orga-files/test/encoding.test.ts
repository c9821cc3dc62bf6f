import {decode, encode} from 'orga-files'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {refusal, rule} from './folder.js'

const line = (name) => `# -*- coding: ${name} -*-\n`
const bytesOf = (text) => Buffer.from(text, 'latin1')

// biome-ignore format: a table
const NAMES = [
  ['chinese-iso-8bit', 'd6d0', '中'], ['euc-china-dos', 'd6d0', '中'], ['chinese-gbk', 'd6d0', '中'],
  ['chinese-big5-unix', 'a4a4', '中'], ['japanese-shift-jis', '9286', '中'], ['euc-japan', 'c3e6', '中'],
  ['korean-iso-8bit', 'c7d1', '한'], ['korean-cp949', 'c7d1', '한'], ['cyrillic-iso-8bit', 'ef', 'я'],
  ['cyrillic-koi8', 'd1', 'я'], ['alternativnyj', 'ef', 'я'], ['greek-iso-8bit', 'e1', 'α'],
  ['hebrew-iso-8bit', 'e0', 'א'], ['thai-tis620', 'a1', 'ก'], ['iso-latin-2', 'b1', 'ą'],
  ['Latin-9', 'a4', '€'], ['mac-roman', '8e', 'é'], ['utf-8-emacs-unix', 'c3a9', 'é'],
  ['prefer-utf-8', 'c3a9', 'é'], ['raw-text', 'c3a9', 'é']
]

for (const [name, hex, character] of NAMES) {
  test(`Emacs's name ${name} is read and written`, () => {
    const bytes = Buffer.concat([bytesOf(line(name)), Buffer.from(hex, 'hex')])
    const {text, encoding} = decode(bytes)
    assert.is(text, line(name) + character)
    assert.equal(encode(text, encoding), bytes)
  })
}

test('local variables name an encoding behind any comment mark, until their end', () => {
  for (const mark of ['#', ';;', '//']) {
    const list = (setting) => `\n${mark} Local Variables:\n${mark} ${setting}\n${mark} End:\n`
    assert.is(decode(bytesOf(`\xa4${' '.repeat(9000)}${list('coding: latin-9')}`)).text[0], '€')
    assert.is(decode(bytesOf(`${list('mode: org')}${mark} coding: latin-9\n`)).encoding, 'utf-8')
  }
})

test('a mark counts first, then a coding line, then UTF-8, then the fallback', () => {
  assert.is(decode(Buffer.from(`\ufeff${line('latin-1')}`), 'koi8').encoding, 'utf-8')
  assert.is(decode(Buffer.from(`${line('latin-1')}é`), 'koi8').encoding, 'iso-8859-1')
  assert.is(decode(Buffer.from('é'), 'koi8').encoding, 'utf-8')
  assert.is(decode(bytesOf(`${line('undecided')}é`), 'koi8').encoding, 'koi8-r')
})

test('bytes that do not fit are an error with their line, which names no flag', () => {
  assert.throws(
    () => decode(bytesOf('a\né')),
    (error) => error.ruleId === 'invalid-encoding' && error.line === 2 && !/--/.test(error.message)
  )
})

test('an encoding without a table is refused unless the text is plain ASCII', () => {
  assert.is(decode(bytesOf(`${line('emacs-mule')}a`)).text.at(-1), 'a')
  for (const text of [`${line('klingon')}é`, `${line('iso-2022-7bit')}\x1b$B`])
    assert.throws(() => decode(bytesOf(text)), rule('unknown-encoding'))
})

test('a character that the encoding lacks is named', () => {
  assert.throws(() => encode('a\n😀', 'latin-9'), /iso-8859-15 lacks `😀`, which is in line 2/)
})

test("new text gets its own coding line's encoding, mark and line ends", () => {
  assert.equal(encode(`${line('latin-1')}é`), bytesOf(`${line('latin-1')}é`))
  const text = line('utf-8-with-signature-dos')
  assert.is(String(encode(text)), `\ufeff${text.replace('\n', '\r\n')}`)
})

const encodingOf = (text, fallback?) => decode(bytesOf(text), fallback).encoding

// biome-ignore format: a table
const ALIASES = [
  ['mule-utf-8', 'utf-8'], ['us-ascii', 'utf-8'], ['latin-3', 'iso-8859-3'], ['latin4', 'iso-8859-4'],
  ['latin-5-mac', 'iso-8859-9'], ['iso-latin-6', 'iso-8859-10'], ['latin-7', 'iso-8859-13'],
  ['latin-8', 'iso-8859-14'], ['latin-10', 'iso-8859-16'], ['latin-2', 'iso-8859-2'], ['ruscii', 'cp1125'],
  ['ibm874', 'cp874'], ['cn-big5-hkscs', 'big5-hkscs'], ['roman8', 'hp-roman8'], ['junet', 'iso-2022-jp'],
  ['vietnamese-vscii', 'tcvn'], ['vietnamese-viscii', 'viscii'], ['iso-8859-6', 'iso-8859-6'],
  ['x-korean-y', 'x-korean-y'], ['x-dos-y', 'x-dos-y'], ['binaryx', 'binaryx'], ['xbinary', 'xbinary'],
  ['no-conversion', 'utf-8'], ['dos', 'utf-8'], ['latin-1!', 'iso-8859-1']
]

test('an encoding is reported by its standard name', () => {
  for (const [name, standard] of ALIASES) assert.is(encodingOf(line(name)), standard, name)
  assert.equal(encode('a', 'utf-16-le'), bytesOf('a\0'))
  assert.equal(encode('a', 'UTF-16-BE'), bytesOf('\0a'))
  assert.equal(encode('é', 'undecided'), Buffer.from('é'))
  assert.equal(encode('é', 'latin-1-dos!'), bytesOf('é'))
})

const locals = (...lines) => `\n${lines.join('\n')}\n`

test('a coding line counts only where Emacs looks for it', () => {
  const named = ['# Local Variables:', '# coding: koi8']
  for (const [text, counts] of [
    ['-*-coding:koi8-*-', true],
    ['#!/bin/sh\n# -*- mode: org;CODING:\t koi8; fill: 1 -*-', true],
    [`\n\n${line('koi8')}`, false],
    ['-*- encoding: koi8 -*-', false],
    ['-*- coding: koi8', false],
    [' '.repeat(980) + line('koi8'), false],
    [' '.repeat(970) + line('koi8') + ' '.repeat(5000), true],
    [locals(...named) + ' '.repeat(2900), true],
    [locals(...named) + ' '.repeat(3000), false],
    [locals('/* local variables: */\r', '/*   Coding:koi8 */\r'), true],
    [locals('# Local Variables:', '#coding:  koi8'), true],
    [locals('# Local Variables:', '; coding: koi8'), false],
    [locals('# Local Variables:', '# my-coding: koi8'), false],
    [locals('# Local Variables:', '# weekend: 1', '# coding: koi8'), true],
    [locals('# Local Variables:', '# end:', '# coding: koi8'), false],
    [locals('Local Variables:', 'coding: koi8'), true],
    [locals('text', 'text', 'coding: koi8'), false]
  ])
    assert.is(encodingOf(text), counts ? 'koi8-r' : 'utf-8', text.trim())
})

test('a null byte near the start means a binary file, unless the text is UTF-16', () => {
  const binary = 'binary-file: this is a binary file, not text'
  const refused = (text, fallback?) => refusal(() => encodingOf(text, fallback))
  assert.is(refused(`${'a'.repeat(7999)}\0`), binary)
  assert.is(encodingOf(`${'a'.repeat(8000)}\0`), 'utf-8')
  assert.is(refused('a\0', 'latin-1'), binary)
  assert.is(encodingOf('a\0', 'UTF16LE'), 'utf16le')
  assert.is(encodingOf('ab', 'utf-16le'), 'utf-8')
  assert.is(encodingOf('\xff\xfea\0'), 'utf-16le')
})

test('bytes that would not be saved as they are name their encoding and their line', () => {
  const failure = (text) => {
    try {
      return encodingOf(text)
    } catch ({message, line}) {
      return `${line} ${message}`
    }
  }
  const advice = 'name its encoding in a coding line'
  assert.is(failure('\xff\n\n'), `1 this is not valid UTF-8; ${advice}`)
  assert.is(failure(`${line('cp1252')}\n\x81\n`), `3 this is not valid CP1252; ${advice}`)
  assert.is(failure('a\n\xef\xbf'), `2 this is not valid UTF-8; ${advice}`)
})

test('an encoding that spells other characters in ASCII needs its table', () => {
  for (const name of ['hz', 'viqr', 'ebcdic-us'])
    assert.is(
      refusal(() => encodingOf(line(name))),
      `unknown-encoding: the encoding \`${name}\` is not supported`
    )
})

test('a part of a buffer is decoded by itself', () =>
  assert.is(decode(new Uint8Array([97, 98, 99]).subarray(1, 2)).text, 'b'))

test('a coding line gives new text one mark, and line ends only if it names them', () => {
  const encoded = (name, start = '') => encode(`${start}${line(name)}a\r\n`)
  const wide = (name) => Buffer.from(`\ufeff${line(name)}a\r\n`, 'utf16le')
  assert.equal(encoded('utf-16'), wide('utf-16').swap16())
  assert.equal(encoded('utf-16le-with-signature'), wide('utf-16le-with-signature'))
  assert.equal(encoded('utf-16-le'), wide('utf-16-le'))
  assert.equal(encoded('utf-16le'), wide('utf-16le').subarray(2))
  const marked = 'utf-8-with-signature'
  assert.is(String(encoded(marked, '\ufeff')), `\ufeff${line(marked)}a\r\n`)
  assert.is(String(encoded('dos')), '# -*- coding: dos -*-\r\na\r\n')
  for (const name of ['utf-8-unix', 'msdos', 'dos-x'])
    assert.is(String(encoded(name)), `${line(name)}a\r\n`)
})

test.run()
