import type { Validated } from './diagnostic.ts';
import { partsInTests } from './kinds.ts';
import { checkDocument, neverCheckedBefore } from './reading/checker.ts';
import { type Located, valueAt } from './reading/document.ts';
import { asText, isText, longText, text } from './reading/fields.ts';
import { readFrontMatter, readLoosely } from './reading/front-matter.ts';
import * as z from './zod.ts';

export const CRITICALITIES = ['critical', 'high', 'mid', 'low'] as const;
export type Criticality = (typeof CRITICALITIES)[number];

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
}

export function validateTestCase(source: string, file: string): Validated<TestCase> {
  const checked = checkDocument(readFrontMatter(source, file), 'test', (check, { body, bodyLine }) => {
    // The dashboard refuses a whole upload over one shorter description.
    if (isText(check.at('description'))) check.parse(longText(20), ['description'], 'strict');
    const parsed = check.parse(schema);
    return parsed && { ...parsed, body, bodyLine };
  });
  return escapedOldCheck(file) ? neverCheckedBefore(checked, () => salvage(source, file)) : checked;
}

/** v1.14.1 wanted a folder, and after it a name that does not start with I, as INDEX.md does. */
function escapedOldCheck(file: string): boolean {
  const [first, ...rest] = partsInTests(file);
  return first !== undefined && rest.every((part) => part.startsWith('I'));
}

function salvage(source: string, file: string): TestCase {
  const { data, body, bodyLine, lineOf } = readLoosely(source, file);
  const field = (name: string): string => asText(valueAt(data, [name]));
  const stated = (field('criticality') || field('priority')).toLowerCase();
  return {
    title: field('title'),
    description: field('description'),
    criticality: CRITICALITIES.find((level) => level === stated) ?? 'mid',
    scenario: field('scenario'),
    flow: field('flow'),
    body,
    bodyLine,
    lineOf,
  };
}
