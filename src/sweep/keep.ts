// `--write`: each finding becomes a test with a suspected bug, and the pages that passed a check become a test of it.
import { PATHS } from '../../validators/paths.ts';
import { exists, writeAtomic } from '../project/files.ts';
import { hashOf } from '../project/hash.ts';
import { NO_SCENARIO } from '../runtime/seeding.ts';
import { ACCESSIBLE } from './checks/accessibility.ts';
import { NO_ERRORS } from './checks/health.ts';
import { FITS } from './checks/layout.ts';
import type { CheckName, Steps, Swept } from './types.ts';

const PASSING: Partial<Record<CheckName, { title: string; steps: string[] }>> = {
  health: { title: 'open with no error', steps: ['assert: the response status is 200', NO_ERRORS] },
  layout: { title: "fit a phone's window", steps: FITS },
  accessibility: { title: 'are accessible', steps: [ACCESSIBLE] },
};
/** An id that no token stands for is another in the next seeding. */
const HAS_ID = /[/=](\d+|(?=[\w-]*\d)[\w-]{16,})(?=[/?&]|$)/;

function testText(title: string, { scenario, signedOut, start, steps, create }: Steps, bug?: string): string {
  const fields = {
    title,
    description: `Written by the sweep. ${title}`,
    criticality: 'mid',
    scenario,
    flow: 'Sweep',
    suspected_bug: bug,
  };
  return [
    '---',
    ...Object.entries(fields).flatMap(([name, value]) => (value ? `${name}: ${JSON.stringify(value)}` : [])),
    '---',
    '## Setup',
    `Start ${signedOut ? 'signed out ' : ''}at \`${start}\`.`,
    ...(create ? ['', '```yaml', `create: ${JSON.stringify(create)}`, '```'] : []),
    '',
    '## Steps',
    ...steps.map((step, index) => `${index + 1}. ${step}`),
    '',
  ].join('\n');
}

/** A file that exists is left as it is, since a person may have edited it. */
export function keepAsTests(root: string, { findings, opened }: Swept): { written: string[]; kept: string[] } {
  const texts = new Map<string, string>();
  for (const { check, cause, route, detail, test } of findings)
    if (test) texts.set(`${check}-${hashOf(cause).slice(0, 8)}`, testText(`The ${check} of ${route}`, test, detail));
  for (const [check, { title, steps }] of Object.entries(PASSING)) {
    const passed = opened.filter((page) => page.passed.includes(check as CheckName) && !HAS_ID.test(page.address));
    for (const scenario of new Set(passed.map((page) => page.scenario))) {
      const own = passed.filter((page) => page.scenario === scenario && (scenario || page.who === 'visitor'));
      const [start, ...others] = new Set(own.map(({ address }) => address));
      if (!start) continue;
      // A change of the hash alone gets no answer, and so has no status.
      const checking = (address: string): string[] =>
        steps.filter((step) => !(address.includes('#') && step.includes('status')));
      const all = [...steps, ...others.flatMap((address) => [`navigate: ${address}`, ...checking(address)])];
      const test = { scenario: scenario || NO_SCENARIO, signedOut: !scenario, start, steps: all };
      texts.set(
        `${check}-${scenario || 'visitor'}`,
        testText(`The pages of ${scenario ? `"${scenario}"` : 'a visitor'} ${title}`, test),
      );
    }
  }
  const result = { written: [] as string[], kept: [] as string[] };
  for (const [name, text] of texts) {
    const file = `${PATHS.tests}/sweep/${name}.md`;
    result[exists(root, file) ? 'kept' : 'written'].push(file);
    if (!exists(root, file)) writeAtomic(root, file, text);
  }
  return result;
}
