import type { Script } from '../src/language/step.ts';
import { type Validated, validated } from './diagnostic.ts';
import { readProfile } from './profile.ts';
import { checkDocument } from './reading/checker.ts';
import type { Located } from './reading/document.ts';
import { isText, longText, text } from './reading/fields.ts';
import { hasFrontMatter, type Markdown, readFrontMatter, readLoosely } from './reading/front-matter.ts';
import { whyUnreadable } from './reading/limits.ts';
import { parseTest } from './steps.ts';
import * as z from './zod.ts';

export const CRITICALITIES = ['critical', 'high', 'mid', 'low'] as const;

const schema = z.object({
  title: text,
  description: text,
  criticality: z.enum(CRITICALITIES),
  scenario: text,
  flow: text,
});

export interface TestCase extends z.infer<typeof schema>, Located {
  body: string;
  bodyLine: number;
  /** Absent if the test is not runnable. */
  script?: Script;
  /** What the app does wrong, if that is why the test fails. */
  suspected_bug?: string;
  /** The rules whose breaking would make it fail: `id` for one of its own flow, else `folder/id`. */
  guards: string[];
}

export const validateTestCase = (source: string, file: string): Validated<TestCase> =>
  checkTest(readFrontMatter(source, file));

/** For running a test that someone has just typed. `validate` and the gate ask for the fields that it leaves out. */
export function readTypedTest(source: string, file: string, scenario: string): Validated<TestCase> {
  const unfenced = !hasFrontMatter(source) && !whyUnreadable(source, file);
  const { value, diagnostics } = unfenced ? validated(readLoosely(source, file), []) : readFrontMatter(source, file);
  const title = /^# +(\S.*)/m.exec(value?.body ?? '')?.[1] ?? file;
  const defaults = {
    title,
    description: 'This test has no description yet.',
    criticality: 'mid',
    scenario,
    flow: 'None',
  };
  return checkTest({ value: value && { ...value, data: { ...defaults, ...(value.data as object) } }, diagnostics });
}

function checkTest(read: Validated<Markdown>): Validated<TestCase> {
  return checkDocument(read, 'test', (check, { body, bodyLine, file }) => {
    // The dashboard refuses a whole upload over one shorter description.
    if (isText(check.at('description'))) check.parse(longText(20), ['description'], 'strict');
    const parsed = check.parse(schema);
    const { script, diagnostics } = parseTest(body, bodyLine, file);
    for (const diagnostic of diagnostics) check.diagnostics.push(diagnostic);
    const suspected = check.extra(text, ['suspected_bug']);
    const guards = isText(check.at('guards')) ? check.extra(text, ['guards']) : check.extra(z.array(text), ['guards']);
    const asked = readProfile(check);
    return (
      parsed && {
        ...parsed,
        body,
        bodyLine,
        script: script && asked && { ...script, ...asked },
        suspected_bug: suspected,
        guards: [guards ?? []].flat().flatMap((ids) => ids.split(/[\s,]+/).filter(Boolean)),
      }
    );
  });
}
