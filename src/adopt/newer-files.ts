import { FOLDER } from '../../validators/paths.ts';

/** What only the newer planner writes. */
export const NEWER = {
  recipe: `${FOLDER}/recipe.json`,
  flows: `${FOLDER}/flows.json`,
  pages: `${FOLDER}/pages.json`,
} as const;
