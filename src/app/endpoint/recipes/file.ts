import { PATHS } from '../../../../validators/paths.ts';
import type { Recipes } from '../../../../validators/recipes.ts';
import type { Recipe } from '../../../../validators/scenario-data/recipe.ts';

export interface Timing {
  up_ms: number;
  down_ms: number;
}

/** The content of `scenario-recipes.json`. The dashboard takes the stamp on trust, so each recipe needs its times. */
export function recipesFile(recipes: Recipe[], timings: Record<string, Timing>): Omit<Recipes, 'lineOf'> {
  return {
    version: 1,
    source: { discoverPath: PATHS.discover, scenariosPath: PATHS.scenarios },
    validationMode: 'endpoint-lifecycle',
    recipes: recipes.map(({ name, description, create, variables }) => {
      const timing = Object.hasOwn(timings, name) ? timings[name] : undefined;
      if (!timing) throw new Error(`The recipe "${name}" was not run, so it cannot be stamped as validated.`);
      const times = { up_ms: Math.round(timing.up_ms), down_ms: Math.round(timing.down_ms) };
      return {
        name,
        description,
        create,
        ...(variables && { variables }),
        validation: { status: 'validated', method: 'endpoint-up-down', phase: 'ok', ...times },
      };
    }),
  };
}
