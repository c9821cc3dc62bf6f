/** The functions that Calc has and this package lacks. Any other unknown call stays unevaluated. */
export const MISSING_FUNCTIONS = new Set(
  `afixp apart appendrev asum cascent cdescent cheight clean collect ctrn cwidth dbfield dbpower dnatnum
drange dsadj efit evalvn expandpow factor factors ffinv finv fit fitdummy fitparam fitvar freq fsolve
gpoly hasfitparams hasfitvars integ intv islin islinnt kron ldiv lin linnt lud lufadd lufdiv lufmul
lufquant lufsub lupadd lupdiv lupmul lupquant lupsub mapa mapd mapeq mapeqp mapeqr match matches
matchnot maximize midi minimize mrcol mrrow ninteg npfield nppower nrat pclean pcont pdeg pdiv pdivide
pdivrem pgcd plead polint poly powerexpand pprim prem pwday random ratint reducec refers rewrite
rmeq root roots rreducea rreducec rreduced rreducer shuffle solve spn tderiv tzconv tzone unpack
unpackt vcompl vconcatrev venum vfloor vmatches vpack vspan vunpack wmaximize wminimize wroot
xfit`.split(/\s/)
)
