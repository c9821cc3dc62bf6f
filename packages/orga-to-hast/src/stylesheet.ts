/** The CSS that a complete page embeds by default. It has a light and a dark theme. */
export const stylesheet: string = `
:root {
  color-scheme: light dark;
  --page: light-dark(#fdfcfa, #1b1c1e); --ink: light-dark(#24221f, #dedbd5);
  --faint: light-dark(#6b665e, #9d9990); --rule: light-dark(#e2ded6, #38393c);
  --panel: light-dark(#f4f1eb, #252629); --link: light-dark(#1a5fa8, #86b8ec);
  --todo: light-dark(#b03a2e, #ef9288); --done: light-dark(#2e7345, #86c99b);
}
* { box-sizing: border-box }
body {
  max-width: 46rem; margin: 0 auto; padding: 2.5rem 1.25rem 4rem; overflow-wrap: break-word;
  font: 1.0625rem/1.6 system-ui, sans-serif; color: var(--ink); background: var(--page);
}
h1, h2, h3, h4, h5, h6 { margin: 1.9em 0 .5em; line-height: 1.25; font-weight: 650 }
h1 { margin-top: 0; font-size: 2rem; letter-spacing: -.01em }
h2 { font-size: 1.4rem }
h3 { font-size: 1.15rem }
h4, h5, h6 { font-size: 1rem }
h5, h6 { margin-top: 1.2em; font-weight: 550 }
section:has(> h5, > h6) { padding-inline-start: clamp(.6rem, 2vw, 1rem); border-inline-start: 1px solid var(--rule) }
header { margin-bottom: 2rem }
header > * { margin: 0 0 .3rem }
.subtitle { font-size: 1.2rem }
.subtitle, .byline, .planning, .clock, .section-number, .linenr, figcaption, caption { color: var(--faint) }
a { color: var(--link); text-underline-offset: .15em; text-decoration-thickness: 1px }
img, video { max-width: 100%; height: auto }
hr { margin: 2rem 0; border: 0; border-top: 1px solid var(--rule) }
sup, sub { line-height: 0 }
code, pre { font-family: ui-monospace, Menlo, Consolas, monospace }
code { padding: .1em .3em; border-radius: 4px; font-size: .88em; background: var(--panel) }
pre { padding: .8rem 1rem; border-radius: 6px; overflow-x: auto; font-size: .88rem; line-height: 1.5; background: var(--panel) }
pre code { padding: 0; font-size: 1em; background: none }
.linenr { user-select: none }
.coderef:target { background: var(--rule) }
blockquote, .inlinetask, aside { margin: 1rem 0; padding-left: 1rem; border-left: 3px solid var(--rule) }
figure { margin: 1.5rem 0 }
figcaption, caption { padding: .3rem 0; font-size: .92rem; text-align: left }
figcaption + pre { margin-top: 0 }
table { display: block; max-width: 100%; width: max-content; margin: 1.5rem 0; overflow-x: auto; border-collapse: collapse; font-variant-numeric: tabular-nums }
thead, tbody { border-block: 1px solid var(--rule) }
colgroup + colgroup { border-left: 1px solid var(--rule) }
th, td { padding: .3rem .7rem; vertical-align: top }
th:not([align]) { text-align: left }
dt, .term { font-weight: 600 }
dd { margin: 0 0 .6rem 1.5rem }
dd > :first-child { margin-top: .2rem }
ul > .task-list-item { list-style: none; margin-left: -1.4em }
.no-term { visibility: hidden }
.center { text-align: center }
.center table { margin-inline: auto }
.verse { padding-left: 1.5rem }
.todo, .done, .priority { font-size: .75em; letter-spacing: .04em }
.todo { color: var(--todo) }
.done { color: var(--done) }
.tag { padding: .15em .6em; border-radius: 1em; font-size: .75rem; font-weight: 400; vertical-align: middle; color: var(--faint); background: var(--panel) }
time { white-space: nowrap }
.toc { margin: 2rem 0; font-size: .95rem }
.toc :is(h1, h2) { font-size: 1rem }
.toc ul { margin: 0; padding: 0; list-style: none }
.toc ul ul { padding-left: 1.2rem }
.toc a { text-decoration: none }
.footnotes { margin-top: 3rem; border-top: 1px solid var(--rule); font-size: .92rem }
[data-footnote-ref], [data-footnote-backref] { text-decoration: none }
.sr-only { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
`
