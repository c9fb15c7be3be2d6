// The small pieces that several sections use.
import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { State } from '../../pipeline/standing.ts';
import { hashOf } from '../../runner/hash.ts';
import type { Proof } from '../../runner/types.ts';
import type { Result, TestFacts } from '../facts/tests.ts';
import { type Content, html, type Markup } from './html.ts';

export type Tone = 'good' | 'bad' | 'bug' | 'warn' | 'busy' | 'idle';
type Status = Result | Proof | State | 'waived';

const STATUSES: Record<Status, [label: string, tone: Tone]> = {
  passed: ['Passed', 'good'],
  failed: ['Failed', 'bad'],
  flaky: ['Flaky', 'warn'],
  'suspected-bug': ['Suspected bug', 'bug'],
  'not-runnable': ['Not runnable', 'bad'],
  'not-run': ['Not run', 'idle'],
  proven: ['Proven', 'good'],
  weak: ['Weak', 'warn'],
  vacuous: ['Vacuous', 'bad'],
  inconclusive: ['Inconclusive', 'idle'],
  pending: ['Not begun', 'idle'],
  active: ['Under way', 'busy'],
  'awaiting-approval': ['Awaiting approval', 'busy'],
  done: ['Done', 'good'],
  stale: ['Stale', 'warn'],
  skipped: ['Skipped', 'idle'],
  waived: ['Waived', 'warn'],
};

const MOST_FINDINGS = 50;

export const labelOf = (status: Status): string => STATUSES[status]?.[0] ?? status;
export const toneOf = (status: Status): Tone => STATUSES[status]?.[1] ?? 'idle';

/** A pass is not shown as good where the proof speaks against it. */
export const toneOfTest = ({ result, proof }: TestFacts): Tone =>
  proof === 'weak' || proof === 'vacuous' ? 'warn' : toneOf(result);

/** A sign as well as a colour. It goes beside words, so a screen reader skips it. */
export const mark = (tone: Tone): Markup => html`<i class="mark ${tone}" aria-hidden="true"></i>`;
export const badge = (status: Status): Markup => html`<span class="badge ${toneOf(status)}">${labelOf(status)}</span>`;
export const anchorOf = ({ file }: TestFacts): string => `test-${hashOf(file)}`;
export const empty = (words: string): Markup => html`<p class="empty">${words}</p>`;

export function meter(part: number, whole: number): Markup {
  const share = whole > 0 ? Math.round((100 * part) / whole) : 0;
  return html`<span class="meter" aria-hidden="true"><span style="width:${share}%"></span></span>`;
}

export function time(iso: string): Markup {
  return html`<time datetime="${iso}">${iso.slice(0, 16).replace('T', ' ')} UTC</time>`;
}

export function section(id: string, title: string, lead: Content, body: Content): Markup {
  return html`<section id="${id}" aria-labelledby="${id}-title">
    <h2 id="${id}-title">${title}</h2>${lead && html`<p class="lead">${lead}</p>`}${body}
  </section>`;
}

export function findingList(findings: Diagnostic[]): Content {
  const items = findings.slice(0, MOST_FINDINGS).map(
    ({ severity, file, line, message, fix }) => html`<li>${mark(severity === 'warning' ? 'warn' : 'bad')}<div>
      <span class="text">${message}</span>
      <small>${file && html`<code>${file}:${line}</code> `}${fix}</small>
    </div></li>`,
  );
  const more = findings.length - items.length;
  return items.length > 0 && html`<ul class="marked">${items}${more > 0 && html`<li>And ${more} more.</li>`}</ul>`;
}
