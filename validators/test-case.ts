import type { Validated } from './diagnostic.ts';
import { checkDocument } from './reading/checker.ts';
import type { Located } from './reading/document.ts';
import { isText, longText, text } from './reading/fields.ts';
import { readFrontMatter } from './reading/front-matter.ts';
import { parseTest, type Script } from './steps/index.ts';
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
}

export function validateTestCase(source: string, file: string): Validated<TestCase> {
  return checkDocument(readFrontMatter(source, file), 'test', (check, { body, bodyLine }) => {
    // The dashboard refuses a whole upload over one shorter description.
    if (isText(check.at('description'))) check.parse(longText(20), ['description'], 'strict');
    const parsed = check.parse(schema);
    const { script, diagnostics } = parseTest(body, bodyLine, file);
    for (const diagnostic of diagnostics) check.diagnostics.push(diagnostic);
    const suspected = check.extra(text, ['suspected_bug']);
    return parsed && { ...parsed, body, bodyLine, script, suspected_bug: suspected };
  });
}
