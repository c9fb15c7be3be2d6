import { CRITICALITIES } from '../../../validators/test-case.ts';
import { byCause } from '../../pipeline/results/to-confirm.ts';
import type { Facts } from '../facts/index.ts';
import { type TestFacts, withResult } from '../facts/tests.ts';
import { type Content, html } from './html.ts';
import { anchorOf, failureFacts, lead, screenshot } from './parts.ts';

const rank = ({ test }: TestFacts): number => CRITICALITIES.indexOf(test?.criticality ?? 'low');

export function bugs(facts: Facts): Content {
  const found = withResult(facts.tests, 'suspected-bug').sort((a, b) => rank(a) - rank(b));
  const claims = found.map((one) => ({
    one,
    claim: one.test?.suspected_bug ?? '',
    step: one.failure?.step ?? '',
    seen: one.failure?.seen,
  }));
  const cards = byCause(claims).map(
    ([{ one }, ...others]) => html`<article class="card finding split" id="bug-${anchorOf(one)}">
      <div>
        <p class="tags">
          <span class="badge ${one.isConfirmed ? 'bug' : 'idle'}">${one.isConfirmed ? 'Confirmed by a person' : 'Unconfirmed'}</span>
          <small>${one.group} · ${one.test?.criticality} criticality</small>
        </p>
        <h3>${one.test?.suspected_bug}</h3>
        ${failureFacts(one)}
        <p>Test: <a href="#${anchorOf(one)}">${one.title}</a></p>
        ${others.map(({ one: other }) => html`<p id="bug-${anchorOf(other)}">Also seen by: <a href="#${anchorOf(other)}">${other.title}</a></p>`)}
      </div>
      ${screenshot(facts, one)}
    </article>`,
  );
  return found.length > 0 && [lead('These tests fail, and the app looks to be at fault.'), cards];
}
