import type { Script } from '../../validators/steps/types.ts';
import type { RunningApp } from '../app/with-app.ts';
import type { LoadedRecipes } from '../factory/recipes/load.ts';
import { readLogin } from './cases.ts';
import { execute } from './launch/execute.ts';
import type { View } from './plan.ts';
import type { RunContext } from './types.ts';

export interface Sight {
  scenario: string;
  scripts: Script[];
}

export const visitOnly = (path: string, signedOut = false): Script => ({
  start: { path, signedOut, line: 1 },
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
    workers: 1,
    login: readLogin(options.root),
    jobs: options.sights.map((sight, index) => ({ kind: 'look', title: `look ${index + 1}`, ...sight })),
    onAttempt: ({ job, outcome }) => {
      views[job] = outcome.views ?? [];
    },
  });
  return views;
}
