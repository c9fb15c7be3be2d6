// The Markdown tests, and the data that they may name.

import type { Diagnostic } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { validateSkill } from '../../validators/skill.ts';
import { readTypedTest, type TestCase } from '../../validators/test-case.ts';
import { type LoadedRecipes, loadRecipes } from '../app/endpoint/recipes/load.ts';
import type { Script } from '../language/step.ts';
import { exists, readText, readWith } from '../project/files.ts';
import { NO_SCENARIO } from '../runtime/seeding.ts';
import { linkSkills } from './skills.ts';

export interface Case {
  file: string;
  text: string;
  test?: TestCase;
  diagnostics: Diagnostic[];
}

export function readCase(root: string, file: string): Case {
  const { value: text, diagnostics } = readText(root, file);
  if (text === undefined) return { file, text: '', diagnostics };
  const checked = readTypedTest(text, file, hasRecipes(root) ? 'standard' : NO_SCENARIO);
  return { file, text, test: checked.value, diagnostics: checked.diagnostics };
}

export function readLogin(root: string): Script | undefined {
  const script = exists(root, PATHS.loginSkill)
    ? readWith(root, PATHS.loginSkill, validateSkill).value?.script
    : undefined;
  return script && linkSkills(root, PATHS.loginSkill, script).value;
}

export const hasRecipes = (root: string): boolean => exists(root, PATHS.scenarios) || exists(root, PATHS.recipes);

/** Reads nothing if none of these scenarios needs data. */
export function recipesFor(root: string, scenarios: string[]): LoadedRecipes {
  const isNeeded = scenarios.some((name) => name !== NO_SCENARIO) && hasRecipes(root);
  return isNeeded ? loadRecipes(root) : { recipes: [], file: PATHS.scenarios };
}
