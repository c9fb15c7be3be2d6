export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f6f7f9, #0e1116);
  --card: light-dark(#fff, #161b22);
  --band: light-dark(#f3f5f8, #1c222b);
  --line: light-dark(#e0e4ea, #2b333e);
  --ink: light-dark(#171c26, #e7ebf1);
  --quiet: light-dark(#5a6474, #9aa5b4);
  --accent: light-dark(#3b4fd8, #93a4ff);
  --good: light-dark(#12774a, #4cc38a);
  --bad: light-dark(#c22a30, #ff8589);
  --warn: light-dark(#8f5a00, #eab54e);
  --bug: light-dark(#a42aa0, #e993e6);
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "Liberation Mono", monospace;
  scroll-padding-top: 72px;
}
.good { --tone: var(--good); --sign: "✓"; }
.bad { --tone: var(--bad); --sign: "✕"; }
.bug { --tone: var(--bug); --sign: "!"; }
.warn { --tone: var(--warn); --sign: "~"; }
.busy { --tone: var(--accent); --sign: "›"; }
.idle { --tone: var(--quiet); --sign: "–"; }

* { box-sizing: border-box; margin: 0; min-width: 0; }
[hidden] { display: none !important; }
body { background: var(--page); color: var(--ink); overflow-wrap: anywhere;
  font: 15px/1.5 -apple-system, "Segoe UI", Inter, Roboto, "Helvetica Neue", "Liberation Sans", sans-serif; }
main, footer, nav > div { max-width: 1160px; margin: auto; padding: 0 24px; }
footer { padding-block: 48px; color: var(--quiet); font-size: 13px; }
h1 { font-size: 34px; line-height: 1.2; letter-spacing: -.02em; }
h2 { font-size: 22px; letter-spacing: -.01em; }
h3 { font-size: 15px; }
h4 { font-size: 13px; color: var(--quiet); }
ul, ol { padding: 0; list-style: none; }
a { color: var(--accent); text-underline-offset: 2px; }
code { font: .88em var(--mono); }
small { font-size: 13px; font-weight: 400; }
small, .quiet, .lead { color: var(--quiet); }
button, input { font: inherit; color: inherit; }
:focus-visible, label:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 2px; }
summary:focus-visible { outline-offset: -2px; border-radius: 10px; }
.text { white-space: pre-wrap; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
section { margin-top: 44px; }
section > :nth-child(2):not(.lead), .card + .card { margin-top: 14px; }
.lead { margin: 2px 0 14px; }
.card { position: relative; background: var(--card); border: 1px solid var(--line); border-radius: 12px; overflow: clip; }
.card:empty { display: none; }
.empty { padding: 28px; border: 1px dashed var(--line); border-radius: 12px; color: var(--quiet); text-align: center; }

nav { position: sticky; top: 0; z-index: 1; background: var(--card); border-bottom: 1px solid var(--line); }
nav > div { display: flex; align-items: center; gap: 2px; height: 52px; overflow-x: auto; white-space: nowrap; }
nav a, nav button { flex: none; padding: 5px 11px; border: 0; border-radius: 7px; background: none; color: var(--quiet); font-size: 14px; text-decoration: none; cursor: pointer; }
nav a:hover, nav button:hover { background: var(--band); color: var(--ink); }
nav a:first-child { margin: 0 auto 0 -11px; color: var(--ink); font-weight: 700; }

.mark { flex: none; display: grid; place-items: center; width: 20px; height: 20px; border-radius: 50%; background: var(--tone); color: var(--card); font: 700 12px/1 sans-serif; text-decoration: none; }
.mark::before { content: var(--sign); }
.mark.warn { background: light-dark(#c47a00, #eab54e); }
.mark.idle { background: none; color: var(--tone); box-shadow: inset 0 0 0 1.5px; }
.badge { flex: none; padding: 2px 9px; border-radius: 99px; background: color-mix(in srgb, var(--tone) 11%, transparent); color: var(--tone); font-size: 12px; font-weight: 600; white-space: nowrap; }
.meter { display: block; height: 6px; border-radius: 3px; background: var(--line); overflow: hidden; }
.meter span { display: block; height: 100%; border-radius: 3px; background: var(--accent); }

header { padding-top: 34px; }
.headline { margin: 4px 0 22px; font-size: 18px; }
.headline span { color: var(--quiet); }
.tiles { display: grid; grid-template-columns: repeat(4, 1fr); gap: 14px; margin-bottom: 14px; }
.tiles .tile { display: grid; gap: 6px; margin: 0; padding: 16px 18px; color: inherit; font-size: 14px; font-weight: 600; text-decoration: none; }
.tile:hover { border-color: var(--accent); }
.tile strong { font-size: 34px; line-height: 1.1; letter-spacing: -.02em; }
.tile strong small { font-size: 16px; letter-spacing: 0; }
.track { display: grid; grid-template-columns: repeat(6, 1fr); gap: 14px 8px; padding: 18px; }
.track a { position: relative; display: grid; color: inherit; font-size: 14px; text-decoration: none; }
.track .mark { margin-bottom: 8px; }
.track li:not(:last-child) a::after { content: ""; position: absolute; inset: 9px 0 auto 28px; height: 2px; background: var(--line); }
.track li.good:not(:last-child) a::after { background: var(--good); }
.mosaic { display: flex; flex-wrap: wrap; gap: 10px 26px; padding: 14px 18px 18px; }
.track + .mosaic { border-top: 1px solid var(--line); }
.mosaic div div { display: flex; flex-wrap: wrap; gap: 3px; margin-top: 3px; }
.mosaic .mark { width: 18px; height: 18px; border-radius: 4px; }
.dense { display: grid; grid-template-columns: repeat(auto-fill, minmax(230px, 1fr)); }
.dense div div { gap: 2px; }
.dense .mark { width: 11px; height: 11px; border-radius: 2px; font-size: 9px; }
.mosaic .good { opacity: .75; --sign: ""; }
.mosaic .mark:hover { opacity: 1; scale: 1.2; }

.split { display: grid; gap: 24px; align-items: start; }
.split:has(> .shot) { grid-template-columns: 3fr 2fr; }
.split > div, .inside:not(.split) { display: grid; gap: 10px; }
.finding { padding: 20px 22px; box-shadow: inset 4px 0 var(--bug); }
.finding h3 { font-size: 18px; line-height: 1.35; }
.tags { display: flex; flex-wrap: wrap; align-items: center; gap: 10px; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 5px 16px; padding: 12px 14px; border-radius: 8px; background: var(--band); font-size: 14px; }
dt { color: var(--quiet); white-space: nowrap; }
.shot { padding: 0; border: 1px solid var(--line); border-radius: 8px; background: none; overflow: hidden; cursor: zoom-in; }
.shot img { display: block; width: 100%; }
dialog { margin: auto; padding: 0; border: 0; border-radius: 10px; cursor: zoom-out; }
dialog img { display: block; max-width: 100%; }
dialog::backdrop { background: #000b; }

summary { display: flex; align-items: center; gap: 10px; padding: 11px 18px; cursor: pointer; list-style: none; }
summary::-webkit-details-marker { display: none; }
summary:hover { background: var(--band); }
summary > :is(b, h3, span:not(.badge)) { flex: 1; }
summary::after { content: ""; flex: none; width: 7px; height: 7px; margin-left: 6px; border: solid var(--quiet); border-width: 0 1.5px 1.5px 0; rotate: -45deg; }
[open] > summary::after { rotate: 45deg; }
.row:not(:first-child) { border-top: 1px solid var(--line); }
.inside { padding: 4px 18px 18px 48px; font-size: 14px; }
.marked { display: grid; gap: 8px 24px; }
.marked li { display: flex; gap: 9px; }
.marked .mark { width: 16px; height: 16px; margin-top: 3px; font-size: 10px; }
.marked .text + small { display: block; }
.columns { grid-template-columns: 1fr 1fr; }
.unproven { padding: 16px 22px; box-shadow: inset 4px 0 var(--warn); }
.unproven li { display: grid; grid-template-columns: 76px 1fr; gap: 8px; margin-top: 10px; font-size: 14px; }

.legend { display: flex; flex-wrap: wrap; gap: 4px 22px; padding: 16px 22px 0; color: var(--quiet); font-size: 13px; }
.legend i { display: inline-block; width: 22px; height: 13px; margin-right: 7px; border: 1px var(--dash, solid) var(--edge); border-radius: 4px; background: var(--fill); vertical-align: -2px; }
.own { --edge: var(--accent); --fill: color-mix(in srgb, var(--accent) 9%, var(--card)); }
.owned { --edge: var(--quiet); --fill: var(--card); --dash: dashed; }
.families { display: flex; flex-wrap: wrap; align-items: center; gap: 28px 58px; margin: 22px; }
.families + .families { gap: 12px; padding-top: 22px; border-top: 1px dashed var(--line); }
svg { max-width: 100%; }
svg rect { fill: var(--fill); stroke: var(--edge); }
svg .owned rect { stroke-dasharray: 4 3; }
svg path { fill: none; stroke: var(--quiet); stroke-width: 1.3; stroke-linecap: round; }
svg text { fill: var(--ink); font-size: 14px; font-weight: 600; }
svg .below { fill: var(--quiet); font: 11px var(--mono); }

table { width: 100%; border-collapse: collapse; table-layout: fixed; font-size: 14px; }
th, td { padding: 8px 18px; font-weight: 400; text-align: left; vertical-align: baseline; }
thead th { color: var(--quiet); font-size: 13px; }
tbody tr { border-top: 1px solid var(--line); }
.routes thead th:first-child { width: 26%; }
.routes thead th:last-child { width: 17%; }
.band th { background: var(--band); font-weight: 700; }
.band th > * { margin-left: 6px; }
.chips { display: flex; flex-wrap: wrap; gap: 5px; }
.chips li { padding: 1px 8px; border: 1px solid var(--line); border-radius: 6px; }
.chips small { margin-left: 8px; color: var(--tone); font-size: 12px; font-weight: 600; white-space: nowrap; }
.chips .good { border-color: transparent; background: color-mix(in srgb, var(--good) 10%, transparent); }
.chips .missed { --tone: var(--warn); border: 1px dashed var(--warn); }
.share { display: grid; grid-template-columns: 1fr 58px; align-items: center; gap: 8px; text-align: right; }

.filters, .filters div { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.filters { gap: 10px; margin-bottom: 14px; font-size: 14px; }
.filters > input, .filters label { position: relative; padding: 6px 12px; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
.filters > input { width: 250px; }
.filters label { cursor: pointer; }
.filters label input { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: inherit; }
.filters label:has(:checked) { border-color: var(--accent); color: var(--accent); box-shadow: inset 0 0 0 1px var(--accent); }
.group > summary { background: var(--band); }
.test > summary { padding-block: 9px; }
.script { padding-left: 22px; list-style: decimal; font: 13px/1.8 var(--mono); }
.script li { padding-left: 4px; }
.script ::marker { color: var(--quiet); }
.who { margin-left: 6px; white-space: nowrap; }
.stumbled { color: var(--bad); }

@media (max-width: 760px) {
  main, footer, nav > div { padding-inline: 14px; }
  .tiles, .track { grid-template-columns: 1fr 1fr; }
  .split:has(> .shot), .columns, dl { grid-template-columns: 1fr; }
  summary { flex-wrap: wrap; }
  .row > summary > :is(b, span:not(.badge)) { flex-basis: 60%; }
  .inside { padding-left: 18px; }
  th, td { padding-inline: 8px; }
  .routes thead, .routes td:last-child { display: none; }
  .routes :is(tr, th, td) { display: block; }
  .routes td { padding-top: 0; }
}
@media print {
  :root { color-scheme: light !important; print-color-adjust: exact; }
  nav, .filters { display: none; }
  .finding, .test, tr { break-inside: avoid; }
}
`;
