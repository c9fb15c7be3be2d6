import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type Diagnostic, error } from '../../validators/diagnostic.ts';
import { valueAt } from '../../validators/reading/document.ts';
import { isText } from '../../validators/reading/fields.ts';
import { readJson } from '../../validators/reading/json.ts';
import { checkRecipesAgainstDiscover } from '../../validators/recipes.ts';
import { projectPath, readWith } from '../project/files.ts';

const DISCOVER_PATH = ['source', 'discoverPath'];

/** The recipes against the discover file that they name. */
export function checkRecipesOnDisk(root: string, file: string): Diagnostic[] {
  const recipes = readWith(root, file, readJson).value;
  const named = valueAt(recipes?.data, DISCOVER_PATH);
  if (!recipes || !isText(named)) return [];
  const refuse = (code: string, message: string): Diagnostic[] => {
    const fix = "Save the endpoint's answer to `discover` there, or correct the path.";
    return [error({ code, file, line: recipes.lineOf(DISCOVER_PATH), message, fix })];
  };
  const found = findUpward(dirname(resolve(root, file)), named);
  if (!found) return refuse('recipes.discover-missing', `The discover file "${named}" does not exist.`);
  const { value, diagnostics } = readWith(root, projectPath(root, found), readJson);
  if (!Array.isArray(valueAt(value?.data, ['schema', 'models']))) {
    const cause = value ? 'It has no `schema.models` list.' : diagnostics[0]?.message;
    return refuse('recipes.discover-unreadable', `The discover file "${named}" cannot be used. ${cause}`);
  }
  const located = { recipes: valueAt(recipes.data, ['recipes']), lineOf: recipes.lineOf };
  return checkRecipesAgainstDiscover(located, value?.data, file);
}

function findUpward(folder: string, path: string): string | undefined {
  if (existsSync(resolve(folder, path))) return resolve(folder, path);
  return folder === dirname(folder) ? undefined : findUpward(dirname(folder), path);
}
