// Each entry is `name:characters`. A name alone, such as `sin`, stands for itself.
const TABLE = `
Agrave:À agrave:à Aacute:Á aacute:á Acirc:Â acirc:â Amacr:Ã amacr:ã Atilde:Ã atilde:ã Auml:Ä
auml:ä Aring:Å AA:Å aring:å AElig:Æ aelig:æ Ccedil:Ç ccedil:ç Egrave:È egrave:è Eacute:É
eacute:é Ecirc:Ê ecirc:ê Euml:Ë euml:ë Igrave:Ì igrave:ì Iacute:Í iacute:í Idot:İ inodot:ı
Icirc:Î icirc:î Iuml:Ï iuml:ï Ntilde:Ñ ntilde:ñ Ograve:Ò ograve:ò Oacute:Ó oacute:ó Ocirc:Ô
ocirc:ô Otilde:Õ otilde:õ Ouml:Ö ouml:ö Oslash:Ø oslash:ø OElig:Œ oelig:œ Scaron:Š scaron:š
szlig:ß Ugrave:Ù ugrave:ù Uacute:Ú uacute:ú Ucirc:Û ucirc:û Uuml:Ü uuml:ü Yacute:Ý yacute:ý
Yuml:Ÿ yuml:ÿ fnof:ƒ real:ℜ image:ℑ weierp:℘ ell:ℓ imath:ı jmath:ȷ Alpha:Α alpha:α Beta:Β
beta:β Gamma:Γ gamma:γ Delta:Δ delta:δ Epsilon:Ε epsilon:ε varepsilon:ε Zeta:Ζ zeta:ζ Eta:Η
eta:η Theta:Θ theta:θ thetasym:ϑ vartheta:ϑ Iota:Ι iota:ι Kappa:Κ kappa:κ Lambda:Λ lambda:λ
Mu:Μ mu:μ nu:ν Nu:Ν Xi:Ξ xi:ξ Omicron:Ο omicron:ο Pi:Π pi:π Rho:Ρ rho:ρ Sigma:Σ sigma:σ
sigmaf:ς varsigma:ς Tau:Τ Upsilon:Υ upsih:ϒ upsilon:υ Phi:Φ phi:ɸ varphi:φ Chi:Χ chi:χ
acutex:𝑥́ Psi:Ψ psi:ψ tau:τ Omega:Ω omega:ω piv:ϖ varpi:ϖ partial:∂ alefsym:ℵ aleph:ℵ
gimel:ℷ beth:ב dalet:ד ETH:Ð eth:ð THORN:Þ thorn:þ dots:… cdots:⋯ hellip:… middot:· iexcl:¡
iquest:¿ shy:\u00ad ndash:– mdash:— quot:" acute:´ ldquo:“ rdquo:” bdquo:„ lsquo:‘ rsquo:’
sbquo:‚ laquo:« raquo:» lsaquo:‹ rsaquo:› circ:∘ vert:| vbar:| brvbar:¦ S:§ sect:§ P:¶ para:¶
amp:& lt:< gt:> tilde:~ slash:/ plus:+ under:_ equal:= asciicirc:^ dagger:† dag:† Dagger:‡
ddag:‡ nbsp:\u00a0 ensp:\u2002 emsp:\u2003 thinsp:\u2009 curren:¤ cent:¢ pound:£ yen:¥ euro:€
EUR:€ dollar:$ USD:$ copy:© reg:® trade:™ minus:− pm:± plusmn:± times:× frasl:⁄ colon:: div:÷
frac12:½ frac14:¼ frac34:¾ permil:‰ sup1:¹ sup2:² sup3:³ radic:√ sum:∑ prod:∏ micro:µ macr:¯
deg:° prime:′ Prime:″ infin:∞ infty:∞ prop:∝ propto:∝ not:¬ neg:¬ land:∧ wedge:∧ lor:∨ vee:∨
cap:∩ cup:∪ smile:⌣ frown:⌢ int:∫ therefore:∴ there4:∴ because:∵ sim:∼ cong:≅ simeq:≅ asymp:≈
approx:≈ ne:≠ neq:≠ equiv:≡ triangleq:≜ le:≤ leq:≤ ge:≥ geq:≥ lessgtr:≶ lesseqgtr:⋚ ll:≪ Ll:⋘
lll:⋘ gg:≫ Gg:⋙ ggg:⋙ prec:≺ preceq:≼ preccurlyeq:≼ succ:≻ succeq:≽ succcurlyeq:≽ sub:⊂
subset:⊂ sup:⊃ supset:⊃ nsub:⊄ sube:⊆ nsup:⊅ supe:⊇ setminus:⧵ forall:∀ exist:∃ exists:∃
nexist:∄ nexists:∄ empty:∅ emptyset:∅ isin:∈ in:∈ notin:∉ ni:∋ nabla:∇ ang:∠ angle:∠ perp:⊥
parallel:∥ sdot:⋅ cdot:⋅ lceil:⌈ rceil:⌉ lfloor:⌊ rfloor:⌋ lang:⟨ rang:⟩ langle:⟨ rangle:⟩
hbar:ℏ mho:℧ larr:← leftarrow:← gets:← lArr:⇐ Leftarrow:⇐ uarr:↑ uparrow:↑ uArr:⇑ Uparrow:⇑
rarr:→ to:→ rightarrow:→ rArr:⇒ Rightarrow:⇒ darr:↓ downarrow:↓ dArr:⇓ Downarrow:⇓ harr:↔
leftrightarrow:↔ hArr:⇔ Leftrightarrow:⇔ crarr:↵ hookleftarrow:↵ bull:• bullet:• star:⋆
lowast:∗ ast:* odot:ʘ oplus:⊕ otimes:⊗ check:✓ checkmark:✓ ordf:ª ordm:º cedil:¸ oline:‾
uml:¨ zwnj:\u200c zwj:\u200d lrm:\u200e rlm:\u200f smiley:☺ blacksmile:☻ sad:☹ frowny:☹
clubs:♣ clubsuit:♣ spades:♠ spadesuit:♠ hearts:♥ heartsuit:♥ diams:◆ diamondsuit:◆ diamond:◆
Diamond:◆ loz:⧫
arccos arcsin arctan arg cos cosh cot coth csc det dim exp gcd hom inf ker lg lim liminf
limsup ln log max min Pr sec sin sinh tan tanh`

const entities = new Map<string, string>()
for (const entry of TABLE.trim().split(/[ \n]/)) {
  const colon = entry.indexOf(':')
  if (colon < 0) entities.set(entry, entry)
  else entities.set(entry.slice(0, colon), entry.slice(colon + 1))
}
for (let count = 1; count <= 20; count++) {
  entities.set(`_${' '.repeat(count)}`, '\u2002'.repeat(count))
}

/**
 * Returns the characters that an entity stands for, such as `α` for `alpha`. It returns `undefined`
 * if Org has no such entity.
 */
export const entityText = (name: string): string | undefined => entities.get(name)
