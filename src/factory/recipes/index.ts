export type { Create, Recipe, Scalar, Variable } from '../../../validators/scenario-data/recipe.ts';
export { type RecipesFile, recipesFile, type Timing } from './file.ts';
export { type LoadedRecipes, loadRecipes } from './load.ts';
export { type ResolvedRecipe, resolveRecipe } from './resolve.ts';
