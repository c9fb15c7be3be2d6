import type { CheckResult } from '../../pipeline/evidence/schema.ts';
import { DEFINITIONS } from '../../pipeline/stages/index.ts';
import { count } from '../../pipeline/words.ts';
import type { Facts } from '../facts/index.ts';
import { checksNotRun, type StepFacts } from '../facts/steps.ts';
import { type Content, html, type Markup } from './html.ts';
import { badge, empty, findingList, lead, mark, time, toneOf } from './parts.ts';

const CHECKS = Object.values(DEFINITIONS).flatMap(({ checks }) => checks);

/** The code of a finding can be waived too, and has none. */
const labelOfCheck = (code: string): string | undefined => CHECKS.find((check) => check.code === code)?.label;

function check({ code, status, reason, waived }: CheckResult): Markup {
  return html`<li>${mark(toneOf(status))}<div>
    ${labelOfCheck(code)} <small><code>${code}</code></small>
    ${status === 'passed' ? html`<span class="unseen">Passed</span>` : badge(status)} ${waived && badge('waived')}
    ${reason && html`<p class="text quiet">${reason}</p>`}
  </div></li>`;
}

function unproven(steps: StepFacts[]): Content {
  const row = (status: 'not-run' | 'waived', code: string, why: Content): Markup =>
    html`<li><span>${badge(status)}</span><div><b>${labelOfCheck(code)}</b> <small><code>${code}</code></small><p class="quiet">${why}</p></div></li>`;
  const rows = [
    ...steps
      .flatMap(({ waivers }) => waivers)
      .map(({ code, finding, reason, at }) => row('waived', code, html`${finding} “${reason}” ${time(at)}`)),
    ...checksNotRun(steps).map(({ code, reason }) => row('not-run', code, reason)),
  ];
  return rows.length > 0 && html`<div class="card unproven"><h3>Not proven</h3><ul>${rows}</ul></div>`;
}

function step({ id, number, title, state, checks, attempts, notes, findings, approval }: StepFacts): Markup {
  const passed = checks.filter(({ status }) => status === 'passed').length;
  const tally = [
    checks.length > 0 && `${passed} of ${count(checks.length, 'check')} passed`,
    attempts > 0 && count(attempts, 'failed attempt'),
    findings.length > 0 && count(findings.length, 'finding'),
  ];
  const isOpen = state === 'failed' || state === 'stale' || attempts > 0;
  const agreed =
    approval &&
    !approval.deferred &&
    html`<p class="quiet">${state === 'skipped' ? 'Skipped' : 'Approved'} by ${approval.by === 'person' ? 'a person' : html`<code>--auto</code>`}, ${time(approval.at)}</p>`;
  return html`<details class="row" id="step-${id}" ${isOpen && 'open'}>
    <summary>${mark(toneOf(state))}<b>${number}. ${title}</b><small>${tally.filter(Boolean).join(' · ')}</small>${badge(state)}</summary>
    <div class="inside">
      ${checks.length > 0 ? html`<ul class="marked columns">${checks.map(check)}</ul>` : html`<p class="quiet">Its gate has not run.</p>`}
      ${findings.length > 0 && html`<h4>Findings</h4>${findingList(findings)}`}
      ${notes.length > 0 && html`<h4>Notes</h4>${notes.map((note) => html`<p class="text">${note}</p>`)}`}
      ${agreed}
    </div>
  </details>`;
}

export function steps(facts: Facts): Content {
  const body = facts.startedAt
    ? [unproven(facts.steps), html`<div class="card">${facts.steps.map(step)}</div>`]
    : empty('No run has been started here.');
  const words = 'A step is done when its gate has checked the work. A check that did not run never counts as passed.';
  return [lead(words), body];
}
