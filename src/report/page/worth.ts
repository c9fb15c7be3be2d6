import type { KeptChallenge } from '../../pipeline/evidence/schema.ts';
import type { Facts } from '../facts/index.ts';
import { type Content, html } from './html.ts';
import { anchorOf, lead, mark } from './parts.ts';

function fateOf({ result, first, dropped }: KeptChallenge): [tone: 'good' | 'warn' | 'bad' | 'idle', words: string] {
  if (dropped) return ['idle', `Dropped: ${dropped}`];
  if (result === 'caught')
    return first === 'caught' ? ['good', 'Caught.'] : ['warn', 'Missed at first, and caught now.'];
  return result === 'survived' ? ['bad', 'Not caught.'] : ['idle', 'It could not be tried.'];
}

export function plantedBugs({ challenges, tests }: Facts): Content {
  const items = challenges
    .toSorted((a, b) => Number(a.first === 'caught') - Number(b.first === 'caught'))
    .map((challenge) => {
      const [[tone, words], catcher] = [fateOf(challenge), tests.find(({ file }) => challenge.by.includes(file))];
      return html`<li>${mark(tone)}<div><span class="text">${challenge.bug ?? challenge.file}</span>
      <small>${words} ${catcher && html`<a href="#${anchorOf(catcher)}">${catcher.title}</a> · `}<code>${challenge.file}</code></small></div></li>`;
    });
  return (
    items.length > 0 && [
      lead('Each of these small bugs was put into a copy of the app, to see whether a test would fail.'),
      html`<div class="card inside"><ul class="marked">${items}</ul></div>`,
    ]
  );
}

export function unguardedRules({ unguarded }: Facts): Content {
  const items = unguarded.map(
    ({ text, place, reason }) =>
      html`<li>${mark('warn')}<div><span class="text">${text}</span><small><code>${place}</code> ${reason}</small></div></li>`,
  );
  return (
    items.length > 0 && [
      lead('The app promises these things, and no test would notice if it stopped.'),
      html`<div class="card inside"><ul class="marked">${items}</ul></div>`,
    ]
  );
}
