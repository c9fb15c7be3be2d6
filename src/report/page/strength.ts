import { faultsCaught } from '../../pipeline/results/coverage.ts';
import { percent } from '../../pipeline/words.ts';
import type { Facts } from '../facts/index.ts';
import { byGroup, type TestFacts } from '../facts/tests.ts';
import { type Content, html } from './html.ts';
import { anchorOf, lead, mark, meter } from './parts.ts';

function flowRow([name, tests]: [string, TestFacts[]]): Content {
  const [caught, tried] = faultsCaught(tests);
  return (
    tried > 0 &&
    html`<tr><th scope="row">${name}</th><td>${caught} of ${tried}</td><td>${percent(caught / tried)}${meter(caught, tried)}</td></tr>`
  );
}

/** What one test misses, another may read back. */
function unguarded(tests: TestFacts[]): Content {
  const guarded = new Set(tests.flatMap(({ readsBack = [] }) => readsBack));
  const open = tests.flatMap((test) =>
    (test.survivors ?? []).flatMap((survivor) =>
      survivor.of && !guarded.has(survivor.of) ? { ...survivor, test } : [],
    ),
  );
  const items = [...new Map(open.map((one) => [one.of, one])).values()].map(
    ({ of, step, advice, test }) => html`<li>${mark('warn')}<div><code>${of}</code>
      <small><a href="#${anchorOf(test)}">${test.title}</a>, step ${step}. ${advice}</small></div></li>`,
  );
  return (
    items.length > 0 &&
    html`<div class="card inside"><h3>Writes and fields that no test reads back</h3><ul class="marked">${items}</ul></div>`
  );
}

export function strength({ tests }: Facts): Content {
  if (faultsCaught(tests)[1] === 0) return false;
  return [
    lead(
      'Each passing test is run again with something broken, such as a save that is lost. Strength is the share of these faults that the tests noticed.',
    ),
    html`<div class="card"><table><thead><tr><th>Flow</th><th>Faults caught</th><th>Strength</th></tr></thead><tbody>${byGroup(tests).map(flowRow)}</tbody></table></div>`,
    unguarded(tests),
  ];
}
