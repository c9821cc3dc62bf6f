// The LaTeX for each of Org's entities.
import {splitWords} from 'orga-elisp/strings'

/** These are the math commands of the same name. */
const MATH = new Set(
  splitWords(`
ell imath jmath alpha beta Gamma gamma Delta delta epsilon varepsilon zeta eta Theta theta
vartheta iota kappa Lambda lambda mu nu Xi xi Pi pi rho Sigma sigma varsigma Upsilon upsilon Phi
phi varphi chi Psi psi tau Omega omega varpi partial aleph gimel beth colon sum prod prime infty
propto land wedge lor vee cap cup smile frown int therefore because sim cong simeq asymp approx ne
neq equiv triangleq le ge lessgtr lesseqgtr ll lll gg ggg prec preceq preccurlyeq succ succeq
succcurlyeq subset supset setminus forall exists nexists emptyset in notin ni nabla angle perp
parallel cdot lceil rceil lfloor rfloor langle rangle hbar mho leftarrow gets Leftarrow uparrow
Uparrow to rightarrow Rightarrow downarrow Downarrow leftrightarrow Leftrightarrow hookleftarrow
arccos arcsin arctan arg cos cosh cot coth csc det dim exp gcd hom inf ker lg lim liminf limsup ln
log max min Pr sec sin sinh tan tanh star ast odot oplus otimes checkmark clubsuit spadesuit
heartsuit diamondsuit`)
)

