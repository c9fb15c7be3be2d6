import { CRITICALITIES } from '../../../validators/test-case.ts';
import type { Facts } from '../facts/index.ts';
import { type TestFacts, withResult } from '../facts/tests.ts';
import { failureFacts, screenshot } from './failure.ts';
import { type Content, html } from './html.ts';
import { anchorOf, section } from './parts.ts';

const rank = ({ test }: TestFacts): number => CRITICALITIES.indexOf(test?.criticality ?? 'low');

export function bugs(facts: Facts): Content {
  const found = withResult(facts.tests, 'suspected-bug').sort((a, b) => rank(a) - rank(b));
  const cards = found.map(
    (one) => html`<article class="card finding split" id="bug-${anchorOf(one)}">
      <div>
        <p class="tags">
          <span class="badge ${one.isConfirmed ? 'bug' : 'idle'}">${one.isConfirmed ? 'Confirmed by a person' : 'Unconfirmed'}</span>
          <small>${one.group} · ${one.test?.criticality} criticality</small>
        </p>
        <h3>${one.test?.suspected_bug}</h3>
        ${failureFacts(one)}
        <p>Test: <a href="#${anchorOf(one)}">${one.title}</a></p>
      </div>
      ${screenshot(facts, one)}
    </article>`,
  );
  return (
    found.length > 0 && section('bugs', 'Suspected bugs', 'These tests fail, and the app looks to be at fault.', cards)
  );
}
