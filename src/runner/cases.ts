// The Markdown tests, read and checked against the data that they name.
import { idTokens } from '../../templates/e2e/ids.ts';
import { type Diagnostic, error } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import type { Recipe } from '../../validators/scenario-data/recipe.ts';
import { RUN_ID, SHORT_RUN_ID } from '../../validators/scenario-data/tokens.ts';
import { validateSkill } from '../../validators/skill.ts';
import { splitTokens } from '../../validators/steps/text.ts';
import type { Script } from '../../validators/steps/types.ts';
import { type TestCase, validateTestCase } from '../../validators/test-case.ts';
import { type LoadedRecipes, loadRecipes } from '../factory/recipes/load.ts';
import { exists, readText, readWith } from '../project/files.ts';
import { NO_SCENARIO } from './plan.ts';

const MOST_IDS_OFFERED = 5;

export interface Case {
  file: string;
  text: string;
  test?: TestCase;
  diagnostics: Diagnostic[];
}

export function readCase(root: string, file: string): Case {
  const { value: text, diagnostics } = readText(root, file);
  if (text === undefined) return { file, text: '', diagnostics };
  const checked = validateTestCase(text, file);
  return { file, text, test: checked.value, diagnostics: checked.diagnostics };
}

export function readLogin(root: string): Script | undefined {
  return exists(root, PATHS.loginSkill) ? readWith(root, PATHS.loginSkill, validateSkill).value?.script : undefined;
}

export const hasRecipes = (root: string): boolean => exists(root, PATHS.scenarios) || exists(root, PATHS.recipes);

/** Reads nothing if none of these scenarios needs data. */
export function recipesFor(root: string, scenarios: string[]): LoadedRecipes {
  const isNeeded = scenarios.some((name) => name !== NO_SCENARIO) && hasRecipes(root);
  return isNeeded ? loadRecipes(root) : { recipes: [], file: PATHS.scenarios };
}

function tokensIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  if ('token' in value) return [String(value.token)];
  return Object.entries(value).flatMap(([key, part]) => tokensIn(key === 'path' ? splitTokens(part) : part));
}

export function unknownTokens(
  uses: { name: string; file: string; line: number }[],
  { name: scenario, variables = {}, create }: Pick<Recipe, 'name' | 'variables' | 'create'>,
  builtIn: string[],
): Diagnostic[] {
  const named = [...new Set([...builtIn, ...Object.keys(variables)])];
  const others = uses.filter(({ name }) => !named.includes(name));
  if (others.length === 0) return [];
  const ids = [...idTokens(create).values()];
  const offered = [...named, ...ids.slice(0, MOST_IDS_OFFERED)].map((name) => `{{${name}}}`);
  const fix = `Use one of: ${offered.join(', ')}${ids.length > MOST_IDS_OFFERED ? ', or the id of another alias' : ''}.`;
  return others
    .filter(({ name }) => !ids.includes(name))
    .map(({ name, file, line }) => {
      const message = `Scenario "${scenario}" has no variable {{${name}}}.`;
      return error({ code: 'tests.unknown-token', file, line, message, fix });
    });
}

/** Why a script cannot run on this scenario. `line` is where the scenario is named. */
export function dataProblems(
  { start, steps }: Script,
  { scenario, file, line }: { scenario: string; file: string; line?: number },
  recipes: Recipe[],
): Diagnostic[] {
  const recipe = recipes.find(({ name }) => name === scenario);
  if (!recipe && scenario !== NO_SCENARIO) {
    const fix = `Use one of: ${[...recipes.map(({ name }) => name), NO_SCENARIO].join(', ')}.`;
    return [error({ code: 'tests.unknown-scenario', file, line, message: `There is no scenario "${scenario}".`, fix })];
  }
  return unknownTokens(
    [start, ...steps].flatMap((step) => tokensIn(step).map((name) => ({ name, file, line: step.line }))),
    recipe ?? { name: scenario, create: {} },
    [RUN_ID, SHORT_RUN_ID],
  );
}

/** Empty exactly when the test can run. */
export function problemsOf({ file, test, diagnostics }: Case, recipes: Recipe[]): Diagnostic[] {
  if (!test?.script) return diagnostics.filter(({ severity }) => severity !== 'warning').map(error);
  return dataProblems(test.script, { scenario: test.scenario, file, line: test.lineOf(['scenario']) }, recipes);
}
