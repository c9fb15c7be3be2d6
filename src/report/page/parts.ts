// The small pieces that several sections use.
import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { Proof } from '../../faults/verdict.ts';
import type { State } from '../../pipeline/standing.ts';
import { hashOf } from '../../project/hash.ts';
import type { Facts } from '../facts/index.ts';
import type { Result, TestFacts } from '../facts/tests.ts';
import { type Content, html, Markup } from './html.ts';

type Tone = 'good' | 'bad' | 'bug' | 'warn' | 'busy' | 'idle';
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

export const lead = (words: Content): Markup => html`<p class="lead">${words}</p>`;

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

export function failureFacts({ failure }: TestFacts): Content {
  if (!failure) return false;
  const { line, step, who, message, nearest, trace, otherTraces = [] } = failure;
  return html`<dl>
    <dt>Failed at</dt><dd><code>${step}</code><small> · line ${line}${who && ` · ${who}`}</small></dd>
    ${message && html`<dt>Because</dt><dd class="text">${message}</dd>`}
    ${nearest.length > 0 && html`<dt>The page had</dt><dd>${nearest.map((one, index) => html`${index > 0 && html`<small> · </small>`}<code>${one}</code>`)}</dd>`}
    ${trace && html`<dt>Trace</dt><dd>${[trace, ...otherTraces].map((file) => html`<small><code>${file}</code></small> `)}</dd>`}
  </dl>`;
}

export function screenshot({ screenshots }: Facts, { file, title, failure }: TestFacts): Content {
  const image = screenshots.get(file);
  if (!image)
    return (
      failure?.screenshot && html`<small>Its screenshot is not in this page: <code>${failure.screenshot}</code></small>`
    );
  return html`<button class="shot" type="button" title="Enlarge"><img loading="lazy" alt="The page when this test failed: ${title}" src="${new Markup(image)}"></button>`;
}
