import { error, type Validated, validated } from '../../../validators/diagnostic.ts';
import { isMapping } from '../../../validators/reading/document.ts';
import { matching, nonEmptyList, text } from '../../../validators/reading/fields.ts';
import { readJson } from '../../../validators/reading/json.ts';
import { checkSchema } from '../../../validators/reading/schema.ts';
import type { Recipe } from '../../../validators/scenario-data/recipe.ts';
import * as z from '../../../validators/zod.ts';

const variable = z.discriminatedUnion('strategy', [
  z.object({ strategy: z.literal('literal'), value: z.nullable(z.union([z.string(), z.number(), z.boolean()])) }),
  z.object({ strategy: z.literal('derived'), source: z.literal('testRunId'), format: text }),
  z.object({ strategy: z.literal('faker'), generator: text }),
]);

const schema = z.object({
  recipes: nonEmptyList(
    z.object({
      name: text,
      description: z._default(z.string(), ''),
      create: z
        .record(z.string(), z.array(matching<Record<string, unknown>>('a mapping', isMapping)))
        .check(
          z.refine((create) => Object.values(create).flat().length > 0, { error: 'at least one record, by model' }),
        ),
      variables: z.optional(z.nullable(z.record(z.string(), variable))),
    }),
  ),
});

/** Only what seeding needs. A stamp or a `discover.json` is what a preflight makes, so neither is asked for here. */
export function readStoredRecipes(json: string, file: string): Validated<Recipe[]> {
  const { value: document, diagnostics } = readJson(json, file);
  if (!document) return { value: undefined, diagnostics };
  const checked = checkSchema(schema, document, 'recipes');
  diagnostics.push(...checked.diagnostics);
  const names = new Set<string>();
  const recipes = checked.value?.recipes.map(({ variables, ...recipe }, index): Recipe => {
    if (names.has(recipe.name)) {
      const [line, message] = [document.lineOf(['recipes', index, 'name']), `Two recipes are named "${recipe.name}".`];
      diagnostics.push(error({ code: 'recipes.duplicate-name', file, line, message, fix: 'Rename or remove one.' }));
    }
    names.add(recipe.name);
    const lineOf: Recipe['lineOf'] = (...place) =>
      document.lineOf(['recipes', index, 'create', ...place.filter((key) => key !== undefined)]);
    return { ...recipe, ...(variables && { variables }), lineOf };
  });
  return validated(recipes, diagnostics);
}
