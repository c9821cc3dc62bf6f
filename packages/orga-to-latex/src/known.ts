// What a document may use without `allowDangerousLatex`. Nothing here opens a file, defines a
// command, makes a command from text, or changes how TeX reads characters.
import {splitWords} from 'orga-elisp/strings'

const setOf = (...lists: string[]): ReadonlySet<string> => new Set(lists.flatMap(splitWords))

const SYMBOLS = `
Arrowvert Bbbk Box Bumpeq Cap Cup Delta Diamond Downarrow Finv Game Gamma Im Join Lambda Leftarrow
Leftrightarrow Lleftarrow Longleftarrow Longleftrightarrow Longrightarrow Lsh Omega Phi Pi Pr Psi
Re Rightarrow Rrightarrow Rsh Sigma Subset Supset Theta Uparrow Updownarrow Upsilon Vdash Vert
Vvdash Xi acute aleph alpha amalg angle approx approxeq arccos arcsin arctan arg arrowvert ast
asymp backepsilon backprime backsim backsimeq backslash bar barwedge because beta beth between
bigcap bigcirc bigcup bigodot bigoplus bigotimes bigsqcup bigstar bigtriangledown bigtriangleup
biguplus bigvee bigwedge blacklozenge blacksquare blacktriangle blacktriangledown
blacktriangleleft blacktriangleright bot bowtie boxdot boxminus boxplus boxtimes bracevert breve
bullet bumpeq cap cdot cdotp cdots centerdot check checkmark chi circ circeq circlearrowleft
circlearrowright circledR circledS circledast circledcirc circleddash clubsuit colon complement
cong coprod cos cosh cot coth csc cup curlyeqprec curlyeqsucc curlyvee curlywedge curvearrowleft
curvearrowright dagger daleth dashleftarrow dashrightarrow dashv ddagger ddddot dddot ddot ddots
deg delta det diagdown diagup diamond diamondsuit digamma dim div divideontimes dot doteq doteqdot
dotplus dots dotsb dotsc dotsi dotsm dotso doublebarwedge downarrow downdownarrows downharpoonleft
downharpoonright ell emptyset epsilon eqcirc eqsim eqslantgtr eqslantless equiv eta eth exists exp
fallingdotseq flat forall frown gamma gcd ge geq geqq geqslant gets gg ggg gggtr gimel gnapprox
gneq gneqq gnsim grave gtrapprox gtrdot gtreqless gtreqqless gtrless gtrsim gvertneqq hat hbar
heartsuit hom hookleftarrow hookrightarrow hslash idotsint iff iiiint iiint iint imath impliedby
implies in inf infty injlim int intercal iota jmath kappa ker lVert lambda land langle lbrace
lbrack lceil ldotp ldots le leadsto leftarrow leftarrowtail leftharpoondown leftharpoonup
leftleftarrows leftrightarrow leftrightarrows leftrightharpoons leftrightsquigarrow leftthreetimes
leq leqq leqslant lessapprox lessdot lesseqgtr lesseqqgtr lessgtr lesssim lfloor lg lgroup lhd lim
liminf limsup ll llcorner lll llless lmoustache ln lnapprox lneq lneqq lnot lnsim log
longleftarrow longleftrightarrow longmapsto longrightarrow looparrowleft looparrowright lor
lozenge lrcorner ltimes lvert lvertneqq maltese mapsto mathbb mathbf mathcal mathdollar mathfrak
mathit mathnormal mathparagraph mathring mathrm mathsection mathsf mathtt max measuredangle mho
mid min models mp mu multimap nLeftarrow nLeftrightarrow nRightarrow nVDash nVdash nabla natural
ncong ne nearrow neg neq nexists ngeq ngeqq ngeqslant ngtr ni nleftarrow nleftrightarrow nleq
nleqq nleqslant nless nmid not notin nparallel nprec npreceq nrightarrow nshortmid nshortparallel
nsim nsubseteq nsubseteqq nsucc nsucceq nsupseteq nsupseteqq ntriangleleft ntrianglelefteq
ntriangleright ntrianglerighteq nu nvDash nvdash nwarrow odot oint omega ominus oplus oslash
otimes owns parallel partial perp phi pi pitchfork pm prec precapprox preccurlyeq preceq
precnapprox precneqq precnsim precsim prime prod projlim propto psi rVert rangle rbrace rbrack
rceil restriction rfloor rgroup rhd rho rightarrow rightarrowtail rightharpoondown rightharpoonup
rightleftarrows rightleftharpoons rightrightarrows rightsquigarrow rightthreetimes risingdotseq
rmoustache rtimes rvert searrow sec setminus sharp shortmid shortparallel sigma sim simeq sin sinh
smallfrown smallint smallsetminus smallsmile smile spadesuit sphericalangle sqcap sqcup sqsubset
sqsubseteq sqsupset sqsupseteq square star subset subseteq subseteqq subsetneq subsetneqq succ
succapprox succcurlyeq succeq succnapprox succneqq succnsim succsim sum sup supset supseteq
supseteqq supsetneq supsetneqq surd swarrow tan tanh tau therefore theta thickapprox thicksim
tilde times to top triangle triangledown triangleleft trianglelefteq triangleq triangleright
trianglerighteq twoheadleftarrow twoheadrightarrow ulcorner unlhd unrhd uparrow updownarrow
upharpoonleft upharpoonright uplus upsilon upuparrows urcorner vDash varDelta varGamma varLambda
varOmega varPhi varPi varPsi varSigma varTheta varUpsilon varXi varepsilon varinjlim varkappa
varliminf varlimsup varnothing varphi varpi varprojlim varpropto varrho varsigma varsubsetneq
varsubsetneqq varsupsetneq varsupsetneqq vartheta vartriangle vartriangleleft vartriangleright
vdash vdots vec vee veebar vert wedge widehat widetilde wp wr xi yen zeta`

