import { type Diagnostic, type Validated, validated } from './diagnostic.ts';
import type { Document } from './reading/document.ts';
import { text } from './reading/fields.ts';
import { readFrontMatter } from './reading/front-matter.ts';
import { checkSchema } from './reading/schema.ts';
import * as z from './zod.ts';

const schema = z.object({
  handler: text,
  files: z.array(text),
  packages: z._default(z.array(text), () => []),
  login: text,
});

export type Plan = z.infer<typeof schema> & { body: string; lineOf: Document['lineOf'] };

const TEMPLATE = 'Begin the plan with front matter that has handler, files, packages and login.';

/** v1.14.1 never checked a plan, so every finding is strict, and `value` can be missing without an error. */
export function validatePlan(source: string, file: string): Validated<Plan> {
  const soften = (diagnostics: Diagnostic[]): Diagnostic[] =>
    diagnostics.map((item) => (item.severity === 'error' ? { ...item, severity: 'strict' } : item));
  const { value: document, diagnostics } = readFrontMatter(source, file);
  if (!document)
    return {
      value: undefined,
      diagnostics: soften(diagnostics).map((item) => ({ ...item, fix: `${item.fix} ${TEMPLATE}` })),
    };
  const checked = checkSchema(schema, document, 'plan');
  const plan = checked.value && { ...checked.value, body: document.body, lineOf: document.lineOf };
  return validated(plan, soften([...diagnostics, ...checked.diagnostics]));
}
