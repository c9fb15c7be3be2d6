// A budget is not met by one test many times, however it is worded.

import { posix } from 'node:path';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { parseTest } from '../../../validators/steps.ts';
import { isOwnData, yamlFences } from '../../language/fences.ts';
import { meaningOf as meaningOfStep, type Script } from '../../language/step.ts';
import { digest } from '../evidence/hashes.ts';
import type { SuiteTest } from '../suite.ts';
import type { DashboardContents } from '../topics/focus.ts';
import { folded } from '../words.ts';
import { NotApplicable } from './check.ts';

/** The same for two wordings of one test. */
function meaningOf({ start, steps }: Script): string {
  return digest([start.path, start.signedOut, start.as ?? '', steps.map(meaningOfStep)]);
}

function repeats({ file, bodyLine }: SuiteTest, twin: string): Diagnostic {
  const fix = 'Test something else here, or remove it.';
  return error({ code: 'tests.duplicate', file, line: bodyLine, message: `The test is the same as ${twin}.`, fix });
}

/** Of two tests with the same scenario and steps, the later one is refused. */
export function copiesAmong(tests: SuiteTest[], { byTitle = false } = {}): Diagnostic[] {
  const firstWith = new Map<string, string>();
  return tests.flatMap((test) => {
    const { file, title, scenario, script } = test;
    const data = yamlFences(test.body)
      .filter(isOwnData)
      .map(({ text }) => text);
    const keys = [
      ...(script ? [digest([scenario, data, script.profile ?? {}, meaningOf(script)])] : []),
      ...(byTitle ? [folded(title)] : []),
    ];
    const twin = keys.map((key) => firstWith.get(key)).find(Boolean);
    for (const key of keys) if (!firstWith.has(key)) firstWith.set(key, file);
    return twin ? repeats(test, twin) : [];
  });
}

/** A test whose every step is the beginning of another's shows nothing that the other does not. */
export function beginningsAmong(tests: SuiteTest[]): Diagnostic[] {
  const keyOf = ({ scenario, body, script }: SuiteTest): string =>
    JSON.stringify([
      scenario,
      yamlFences(body).map(({ text }) => text),
      script?.profile,
      { ...script?.start, line: 0 },
      script?.steps.map(meaningOfStep),
    ]).slice(0, -2);
  const keys = new Map(
    tests.filter(({ script, suspected_bug }) => script && !suspected_bug).map((test) => [test, keyOf(test)]),
  );
  return [...keys].flatMap(([{ file, bodyLine }, key]) => {
    const [longer] = [...keys].find(([, other]) => other.startsWith(`${key},`)) ?? [];
    const fix = 'Remove it, and name its rules in the other.';
    return longer
      ? error({
          code: 'tests.duplicate',
          file,
          line: bodyLine,
          message: `${longer.file} begins with all of these steps.`,
          fix,
        })
      : [];
  });
}

/** `003-pay_by-card.md` and "Pay by card" are one name. */
const bareName = (name: string): string => folded(name).replace(/^\d+[-_. ]|\.md$|[^\p{L}\p{N}]/gu, '');

/** The dashboard lists a test with no front matter, so it is known by its name or by its steps. */
export function copiesOnDashboard({ existing, problem }: DashboardContents, tests: SuiteTest[]): Diagnostic[] {
  if (problem) throw new NotApplicable(`The dashboard's tests could not be read: ${problem}`);
  const remote = (existing?.tests ?? []).map(({ name, prompt }) => {
    const { script } = parseTest(prompt.replaceAll('\r', ''), 1, name);
    return { name, bare: bareName(name), steps: script && meaningOf(script) };
  });
  return tests.flatMap((test) => {
    const file = posix.basename(test.file);
    const [names, meaning] = [[file, test.title].map(bareName), test.script && meaningOf(test.script)];
    const twin = remote.find(
      ({ name, bare, steps }) => name === file || (bare && names.includes(bare)) || (steps && steps === meaning),
    );
    return twin ? repeats(test, `the dashboard's "${twin.name}"`) : [];
  });
}
