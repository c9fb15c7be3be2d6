import { createHash } from 'node:crypto';
import type { Facts } from '../facts/index.ts';
import { bugs } from './bugs.ts';
import { coverage } from './coverage.ts';
import { type Content, html, Markup } from './html.ts';
import { models } from './models.ts';
import { overview } from './overview.ts';
import { time } from './parts.ts';
import { SCRIPT } from './script.ts';
import { steps } from './steps.ts';
import { strength } from './strength.ts';
import { STYLE } from './style.ts';
import { tests } from './tests.ts';
import { plantedBugs, unguardedRules } from './worth.ts';

/** In the order of the page. One that gives nothing is left out. */
const SECTIONS: [id: string, label: string, render: (facts: Facts) => Content][] = [
  ['planted', 'Planted bugs', plantedBugs],
  ['rules', 'Unguarded rules', unguardedRules],
  ['bugs', 'Suspected bugs', bugs],
  ['steps', 'Steps', steps],
  ['models', 'Models', models],
  ['coverage', 'Coverage', coverage],
  ['strength', 'Strength', strength],
  ['tests', 'Tests', tests],
];

export const GENERATOR = '<meta name="generator" content="Test Planner">';

function section({ id, label, body }: { id: string; label: string; body: Content }): Markup {
  return html`<section id="${id}" aria-labelledby="${id}-title">
    <h2 id="${id}-title">${label}</h2>${body}
  </section>`;
}

export function renderPage(facts: Facts): string {
  const shown = SECTIONS.map(([id, label, render]) => ({ id, label, body: render(facts) })).filter(({ body }) => body);
  // The browser may load nothing, and run no script but ours.
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`;
  return html`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      ${new Markup(GENERATOR)}
      <meta http-equiv="Content-Security-Policy" content="${new Markup(policy)}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${facts.app}: test report</title>
      <style>${new Markup(STYLE)}</style>
    </head>
    <body>
      <nav aria-label="Sections"><div>
        <a href="#top">Test Planner</a>
        ${shown.map(({ id, label }) => html`<a href="#${id}">${label}</a>`)}
        <button id="theme" type="button" aria-label="Switch between light and dark" hidden>◐</button>
      </div></nav>
      <main>${overview(facts)}${shown.map(section)}</main>
      <footer>Written ${time(facts.writtenAt)}${facts.startedAt && html`, for the run begun ${time(facts.startedAt)}`}. Each test shows its latest result. <code>test-planner report</code> writes this page again.</footer>
      <dialog id="zoom" aria-label="Screenshot"></dialog>
      <script>${new Markup(SCRIPT)}</script>
    </body>
    </html>
  `.source;
}
