import { error, type Validated } from '../../../../validators/diagnostic.ts';
import { PATHS } from '../../../../validators/paths.ts';
import { checkData } from '../../../../validators/reading/checker.ts';
import { nonEmptyList, text } from '../../../../validators/reading/fields.ts';
import { readJson } from '../../../../validators/reading/json.ts';
import { recordsByModel, variable } from '../../../../validators/recipes.ts';
import type { Recipe } from '../../../../validators/scenario-data/recipe.ts';
import { readScenarioData } from '../../../../validators/scenarios.ts';
import * as z from '../../../../validators/zod.ts';
import { CannotRun, Refusal } from '../../../project/errors.ts';
import { exists, readWith } from '../../../project/files.ts';

export interface LoadedRecipes {
  recipes: Recipe[];
  /** The file they came from, which their lines refer to. */
  file: string;
}

/** From the blocks in `scenarios.md`. Only where it has none, from `scenario-recipes.json`. */
export function loadRecipes(root: string): LoadedRecipes {
  const hasStored = exists(root, PATHS.recipes);
  if (exists(root, PATHS.scenarios)) {
    const { value, diagnostics } = readWith(root, PATHS.scenarios, readScenarioData);
    if (value?.recipes.length) return { recipes: value.recipes, file: PATHS.scenarios };
    // Older recipes must never stand in for blocks that are broken, or that cannot be read.
    if (!value || value.hasBlocks || !hasStored) throw new Refusal(diagnostics.map(error));
  }
  if (!hasStored) {
    const message = `There is no data to seed: neither ${PATHS.scenarios} nor ${PATHS.recipes} exists.`;
    const fix = 'Run /generate-tests as far as step 3, or name the project with --root.';
    throw new CannotRun({ code: 'recipes.none', file: PATHS.scenarios, message, fix });
  }
  const { value: recipes, diagnostics } = readWith(root, PATHS.recipes, readStoredRecipes);
  if (!recipes) throw new Refusal(diagnostics);
  return { recipes, file: PATHS.recipes };
}

const schema = z.object({
  recipes: nonEmptyList(
    z.object({
      name: text,
      description: z._default(z.string(), ''),
      create: recordsByModel.check(
        z.refine((create) => Object.values(create).flat().length > 0, { error: 'at least one record, by model' }),
      ),
      variables: z.optional(z.nullable(z.record(z.string(), variable))),
    }),
  ),
});

/** Only what seeding needs. A stamp or a `discover.json` is what a preflight makes, so neither is asked for here. */
function readStoredRecipes(json: string, file: string): Validated<Recipe[]> {
  return checkData(readJson(json, file), 'recipes', (check, document) => {
    const recipes = check.parse(schema)?.recipes;
    if (recipes) check.expectUnique(check.entries('recipes'), 'name', 'error');
    return recipes?.map(({ variables, ...recipe }, index): Recipe => {
      const lineOf: Recipe['lineOf'] = (...place) =>
        document.lineOf(['recipes', index, 'create', ...place.filter((key) => key !== undefined)]);
      return { ...recipe, ...(variables && { variables }), lineOf };
    });
  });
}