const MATH = `
Big Bigg Biggl Biggm Biggr Bigl Bigm Bigr allowbreak atop big bigg biggl biggm biggr bigl bigm
bigr binom bm bmod boldsymbol boxed brace brack cfrac choose dbinom dfrac displaybreak
displaylimits displaystyle ensuremath eqno frac genfrac hdotsfor hphantom intertext left leftroot
limits mathbin mathclose mathop mathopen mathord mathpunct mathrel mathscr mathstrut medspace
middle mkern mod mskip mspace negmedspace negthickspace negthinspace nolimits nonumber notag
operatorname over overbrace overleftarrow overleftrightarrow overline overrightarrow overset
phantom pmb pmod pod qed qedhere right scriptscriptstyle scriptstyle sideset smash sqrt stackrel
substack tag tbinom text textstyle tfrac thickspace thinspace underbrace underleftarrow
underleftrightarrow underrightarrow underset uproot vphantom xleftarrow xrightarrow`

const TEXT = `
AA AE Huge LARGE LaTeX LaTeXe Large OE TeX aa ae alert appendix arraybackslash autoref backmatter
baselineskip bf bfseries bigskip bottomrule cal caption centering cite cleardoublepage clearpage
cline cmidrule color colorbox columnwidth copyright cr dag ddag dotfill em emph enspace eqref fbox
fill footnote footnotemark footnotesize footnotetext framebox frontmatter hfill hline hrulefill
hspace huge indent it item itshape label large linebreak linewidth listoffigures listoftables
mainmatter makebox maketitle mbox mdseries medskip midrule multicolumn newline newpage nobreak
nocite noindent nolinebreak nopagebreak normalfont normalsize oe only onslide pagebreak pageref
paperheight paperwidth par parbox pause pounds qquad quad raggedleft raggedright raisebox ref rm
rmfamily rule sc scriptsize scshape sf sffamily slshape small smallskip ss tableofcontents
textasciicircum textasciitilde textbackslash textbar textbf textbullet textcolor textdegree
textemdash textendash texteuro textgreater textheight textit textless textmd textnormal textrm
textsc textsf textsl textsubscript textsuperscript texttt textup textwidth thanks and tiny today
toprule tt ttfamily uncover underline upshape vfill vline vspace`

const LETTERS = 'H L O P S b c d i j k l o r t u v'

export const COMMANDS = setOf(SYMBOLS, MATH, TEXT, LETTERS)

/** The environments that LaTeX and its standard classes have for running text. */
export const STANDARD_BLOCKS = setOf(`
center description enumerate figure figure* flushleft flushright footnotesize Huge huge itemize
LARGE Large large normalsize quotation quote samepage scriptsize sloppypar small table table* tiny
titlepage verse`)

/** A whole document defines these if its class and its packages do not. */
const BLOCKS = `
abstract alertblock block column columns corollary definition example exampleblock lemma minipage
onlyenv proof proposition remark theorem`

const TABLES = `
longtable sidewaysfigure sidewaystable tabbing tabular tabular* tabularx wrapfigure wraptable`

const FORMULAS = `
Bmatrix Vmatrix align align* alignat alignat* aligned alignedat array bmatrix cases displaymath
eqnarray eqnarray* equation equation* flalign flalign* gather gather* gathered math matrix multline
multline* pmatrix smallmatrix split subarray subequations vmatrix`

export const ENVIRONMENTS = setOf(...STANDARD_BLOCKS, BLOCKS, TABLES, FORMULAS)

/** The keys that `:options` may have, by what they are for. */
export const KEYS = {
  image: setOf(`
angle clip draft height keepaspectratio origin page scale totalheight trim viewport width`),
  code: setOf(`
basicstyle breaklines columns commentstyle firstnumber fontsize frame keywordstyle linenos numbers
numbersep numberstyle showspaces showstringspaces stepnumber stringstyle tabsize xleftmargin
xrightmargin`),
  frame: setOf(`
T allowdisplaybreaks allowframebreaks b c fragile label noframenumbering onlytextwidth plain s shrink
squeeze standout t totalwidth`)
}
