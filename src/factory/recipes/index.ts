export { recipesFile } from './file.ts';
export { type LoadedRecipes, loadRecipes } from './load.ts';
export { resolveRecipe } from './resolve.ts';
