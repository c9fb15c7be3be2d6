import type { Recipe } from '../../validators/scenario-data/recipe.ts';
import type { LoadedRecipes } from '../app/endpoint/recipes/load.ts';
import type { RunningApp } from '../app/with-app.ts';
import type { Script } from '../language/step.ts';
import { execute } from './execute.ts';
import type { View } from './jobs.ts';
import type { RunContext } from './types.ts';

export interface Sight {
  scenario: string;
  scripts: Script[];
  recipe?: Recipe;
  showsAll?: boolean;
}

export const visitOnly = (path: string): Script => ({
  start: { path, signedOut: false, line: 1 },
  steps: [],
});

/** The views of each sight, which has a seeding and a session of its own. */
export async function look(
  app: RunningApp,
  options: RunContext & LoadedRecipes & { sights: Sight[] },
): Promise<View[][]> {
  const views: View[][] = [];
  await execute(app, {
    ...options,
    jobs: options.sights.map((sight) => ({ kind: 'look', ...sight })),
    onDone: (job, [outcome = {}]) => {
      views[job] = outcome.views ?? [];
    },
  });
  return views;
}
