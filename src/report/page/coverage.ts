import { count } from '../../pipeline/words.ts';
import { type CoverageFacts, type FlowFacts, type RouteFacts, reached } from '../facts/coverage.ts';
import type { Facts } from '../facts/index.ts';
import { proven } from '../facts/tests.ts';
import { type Content, html, type Markup } from './html.ts';
import { empty, lead, meter } from './parts.ts';

function chip({ isMeasured }: CoverageFacts, { name, tests }: RouteFacts): Markup {
  if (!isMeasured) return html`<li><code>${name}</code></li>`;
  const tally = tests > 0 ? count(tests, 'test') : 'not reached';
  return html`<li class="${tests > 0 ? 'good' : 'missed'}"><code>${name}</code><small>${tally}</small></li>`;
}

function row(facts: CoverageFacts, name: string, routes: RouteFacts[]): Markup {
  const hit = reached(routes).length;
  return html`<tr>
    <th scope="row">${name}</th>
    <td>${routes.length > 0 ? html`<ul class="chips">${routes.map((route) => chip(facts, route))}</ul>` : html`<small>No scanned route</small>`}</td>
    <td>${facts.isMeasured && routes.length > 0 && html`<div class="share">${meter(hit, routes.length)}<small>${hit} of ${routes.length}</small></div>`}</td>
  </tr>`;
}

const group = (heading: Content, rows: Markup[]): Markup =>
  html`<tbody><tr class="band"><th scope="rowgroup" colspan="3">${heading}</th></tr>${rows}</tbody>`;

function flow(facts: CoverageFacts, { name, isCore, tests, features }: FlowFacts): Markup {
  const tally = `${count(tests.length, 'test')}${facts.isMeasured && tests.length > 0 ? `, ${proven(tests).length} proven` : ''}`;
  return group(
    html`${name} ${isCore && html`<span class="badge busy">Core</span>`} <small>${tally}</small>`,
    features.map((feature) => row(facts, feature.name, feature.routes)),
  );
}

export function coverage({ coverage: facts }: Facts): Content {
  const { flows, others, gaps, isMeasured } = facts;
  const words = [
    isMeasured
      ? 'Each route shows how many tests reached it in the browser. A test that failed counts for none.'
      : 'No test has run, so nothing is measured yet.',
    gaps > 0 && ` The scan has ${count(gaps, 'gap')}, so the app may have more routes.`,
  ];
  const unassigned = others.map(({ reason, routes }) => row(facts, reason, routes));
  const table = html`<div class="card"><table class="routes">
    <thead><tr><th scope="col">Feature</th><th scope="col">Routes</th><th scope="col">Reached</th></tr></thead>
    ${flows.map((one) => flow(facts, one))}
    ${unassigned.length > 0 && group('In no feature', unassigned)}
  </table></div>`;
  return [lead(words), flows.length + others.length > 0 ? table : empty('No features or routes are known yet.')];
}
