// Which TeX program can set a document, and how it gets the characters that its fonts lack.

const ENGINES = ['pdflatex', 'xelatex', 'lualatex'] as const

export type Engine = (typeof ENGINES)[number]

export const isEngine = (name: string): name is Engine => ENGINES.some((each) => each === name)

/** The characters that pdflatex has no command for, with the T1 encoding. */
const BEYOND_PDFLATEX =
  /[^\0-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017e\u0192\u01c4-\u01d4\u01e2\u01e3\u01e6-\u01eb\u01f0\u01f4\u01f5\u0218-\u021b\u0232\u0233\u0237\u02c6\u02c7\u02d8\u02d9\u02db-\u02dd\u0e3f\u1e02\u1e03\u1e0d\u1e1e-\u1e21\u1e25\u1e30\u1e31\u1e37\u1e43\u1e45\u1e47\u1e5b\u1e63\u1e6d\u1e8e-\u1e91\u1e9e\u1ef2\u1ef3\u2010-\u2016\u2018-\u201a\u201c-\u201e\u2020-\u2022\u2026\u2030\u2031\u2039-\u203b\u203d\u2044\u204e\u2052\u20a1\u20a4\u20a6\u20a9\u20ab\u20ac\u20b1\u2103\u2116\u2117\u211e\u2120\u2122\u2126\u2127\u212e\u2190-\u2193\u2329\u232a\u2422\u2423\u25e6\u25ef\u266a\u27e8\u27e9\u3008\u3009\ufb00-\ufb06\ufeff\u200c]/gu

const NEEDS_LUA = /\b(?:luatexja|luacode|directlua|ltjs?(?:article|book|report))/
const NEEDS_UNICODE = /\b(?:fontspec|polyglossia|unicode-math|xeCJK|ctex|setmainfont|babelfont)/

/** A preamble with one of these teaches pdflatex more characters, or cannot do without it. */
const NEEDS_PDFLATEX =
  /\b(?:CJK|CJKutf8|kotex|inputenc|fontenc|DeclareUnicodeCharacter|newunicodechar|pdftex)\b/

/** The characters of a text that pdflatex lacks, each once. */
export const unusualCharacters = (text: string): string[] => [
  ...new Set(text.match(BEYOND_PDFLATEX))
]

export function engineFor(preamble: string, hasUnusual: boolean): Engine {
  if (NEEDS_LUA.test(preamble)) return 'lualatex'
  if (NEEDS_UNICODE.test(preamble)) return 'xelatex'
  return hasUnusual && !NEEDS_PDFLATEX.test(preamble) ? 'xelatex' : 'pdflatex'
}

/** Whether a preamble chooses its own fonts, and so gets no fallback. */
export const choosesFonts = (preamble: string): boolean =>
  NEEDS_LUA.test(preamble) || /\b(?:xeCJK|ctex|setmainfont|babelfont|newunicodechar)/.test(preamble)

const FONTS = ['Noto Serif', 'DejaVu Serif', 'DejaVu Sans', 'Segoe UI Symbol', 'Arial Unicode MS']
const CJK_FONTS = ['Noto Serif CJK SC', 'Noto Sans CJK SC', 'Songti SC', 'SimSun', 'Malgun Gothic']
/** In TeX, a backquote before a character gives that character's code. */
const TICK = '`'
const CJK = /[\u2e80-\ud7ff\uff00-\uffef\u{20000}-\u{3ffff}]/u

/**
 * Preamble lines that make each of these characters use the first installed font that has it. The
 * usual font has little beyond Latin letters, and the engines leave out what a font lacks.
 */
export function fontFallback(characters: readonly string[]): string {
  const wide = characters.filter((each) => CJK.test(each))
  const fonts = [...FONTS, ...(wide.length > 0 ? [...CJK_FONTS, 'FandolSong-Regular.otf'] : [])]
  const declare = (all: readonly string[], after: string) =>
    all.length > 0
      ? `\\orgcharacters{${after}}{%\n${all.join('').replace(/.{80}/gu, '$&%\n')}}\n`
      : ''
  return String.raw`\ExplSyntaxOn
\seq_new:N \g_org_fonts_seq
\clist_map_inline:nn {${[...fonts, 'latinmodern-math.otf'].join(',').replaceAll(' ', '~')}}
  {\IfFontExistsTF{#1}{\exp_args:Nc\newfontfamily{org#1}{#1}[Scale=0.9]\seq_gput_right:Nn\g_org_fonts_seq{org#1}}{}}
\cs_new_protected:Npn \org_show:n #1 {\mode_if_math:TF\text{\mode_leave_vertical:\use:n}{\group_begin:
  \seq_map_inline:Nn\g_org_fonts_seq{\iffontchar\font${TICK}#1\scan_stop:\expandafter\seq_map_break:\fi\use:c{##1}}#1\group_end:}}
\cs_new_protected:Npn \orgcharacters #1#2 {\str_map_inline:nn{#2}{
  \cs_gset_protected:cpn{org~##1}{\org_show:n{##1}#1}
  \exp_args:Nnc\char_set_active_eq:nN{${TICK}##1}{org~##1}\char_set_catcode_active:n{${TICK}##1}
  \pdfstringdefDisableCommands{\cs_set:Npn\l_tmpa_tl{##1}\char_set_active_eq:nN{${TICK}##1}\l_tmpa_tl}}}
\ExplSyntaxOff
${declare(
  characters.filter((each) => !CJK.test(each)),
  ''
)}${declare(wide, '\\hskip0pt plus.1em\\relax')}`.trimEnd()
}
