import type { Validated } from './diagnostic.ts';
import { type Checker, checkDocument, type Entry } from './reading/checker.ts';
import { eachString, isMapping, type Located } from './reading/document.ts';
import { asInteger, count, matching, text } from './reading/fields.ts';
import { readJson } from './reading/json.ts';
import {
  REQUIRED_SCENARIOS,
  RUN_ID,
  type Scalar,
  SHORT_RUN_ID,
  tokenNames,
  type Variable,
} from './scenario-data/recipe.ts';
import { validationMode } from './scenario-validation.ts';
import * as z from './zod.ts';

const BUILT_IN_TOKENS = [RUN_ID, SHORT_RUN_ID];

const scalar = matching<Scalar>(
  'a string, a number, a boolean or null',
  (value) => value === null || (value !== undefined && typeof value !== 'object'),
);
export const variable: z.ZodMiniType<Variable> = z.discriminatedUnion('strategy', [
  z.object({ strategy: z.literal('literal'), value: scalar }),
  z.object({ strategy: z.literal('derived'), source: z.literal('testRunId'), format: text }),
  z.object({ strategy: z.literal('faker'), generator: text }),
]);
export const recordsByModel = z.record(z.string(), z.array(matching<Record<string, unknown>>('a mapping', isMapping)));
const recipe = z.object({
  name: text,
  description: text,
  create: recordsByModel.check(
    z.refine((create) => Object.keys(create).length > 0, { error: 'a mapping with at least one model' }),
  ),
  variables: z.optional(
    z.pipe(
      z.nullable(z.record(z.string(), variable)),
      z.transform((variables) => variables ?? undefined),
    ),
  ),
  validation: z.object({
    status: z.literal('validated'),
    method: z.enum(['checkScenario', 'checkAllScenarios', 'endpoint-up-down']),
    phase: z.literal('ok'),
    up_ms: z.optional(count),
    down_ms: z.optional(count),
  }),
});
const schema = z.object({
  version: matching<1>('1', (version) => asInteger(version) === 1),
  source: z.object({ discoverPath: text, scenariosPath: text }),
  validationMode,
  recipes: z.array(recipe),
});

export type Recipes = z.infer<typeof schema> & Located;

export function validateRecipes(source: string, file: string): Validated<Recipes> {
  return checkDocument(readJson(source, file), 'recipes', (check) => {
    const entries = check.entries('recipes');
    const missing = REQUIRED_SCENARIOS.filter((name) => !entries.some(({ fields }) => fields.name === name));
    for (const name of Array.isArray(check.at('recipes')) ? missing : []) {
      const fix = `Give the file the recipes ${REQUIRED_SCENARIOS.join(', ')}.`;
      check.report('error', 'missing-recipe', ['recipes'], `There is no recipe named "${name}".`, fix);
    }
    check.expectUnique(entries, 'name');
    for (const entry of entries) checkTokens(check, entry);
    return check.parse(schema);
  });
}

function checkTokens(check: Checker, { path, fields: { create, variables } }: Entry): void {
  if (!isMapping(create)) return;
  const used = new Map<string, PropertyKey[]>();
  eachString(create, (value, place) => {
    for (const name of tokenNames(value)) if (!used.has(name)) used.set(name, [...path, 'create', ...place]);
  });
  const declared = isMapping(variables) ? variables : undefined;
  for (const [name, place] of used) {
    if (declared ? Object.hasOwn(declared, name) : BUILT_IN_TOKENS.includes(name)) continue;
    const message = `The token {{${name}}} has no variable.`;
    // v1.14.1 looked at tokens only in a recipe that had `variables`.
    check.report(declared ? 'error' : 'strict', 'undeclared-token', place, message, 'Declare it in `variables`.');
  }
  for (const name of Object.keys(declared ?? {}).filter((key) => !used.has(key))) {
    const message = `The variable "${name}" is not used in \`create\`.`;
    check.report('error', 'unused-variable', [...path, 'variables', name], message, `Use {{${name}}}, or remove it.`);
  }
}
