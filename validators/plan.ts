import { strict, type Validated } from './diagnostic.ts';
import { checkDocument } from './reading/checker.ts';
import type { Document } from './reading/document.ts';
import { text } from './reading/fields.ts';
import { readFrontMatter } from './reading/front-matter.ts';
import * as z from './zod.ts';

const service = z.object({
  name: text,
  /** The app's own test switch, a stand-in on this machine, nothing, or the real account. */
  stand_in: z.enum(['switch', 'local', 'none', 'live']),
  how: text,
  routes: z._default(z.array(text), () => []),
  /** The variables that hold its keys, where their names do not tell. */
  keys: z._default(z.array(text), () => []),
});

export type PlannedService = z.infer<typeof service>;

const schema = z.object({
  handler: text,
  files: z.array(text),
  packages: z._default(z.array(text), () => []),
  login: text,
  mail: z.optional(text),
  services: z.optional(z.array(service)),
});

export type Plan = z.infer<typeof schema> & { body: string; lineOf: Document['lineOf'] };

/** `mail: none, because …` says that tests get no mail. */
export const NO_MAIL = /^none\b[\s,.:;-]*(?:because\b)?\s*/i;

const TEMPLATE = 'Begin the plan with front matter that has handler, files, packages and login.';

/** v1.14.1 never checked a plan, so every finding is strict, and `value` can be missing without an error. */
export function validatePlan(source: string, file: string): Validated<Plan> {
  const read = readFrontMatter(source, file);
  const { value, diagnostics } = checkDocument(read, 'plan', (check, { body }) => {
    const parsed = check.parse(schema);
    return parsed && { ...parsed, body };
  });
  const softened = diagnostics.map((item) =>
    item.code === 'file.merge-conflict'
      ? item
      : strict({ ...item, fix: read.value ? item.fix : `${item.fix} ${TEMPLATE}` }),
  );
  return { value, diagnostics: softened };
}
