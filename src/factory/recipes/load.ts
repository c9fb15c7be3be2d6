import { error } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import type { Recipe } from '../../../validators/scenario-data/recipe.ts';
import { readScenarioData } from '../../../validators/scenarios.ts';
import { CannotRun, Refusal } from '../../project/errors.ts';
import { exists, readWith } from '../../project/files.ts';
import { readStoredRecipes } from './stored.ts';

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
    throw new CannotRun({
      code: 'recipes.none',
      file: PATHS.scenarios,
      message: `There is no data to seed: neither ${PATHS.scenarios} nor ${PATHS.recipes} exists.`,
      fix: 'Run /generate-tests as far as step 3, or name the project with --root.',
    });
  }
  const { value: recipes, diagnostics } = readWith(root, PATHS.recipes, readStoredRecipes);
  if (!recipes) throw new Refusal(diagnostics);
  return { recipes, file: PATHS.recipes };
}