// biome-ignore format: a table
const OTHERS = new Map(Object.entries({
  Agrave: '\\`{A}', agrave: '\\`{a}', Aacute: "\\'{A}", aacute: "\\'{a}", Acirc: '\\^{A}',
  acirc: '\\^{a}', Amacr: '\\={A}', amacr: '\\={a}', Atilde: '\\~{A}', atilde: '\\~{a}',
  Auml: '\\"{A}', auml: '\\"{a}', Aring: '\\AA{}', AA: '\\AA{}', aring: '\\aa{}', AElig: '\\AE{}',
  aelig: '\\ae{}', Ccedil: '\\c{C}', ccedil: '\\c{c}', Egrave: '\\`{E}', egrave: '\\`{e}',
  Eacute: "\\'{E}", eacute: "\\'{e}", Ecirc: '\\^{E}', ecirc: '\\^{e}', Euml: '\\"{E}',
  euml: '\\"{e}', Igrave: '\\`{I}', igrave: '\\`{i}', Iacute: "\\'{I}", iacute: "\\'{i}",
  Idot: '\\.{I}', inodot: '\\i', Icirc: '\\^{I}', icirc: '\\^{i}', Iuml: '\\"{I}', iuml: '\\"{i}',
  Ntilde: '\\~{N}', ntilde: '\\~{n}', Ograve: '\\`{O}', ograve: '\\`{o}', Oacute: "\\'{O}",
  oacute: "\\'{o}", Ocirc: '\\^{O}', ocirc: '\\^{o}', Otilde: '\\~{O}', otilde: '\\~{o}',
  Ouml: '\\"{O}', ouml: '\\"{o}', Oslash: '\\O', oslash: '\\o{}', OElig: '\\OE{}',
  oelig: '\\oe{}', Scaron: '\\v{S}', scaron: '\\v{s}', szlig: '\\ss{}', Ugrave: '\\`{U}',
  ugrave: '\\`{u}', Uacute: "\\'{U}", uacute: "\\'{u}", Ucirc: '\\^{U}', ucirc: '\\^{u}',
  Uuml: '\\"{U}', uuml: '\\"{u}', Yacute: "\\'{Y}", yacute: "\\'{y}", Yuml: '\\"{Y}',
  yuml: '\\"{y}', fnof: '\\textit{f}', real: '\\(\\Re\\)', image: '\\(\\Im\\)',
  weierp: '\\(\\wp\\)', Alpha: 'A', Beta: 'B', Epsilon: 'E', Zeta: 'Z', Eta: 'H',
  thetasym: '\\(\\vartheta\\)', Iota: 'I', Kappa: 'K', Mu: 'M', Nu: 'N', Omicron: 'O',
  omicron: '\\textit{o}', Rho: 'P', sigmaf: '\\(\\varsigma\\)', Tau: 'T',
  upsih: '\\(\\Upsilon\\)', Chi: 'X', acutex: '\\(\\acute x\\)', piv: '\\(\\varpi\\)',
  alefsym: '\\(\\aleph\\)', dalet: '\\(\\daleth\\)', ETH: '\\DH{}', eth: '\\dh{}',
  THORN: '\\TH{}', thorn: '\\th{}', dots: '\\dots{}', cdots: '\\(\\cdots{}\\)',
  hellip: '\\dots{}', middot: '\\textperiodcentered{}', iexcl: '!`', iquest: '?`', shy: '\\-',
  ndash: '--', mdash: '---', quot: '\\textquotedbl{}', acute: '\\textasciiacute{}',
  ldquo: '\\textquotedblleft{}', rdquo: '\\textquotedblright{}', bdquo: '\\quotedblbase{}',
  lsquo: '\\textquoteleft{}', rsquo: '\\textquoteright{}', sbquo: '\\quotesinglbase{}',
  laquo: '\\guillemotleft{}', raquo: '\\guillemotright{}', lsaquo: '\\guilsinglleft{}',
  rsaquo: '\\guilsinglright{}', circ: '\\^{}', vert: '\\(\\vert{}\\)', vbar: '|',
  brvbar: '\\textbrokenbar{}', S: '\\S', sect: '\\S', P: '\\P{}', para: '\\P{}', amp: '\\&',
  lt: '\\textless{}', gt: '\\textgreater{}', tilde: '\\textasciitilde{}', slash: '/', plus: '+',
  under: '\\_', equal: '=', asciicirc: '\\textasciicircum{}', dagger: '\\textdagger{}',
  dag: '\\dag{}', Dagger: '\\textdaggerdbl{}', ddag: '\\ddag{}', nbsp: '~',
  ensp: '\\hspace*{.5em}', emsp: '\\hspace*{1em}', thinsp: '\\hspace*{.2em}',
  curren: '\\textcurrency{}', cent: '\\textcent{}', pound: '\\pounds{}', yen: '\\textyen{}',
  euro: '\\texteuro{}', EUR: '\\texteuro{}', dollar: '\\$', USD: '\\$', copy: '\\textcopyright{}',
  reg: '\\textregistered{}', trade: '\\texttrademark{}', minus: '\\(-\\)', pm: '\\textpm{}',
  plusmn: '\\textpm{}', times: '\\texttimes{}', frasl: '/', div: '\\textdiv{}',
  frac12: '\\textonehalf{}', frac14: '\\textonequarter{}', frac34: '\\textthreequarters{}',
  permil: '\\textperthousand{}', sup1: '\\textonesuperior{}', sup2: '\\texttwosuperior{}',
  sup3: '\\textthreesuperior{}', radic: '\\(\\sqrt{\\,}\\)', micro: '\\textmu{}',
  macr: '\\textasciimacron{}', deg: '\\textdegree{}', Prime: '\\(\\prime{}\\prime\\)',
  infin: '\\(\\infty\\)', prop: '\\(\\propto\\)', not: '\\textlnot{}', neg: '\\(\\neg{}\\)',
  there4: '\\(\\therefore\\)', leq: '\\(\\le\\)', geq: '\\(\\ge\\)', Ll: '\\(\\lll\\)',
  Gg: '\\(\\ggg\\)', sub: '\\(\\subset\\)', sup: '\\(\\supset\\)', nsub: '\\(\\not\\subset\\)',
  sube: '\\(\\subseteq\\)', nsup: '\\(\\not\\supset\\)', supe: '\\(\\supseteq\\)',
  exist: '\\(\\exists\\)', nexist: '\\(\\nexists\\)', empty: '\\(\\emptyset\\)',
  isin: '\\(\\in\\)', ang: '\\(\\angle\\)', sdot: '\\(\\cdot\\)', lang: '\\(\\langle\\)',
  rang: '\\(\\rangle\\)', larr: '\\(\\leftarrow\\)', lArr: '\\(\\Leftarrow\\)',
  uarr: '\\(\\uparrow\\)', uArr: '\\(\\Uparrow\\)', rarr: '\\(\\rightarrow\\)',
  rArr: '\\(\\Rightarrow\\)', darr: '\\(\\downarrow\\)', dArr: '\\(\\Downarrow\\)',
  harr: '\\(\\leftrightarrow\\)', hArr: '\\(\\Leftrightarrow\\)', crarr: '\\(\\hookleftarrow\\)',
  bull: '\\textbullet{}', bullet: '\\textbullet{}', lowast: '\\(\\ast\\)',
  check: '\\(\\checkmark\\)', ordf: '\\textordfeminine{}', ordm: '\\textordmasculine{}',
  cedil: '\\c{}', oline: '\\(\\overline{~}\\)', uml: '\\textasciidieresis{}', zwnj: '\\/{}',
  zwj: '', lrm: '', rlm: '', smiley: '\\(\\ddot\\smile\\)', blacksmile: '\\(\\ddot\\smile\\)',
  sad: '\\(\\ddot\\frown\\)', frowny: '\\(\\ddot\\frown\\)', clubs: '\\(\\clubsuit\\)',
  spades: '\\(\\spadesuit\\)', hearts: '\\(\\heartsuit\\)', diams: '\\(\\diamondsuit\\)',
  diamond: '\\(\\diamondsuit\\)', Diamond: '\\(\\diamondsuit\\)', loz: '\\(\\lozenge\\)'
}))

/** Returns nothing for a name that is not one of Org's. */
export function entityLatex(name: string): string | undefined {
  if (/^_ +$/.test(name)) return `\\hspace*{${((name.length - 1) / 2).toFixed(1)}em}`
  return MATH.has(name) ? `\\(\\${name}\\)` : OTHERS.get(name)
}
