// The rules that hold one file against others.

import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { type Diagnostic, error } from '../../validators/diagnostic.ts';
import { valueAt } from '../../validators/reading/document.ts';
import { asInteger, isText } from '../../validators/reading/fields.ts';
import { readFrontMatter } from '../../validators/reading/front-matter.ts';
import { readJson } from '../../validators/reading/json.ts';
import { checkRecipesAgainstDiscover } from '../../validators/recipes-discover.ts';
import { checkIndexAgainstFeatures, isTopicIndex } from '../../validators/test-index.ts';
import { exists, listFiles, projectPath, readWith } from '../project/files.ts';

/** The index against features.json and the folders around it. */
export function checkIndexOnDisk(root: string, file: string): Diagnostic[] {
  const index = readWith(root, file, readFrontMatter).value;
  if (!index || isTopicIndex(file)) return [];
  const tests = posix.dirname(file);
  const [features, skills] = [posix.join(tests, '../features.json'), posix.join(tests, '../skills')];
  const diagnostics: Diagnostic[] = [];
  const refuse = (rule: string, message: string, fix: string): void => {
    diagnostics.push(error({ code: `index.${rule}`, file, message, fix }));
  };

  if (!exists(root, features)) refuse('features-missing', `${features} does not exist.`, 'Write it first (step 1).');
  if (!holdsMarkdown(root, skills)) refuse('no-skills', `${skills}/ holds no .md file.`, 'Write at least one skill.');
  const folders = readdirSync(join(root, tests), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.') && entry.name !== '_invalid')
    .map(({ name }) => posix.join(tests, name));
  if (!exists(root, `${tests}/journey`)) {
    refuse('no-journey', `${tests}/journey/ does not exist.`, 'Write the tests that cross several flows there.');
  }
  for (const folder of folders.filter((name) => !holdsMarkdown(root, name))) {
    refuse('empty-folder', `${folder}/ holds no .md file of its own.`, 'Put a test directly in it, or remove it.');
  }
  const total = asInteger(valueAt(readWith(root, features, readJson).value?.data, ['total_features']));
  return total === undefined ? diagnostics : [...diagnostics, ...checkIndexAgainstFeatures(index, total)];
}

function holdsMarkdown(root: string, folder: string): boolean {
  return listFiles(root, folder).some((file) => posix.dirname(file) === folder && /\.md$/i.test(file));
}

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
