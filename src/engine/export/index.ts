import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, error, formatDiagnostic, warning } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import type { Recipe } from '../../../validators/scenario-data/recipe.ts';
import type { LoadedRecipes } from '../../app/endpoint/recipes/load.ts';
import { loadWords, resolveRecipe } from '../../app/endpoint/recipes/resolve.ts';
import { loadSettings } from '../../app/settings.ts';
import { showText } from '../../language/text.ts';
import { readConfig } from '../../project/config.ts';
import { Refusal } from '../../project/errors.ts';
import { projectPath } from '../../project/files.ts';
import type { Suite } from '../../runtime/exported/types.ts';
import { type BrowserName, endpointOf } from '../../runtime/settings.ts';
import { type Case, readCase, readLogin, recipesFor } from '../cases.ts';
import { type Playable, prepareCase } from '../prepare.ts';
import { pinOf, type Sighting } from '../suspicion.ts';
import { type Files, writeExport } from './folder.ts';
import { scaffold } from './scaffold.ts';
import { failingSource, specPath, specSource } from './spec.ts';

export interface Exported {
  file: string;
  spec: string;
  result: 'exported' | 'suspected-bug' | 'not-runnable';
}

type Compiled = Exported & { files: Files; diagnostics: Diagnostic[]; playable?: Playable };

/** `out` is absolute. Every test gets a spec, whether or not it can run. */
export async function exportSuite(
  root: string,
  out: string,
  testFiles: string[],
  sightings: Sighting[],
  browser: BrowserName = 'chromium',
): Promise<{ tests: Exported[]; diagnostics: Diagnostic[] }> {
  const cases = testFiles.map((file) => readCase(root, file));
  const scenarios = cases.flatMap(({ test }) => test?.scenario ?? []);
  const loaded = recipesFor(root, scenarios);
  const used = { ...loaded, recipes: loaded.recipes.filter(({ name }) => scenarios.includes(name)) };
  const compiled = cases.map((each) => compile(root, each, loaded.recipes, sightings));
  const playables = compiled.flatMap(({ playable }) => playable ?? []);
  const suite = { ...(await describeSuite(root, out, used, playables)), ...(browser !== 'chromium' && { browser }) };
  const steps = playables.flatMap(({ script }) => script.steps);
  const shared = scaffold(
    suite,
    readLogin(root),
    steps.some((step) => 'that' in step && step.that === 'accessible'),
  );
  const conflicts = writeExport(root, out, Object.assign(shared, ...compiled.map(({ files }) => files)));
  return {
    tests: compiled.map(({ file, spec, result }) => ({ file, spec: projectPath(root, join(out, spec)), result })),
    diagnostics: [...compiled.flatMap(({ diagnostics }) => diagnostics), ...conflicts],
  };
}

function compile(root: string, testCase: Case, recipes: Recipe[], sightings: Sighting[]): Compiled {
  const { file, test } = testCase;
  const spec = specPath(file);
  const { value: playable, diagnostics } = prepareCase(root, testCase, recipes);
  const uploads = uploadsOf(root, file, playable);
  const problems = [...diagnostics, ...uploads.missing];
  if (!test || !playable || problems.length > 0) {
    const source = failingSource(file, test?.title ?? file, problems.map(formatDiagnostic));
    return { file, spec, result: 'not-runnable', files: { [spec]: source }, diagnostics: problems };
  }
  const files = { ...uploads.files, [spec]: specSource(file, test, playable, pinOf(testCase, sightings)) };
  if (!test.suspected_bug) return { file, spec, result: 'exported', files, playable, diagnostics: [] };
  const suspicion = warning({
    code: 'export.suspected-bug',
    file,
    line: test.lineOf(['suspected_bug']),
    message: `Its spec is expected to fail: ${test.suspected_bug}`,
    fix: 'Once the app is mended, remove suspected_bug and export again.',
  });
  return { file, spec, result: 'suspected-bug', files, playable, diagnostics: [suspicion] };
}

function uploadsOf(
  root: string,
  file: string,
  playable: Playable | undefined,
): { files: Files; missing: Diagnostic[] } {
  const files: Files = {};
  const missing: Diagnostic[] = [];
  for (const step of playable?.script.steps ?? []) {
    if (step.verb !== 'upload' || step.content) continue;
    const name = showText(step.file);
    const path = join(root, PATHS.tests, name);
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) files[`files/${name}`] = readFileSync(path);
    else {
      const message = `There is no ${PATHS.tests}/${name} to upload.`;
      missing.push(error({ code: 'export.no-upload', file, line: step.line, message, fix: 'Put the file there.' }));
    }
  }
  return { files, missing };
}

/** From the project's files alone: the environment of this machine must not end up in a committed file. */
async function describeSuite(
  root: string,
  out: string,
  { recipes, file }: LoadedRecipes,
  playables: Playable[],
): Promise<Suite> {
  const resolved = await Promise.all(recipes.map((recipe) => resolveRecipe(recipe, 'trial', file)));
  if (resolved.some(({ value }) => !value)) throw new Refusal(resolved.flatMap(({ diagnostics }) => diagnostics));
  const { start, processes, baseUrl, apiUrl, endpoint, envFiles, mail, testIdAttribute } = loadSettings(root, {});
  const variables = playables.flatMap(({ recipe }) => Object.values(recipe.variables ?? {}));
  return {
    root: projectPath(out, root),
    ...(processes ? { processes } : { start }),
    baseUrl,
    apiUrl,
    // The usual endpoint is left out, so that it follows AUTONOMA_BASE_URL.
    endpoint:
      readConfig(root).endpoint ??
      (baseUrl && endpoint === endpointOf(undefined, baseUrl, apiUrl) ? undefined : endpoint),
    envFiles,
    mail,
    testIdAttribute,
    scenarios: Object.fromEntries(recipes.map(({ name, create, variables }) => [name, { variables, create }])),
    words: variables.some(({ strategy }) => strategy === 'faker') ? await loadWords() : undefined,
  };
}
