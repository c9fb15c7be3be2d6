import type { Validated } from './diagnostic.ts';
import { checkDocument } from './reading/checker.ts';
import type { Located } from './reading/document.ts';
import { flag, httpUrl, text } from './reading/fields.ts';
import { readJson } from './reading/json.ts';
import * as z from './zod.ts';

export const validationMode = z.enum(['sdk-check', 'endpoint-lifecycle']);

const schema = z.object({
  status: z.enum(['ok', 'failed']),
  preflightPassed: flag,
  smokeTestPassed: flag,
  validatedScenarios: z.array(z.string()),
  failedScenarios: z.array(z.string()),
  blockingIssues: z.array(z.string()),
  recipePath: text,
  validationMode,
  endpointUrl: httpUrl,
});

export type ScenarioValidation = z.infer<typeof schema> & Located;

export function validateScenarioValidation(source: string, file: string): Validated<ScenarioValidation> {
  return checkDocument(readJson(source, file), 'scenario-validation', (check) => check.parse(schema));
}
