import { count } from '../../pipeline/words.ts';
import { reached } from '../facts/coverage.ts';
import type { Facts } from '../facts/index.ts';
import { checksNotRun } from '../facts/steps.ts';
import { byGroup, proven, type TestFacts, withResult } from '../facts/tests.ts';
import { runLine, testsLine } from '../headline.ts';
import { type Content, html, type Markup } from './html.ts';
import { anchorOf, labelOf, mark, meter, toneOf, toneOfTest } from './parts.ts';

const MOST_LARGE_SQUARES = 100;

function tile(target: string, label: string, [part, whole]: [number, number], note: string): Markup {
  return html`<a class="tile card" href="#${target}">
    <span>${label}</span>
    <strong>${whole > 0 ? html`${part}<small> of ${whole}</small>` : '–'}</strong>
    ${meter(part, whole)}<small>${note}</small>
  </a>`;
}

function tiles({ tests, coverage, steps }: Facts): Markup {
  const passed = withResult(tests, 'passed');
  const checks = steps.flatMap((step) => step.checks);
  const held = checks.filter(({ status }) => status === 'passed');
  const routes = coverage.isMeasured ? coverage.routes : [];
  const notRun = checksNotRun(steps).length;
  const failed = checks.length - held.length - notRun;
  const rest = [failed > 0 && `${failed} failed`, notRun > 0 && `${notRun} did not run`].filter(Boolean).join(', ');
  return html`<div class="tiles">
    ${tile('tests', 'Tests passed', [passed.length, tests.length], 'In a real browser')}
    ${tile('tests', 'Proven able to fail', [proven(passed).length, passed.length], 'Run again under faults')}
    ${tile('coverage', 'Routes reached', [reached(routes).length, routes.length], 'Pages and API routes')}
    ${tile('steps', 'Checks passed', [held.length, checks.length], rest || "At the steps' gates")}
  </div>`;
}

/** A shortcut for the mouse. The list of tests says the same in words. */
function mosaic(tests: TestFacts[]): Content {
  const square = (one: TestFacts): Markup =>
    html`<a class="mark ${toneOfTest(one)}" tabindex="-1" href="#${anchorOf(one)}" title="${labelOf(one.proof ?? one.result)}: ${one.title}"></a>`;
  const groups = byGroup(tests).map(
    ([name, own]) => html`<div><small>${name}</small><div>${own.map(square)}</div></div>`,
  );
  return (
    tests.length > 0 &&
    html`<div class="mosaic ${tests.length > MOST_LARGE_SQUARES && 'dense'}" aria-hidden="true">${groups}</div>`
  );
}

export function overview(facts: Facts): Markup {
  const stops = facts.steps.map(
    ({ id, number, title, state, checks }) => html`<li class="${toneOf(state)}"><a href="#step-${id}">
      ${mark(toneOf(state))}<b>${number}. ${title}</b>
      <small>${labelOf(state)}${checks.length > 0 && `, ${count(checks.length, 'check')}`}</small>
    </a></li>`,
  );
  return html`<header id="top">
    <h1>${facts.app}</h1>
    <p class="headline">${testsLine(facts)} <span>${runLine(facts)}</span></p>
    ${tiles(facts)}
    <div class="card glance">${facts.startedAt && html`<ol class="track">${stops}</ol>`}${mosaic(facts.tests)}</div>
  </header>`;
}
