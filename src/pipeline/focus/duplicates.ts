import { posix } from 'node:path';
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { parseTest } from '../../../validators/steps/index.ts';
import type { Context } from '../context.ts';
import { NotRun } from '../gates/gate.ts';
import { meaningOf, type SuiteTest, validTests } from '../suite.ts';
import { sameName } from '../words.ts';
import { readRemote } from './session.ts';

const repeats = ({ file, bodyLine }: SuiteTest, twin: string): Diagnostic =>
  error({
    code: 'tests.duplicate',
    file,
    line: bodyLine,
    message: `The test repeats ${twin}.`,
    fix: 'Test something else here, or remove it.',
  });

/** Whichever of two tests sorts first, it is the new one that must go. */
export function copiesOfLocalTests(context: Context, own: SuiteTest[]): Diagnostic[] {
  const older = validTests(context).filter((test) => !own.includes(test));
  return own.flatMap((test, index) => {
    const steps = test.script && meaningOf(test.script);
    const twin = [...older, ...own.slice(0, index)].find(
      ({ title, scenario, script }) =>
        sameName(title, test.title) || (scenario === test.scenario && script && meaningOf(script) === steps),
    );
    return twin ? repeats(test, twin.file) : [];
  });
}

/** `003-pay_by-card.md` and "Pay by card" are one name. */
const plainName = (name: string): string =>
  name
    .normalize('NFC')
    .toLowerCase()
    .replace(/^\d+[-_. ]|\.md$|[^\p{L}\p{N}]/gu, '');

/** The dashboard lists a test with no front matter, so it is known by its name or by its steps. */
export function copiesOfRemoteTests({ root }: Context, own: SuiteTest[]): Diagnostic[] {
  const { existing, problem } = readRemote(root);
  if (problem) throw new NotRun(`The dashboard's tests could not be read: ${problem}`, { optional: true });
  const remote = (existing?.tests ?? []).map(({ name, prompt }) => {
    const { script } = parseTest(prompt.replaceAll('\r', ''), 1, name);
    return { name, plain: plainName(name), steps: script && meaningOf(script) };
  });
  return own.flatMap((test) => {
    const file = posix.basename(test.file);
    const [names, meaning] = [[file, test.title].map(plainName), test.script && meaningOf(test.script)];
    const twin = remote.find(
      ({ name, plain, steps }) => name === file || (plain && names.includes(plain)) || (steps && steps === meaning),
    );
    return twin ? repeats(test, `the dashboard's "${twin.name}"`) : [];
  });
}
