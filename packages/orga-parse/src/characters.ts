// Emacs's character classes, for use between the brackets of a regular expression.

/** Includes the zero-width space, which is what makes it Org's escape character. */
export const SPACE = ' \\t\\n\\f\\r\\u00a0\\u2000-\\u200b\\u202f\\u205f\\u3000'

export const LETTER = '\\p{L}\\p{M}\\p{Nl}'

export const ALPHANUMERIC = `${LETTER}\\p{Nd}`

/** Outside ASCII, Emacs treats every character as part of a word, except these two classes. */
export const WIDE_SYMBOL =
  '¢-¤¦¨-ª¬-±´¶¸º¼-¾×÷‹›⁄€℃℉℡™⅓⅔⅛-⅞\\u2190-\\u2328\\u232b-\\u244f①-⑮⑴-⒵─-╋▒■□▣-▩▲△▶▷▼▽◀◁◆-◈○◎-◑◯' +
  '★☆☎☏☜☞♀♂♠♡♣-♥♧-♪♬♭♯\\u2a00-\\u2bff〒〓〜＄＋＜-＞＼＾-｀｜～￠-￣￥'

export const WIDE_PUNCTUATION =
  '\\u00a0¡§«»¿\\u2000-\\u2026\\u202f-\\u2038\\u203b-\\u205f\\u2329\\u232a❨-❭⟦-⟫\\u2e00-\\u2e7f' +
  '\\u3000-〃〈-】〔-〛・！-＃％-＊，-／：；？＠［］｛｝｟-･'

/** The ASCII characters that cannot be part of a word. In Emacs, `$`, `%` and `'` can. */
const ASCII_NON_WORD = '\\0-#&(-/:-@[-`{-\\x7f'

/** One character of a word, or of `extra`. */
export const wordCharacter = (extra: string): string =>
  `(?:[^${ASCII_NON_WORD}${WIDE_SYMBOL}${WIDE_PUNCTUATION}]|[${extra}])`

/** A footnote's label or a drawer's name. */
export const LABEL = `${wordCharacter('_-')}+`

/** Where a Latin word can start: a change of script also ends a word. */
export const WORD_START = "(?<![\\p{Script=Latin}\\p{M}0-9$%'])"

/** Scripts that are written without spaces between words. */
export const UNSPACED = '\\u2e80-\\u312f\\u3190-\\u9fff\\uf900-\\ufaff\\uff01-\\uff9f'

export const CJK = `${UNSPACED}\\p{Script=Han}\\p{Script=Hangul}“”‘’…—`
