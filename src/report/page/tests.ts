import type { Script } from '../../language/step.ts';
import { count } from '../../pipeline/words.ts';
import { FIRST_USER } from '../../runtime/roles.ts';
import type { Facts } from '../facts/index.ts';
import { byGroup, type Result, type TestFacts, withResult } from '../facts/tests.ts';
import { type Content, html, type Markup } from './html.ts';
import {
  anchorOf,
  badge,
  empty,
  failureFacts,
  findingList,
  labelOf,
  lead,
  mark,
  screenshot,
  toneOfTest,
} from './parts.ts';

/** What needs attention comes first. */
const ORDER: Result[] = ['suspected-bug', 'failed', 'not-runnable', 'flaky', 'not-run', 'passed'];
const UNPROVEN = 'unproven';
/** Past this, a group in which nothing is wrong starts folded. */
const MOST_UNFOLDED = 60;

const isUnproven = ({ result, proof }: TestFacts): boolean => result === 'passed' && proof !== 'proven';
const urgency = (one: TestFacts): number => ORDER.indexOf(one.result) - (isUnproven(one) ? 0.5 : 0);

function script({ start, steps }: Script, { people, failure, survivors = [] }: TestFacts): Markup {
  const isTold = people.some((who) => who !== FIRST_USER) && (!start.signedOut || new Set(people).size > 1);
  const items = steps.map(({ line, source }, index) => {
    const notes = survivors
      .filter((survivor) => survivor.line === line)
      .map(
        ({ detail, advice }) => html`<div class="survivor">${mark('warn')} <small>${detail} ${advice}</small></div>`,
      );
    const step = html`${source}${isTold && html` <small class="who">${people[index]}</small>`}${notes}`;
    return line === failure?.line ? html`<li class="stumbled">${step} ${badge('failed')}</li>` : html`<li>${step}</li>`;
  });
  return html`<p class="quiet">Starts ${start.signedOut && 'signed out '}at <code>${start.path}</code></p><ol class="script">${items}</ol>`;
}

function details(facts: Facts, one: TestFacts): Markup {
  const { test, file, result, proofReason, problems, isFromEvidence } = one;
  const isBug = result === 'suspected-bug';
  return html`<div class="inside split">
    <div>
      ${test && html`<p>${test.description}</p>`}
      ${test?.script && script(test.script, one)}
      ${findingList(problems)}
      ${test?.suspected_bug && html`<p><b>Suspected bug:</b> ${isBug ? html`<a href="#bug-${anchorOf(one)}">${test.suspected_bug}</a>` : test.suspected_bug}</p>`}
      ${!isBug && failureFacts(one)}
      ${proofReason && html`<p><b>Proof:</b> ${proofReason}</p>`}
      <p><small><code>${file}</code>${test && ` · ${test.criticality} criticality · scenario ${test.scenario}`}${isFromEvidence && ' · result from the evidence, not from this machine'}</small></p>
    </div>
    ${!isBug && screenshot(facts, one)}
  </div>`;
}

function row(facts: Facts, one: TestFacts): Markup {
  const { title, result, proof, ms } = one;
  const proofBadge = proof ? badge(proof) : result === 'passed' && html`<span class="badge idle">No proof</span>`;
  return html`<details class="row test" id="${anchorOf(one)}" data-is="${result} ${isUnproven(one) && UNPROVEN}">
    <summary>${mark(toneOfTest(one))}<span>${title}</span>${!!ms && html`<small>${(ms / 1000).toFixed(1)} s</small>`}${badge(result)}${proofBadge}</summary>
    ${details(facts, one)}
  </details>`;
}

function filters(all: TestFacts[]): Markup {
  const choice = (value: string, label: string, { length }: TestFacts[]): Content =>
    length > 0 &&
    html`<label><input type="radio" name="show" value="${value}" ${!value && 'checked'}>${label} <small>${length}</small></label>`;
  return html`<form class="filters" role="search" hidden>
    <input type="search" name="words" aria-label="Search the tests" placeholder="Search the tests ( / )">
    <div role="radiogroup" aria-label="Show">
      ${choice('', 'All', all)}
      ${ORDER.map((result) => choice(result, labelOf(result), withResult(all, result)))}
      ${choice(UNPROVEN, 'Passed, not proven', all.filter(isUnproven))}
    </div>
    <output class="quiet"></output>
  </form>`;
}

export function tests(facts: Facts): Content {
  if (facts.tests.length === 0) return empty('There are no tests yet. Step 6 writes them.');
  const all = facts.tests.toSorted((a, b) => urgency(a) - urgency(b));
  const groups = byGroup(all).map(([name, own]) => {
    const passed = withResult(own, 'passed').length;
    return html`<details class="card group" ${(all.length <= MOST_UNFOLDED || own.some((one) => toneOfTest(one) !== 'good')) && 'open'}>
      <summary><h3>${name}</h3><small>${passed} of ${count(own.length, 'test')} passed</small></summary>
      ${own.map((one) => row(facts, one))}
    </details>`;
  });
  const words = html`A passing test is run again under faults. It is <b>proven</b> if it then fails, <b>weak</b> if it misses a lost write or a refusal that gave way, and <b>vacuous</b> if it passes without its own actions or data.`;
  return [lead(words), filters(all), groups];
}
