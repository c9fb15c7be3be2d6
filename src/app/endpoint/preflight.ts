import { type Diagnostic, hasErrors, warning } from '../../../validators/diagnostic.ts';
import type { Recipe } from '../../../validators/scenario-data/recipe.ts';
import { Stop } from '../../project/errors.ts';
import { type Auth, authKinds, usersOf } from '../../runtime/auth.ts';
import { honourWaivers } from '../database/findings.ts';
import { type DatabaseReport, ScenarioChecks } from '../database/scenario-checks.ts';
import type { RunningApp } from '../with-app.ts';
import { createClient } from './client.ts';
import { checkDiscover, checkWrongSignature, type Discover } from './discover.ts';
import { cleanUp } from './journal.ts';
import { checkRecipeFit } from './recipe-fit.ts';
import { noteReturnedFields } from './returned-fields.ts';
import { type Seed, type Seeding, withSeed } from './seed.ts';
import {
  checkAuth,
  checkCounts,
  checkRefsForSecrets,
  checkSeparate,
  checkSpeed,
  checkWeight,
  countRecords,
} from './seed-checks.ts';

export interface ScenarioResult {
  name: string;
  ok: boolean;
  /** Absent unless `up` worked, and then no later check of the scenario has run. */
  up_ms?: number;
  down_ms?: number;
  records: number;
  auth: (keyof Auth)[];
  credentialKeys: string[];
  /** The aliases that `auth.users` has a login for. */
  users: string[];
  diagnostics: Diagnostic[];
}

export interface Preflight {
  discover?: Discover;
  /** About the endpoint as a whole. Each scenario has its own. */
  diagnostics: Diagnostic[];
  /** One for each recipe. If `discover` failed, none was tried and none is ok. */
  scenarios: ScenarioResult[];
  database: DatabaseReport;
}

interface Options {
  root: string;
  env: NodeJS.ProcessEnv;
  progress: (line: string) => void;
  /** The codes that a person has waived. Only those of the database checks count here. */
  waived?: string[];
}

export async function runPreflight(
  app: RunningApp,
  { recipes, file }: { recipes: Recipe[]; file: string },
  { root, env, progress, waived = [] }: Options,
): Promise<Preflight> {
  const scenarios = recipes.map(({ name }): ScenarioResult => {
    return { name, ok: false, records: 0, auth: [], credentialKeys: [], users: [], diagnostics: [] };
  });
  const { discover, diagnostics } = await checkDiscover(app);
  const databaseChecks = new ScenarioChecks(root, env);
  if (!discover) {
    databaseChecks.skip('It needs an endpoint that answers discover.');
    return { diagnostics, scenarios, database: databaseChecks.report() };
  }
  function add(name: string, findings: Diagnostic[]): void {
    const index = recipes.findIndex((recipe) => recipe.name === name);
    const [recipe, result] = [recipes[index] as Recipe, scenarios[index] as ScenarioResult];
    result.diagnostics.push(...honourWaivers(findings, waived).map((finding) => placed(finding, recipe, file)));
    result.ok = !hasErrors(result.diagnostics);
  }

  try {
    diagnostics.push(...(await checkWrongSignature(app)));
    // What an earlier run left says nothing about the handler of today, so it fails no check.
    const earlier = await cleanUp(app, root);
    diagnostics.push(...earlier.diagnostics.map(warning));
    if (earlier.removed > 0) progress(`Removed the data of ${earlier.removed} earlier seeding(s).`);

    for (const [index, recipe] of recipes.entries()) {
      progress(`Seeding and removing "${recipe.name}" (${index + 1} of ${recipes.length})`);
      const result = scenarios[index] as ScenarioResult;
      const newLogLines = app.followLog();
      const findings = checkRecipeFit(recipe, file, discover.schema);
      if (findings.length > 0) databaseChecks.skip(`It needs a working up for "${recipe.name}".`);
      else findings.push(...(await proveLifecycle(app, { root, recipe, file }, discover, result, databaseChecks)));
      add(
        recipe.name,
        findings.map((finding) => withLog(finding, newLogLines)),
      );
    }
    for (const [name, finding] of databaseChecks.missingDependents()) add(name, [finding]);
    app.signal.throwIfAborted();
  } catch (cause) {
    if (cause instanceof Stop) cause.diagnostics.push(...diagnostics, ...scenarios.flatMap((item) => item.diagnostics));
    throw cause;
  }
  return { discover, diagnostics, scenarios, database: databaseChecks.report() };
}

async function proveLifecycle(
  app: RunningApp,
  seeding: Seeding,
  { schema }: Discover,
  result: ScenarioResult,
  databaseChecks: ScenarioChecks,
): Promise<Diagnostic[]> {
  const findings: Diagnostic[] = [];
  const seen = await databaseChecks.begin(Object.keys(seeding.recipe.create));
  const first = await withSeed(app, seeding, async (seed) => {
    result.records = countRecords(seed);
    noteReturnedFields(seeding.root, seed.refs);
    result.auth = authKinds(seed.auth);
    const users = usersOf(seed.auth, seed.testRunId);
    result.users = [...users.keys()];
    const keys = [seed.auth, ...users.values()].flatMap(({ credentials = {} }) => Object.keys(credentials));
    result.credentialKeys = [...new Set(keys)];
    findings.push(...checkCounts(seed, seeding, schema), ...checkAuth(seed), ...checkRefsForSecrets(seed));
    seen.first = seed;
    seen.seeded = await databaseChecks.count(seen);
    const second = await withSeed(app, seeding, (other) => {
      seen.second = other;
      return [...checkSeparate(seed, other), ...checkCounts(other, seeding, schema)];
    });
    seen.afterSecond = await databaseChecks.count(seen);
    findings.push(...(second.value ?? []), ...second.diagnostics.map(asCollision));
    return seed;
  });
  if (first.value) Object.assign(result, { up_ms: first.up_ms, down_ms: first.down_ms });
  findings.push(...first.diagnostics, ...checkSpeed(first.up_ms));
  findings.push(...checkWeight(seeding.recipe.name, result.records ?? 0, first.up_ms));
  if (first.value && !hasErrors(first.diagnostics)) findings.push(...(await repeatDown(app, first.value)));
  const left = await databaseChecks.end(seeding.recipe.name, seen);
  // An up that timed out may still be writing.
  const isSettled = left.isClean && !findings.some(({ code }) => code === 'lifecycle.up.timeout');
  const all = [
    ...findings.filter(({ code }) => !(isSettled && code === 'lifecycle.up.rows-left')),
    ...left.diagnostics,
  ];
  return [...new Map(all.map((finding) => [finding.message, finding])).values()];
}

/** An app often answers "failed", and tells only its log why. */
function withLog(finding: Diagnostic, newLogLines: () => string[]): Diagnostic {
  const lines = /^lifecycle\.(up|down)\.(failed|html)$/.test(finding.code) ? newLogLines() : [];
  return lines.length > 0 ? { ...finding, fix: `${finding.fix} The app's log gained: ${lines.join(' | ')}` } : finding;
}

function asCollision(finding: Diagnostic): Diagnostic {
  if (finding.severity !== 'error' || !/^lifecycle\.up\.(?!timeout)/.test(finding.code)) return finding;
  const message = `A second instance cannot live beside the first. ${finding.message}`;
  const fix =
    'Put {{testRunId}} into every value that must be unique, in the scenario and in what the factories make up.';
  return { ...finding, code: 'lifecycle.isolation.collision', message, fix };
}

async function repeatDown(app: RunningApp, seed: Seed): Promise<Diagnostic[]> {
  const { diagnostics } = await createClient(app).down(seed);
  return diagnostics.map((finding) => ({
    ...finding,
    code: 'lifecycle.down.repeat',
    message: `down cannot be repeated. ${finding.message}`,
    fix: 'Make each teardown do nothing when its row is already gone.',
  }));
}

/** Names the scenario, and points at the model whose record the SDK refused. */
function placed(finding: Diagnostic, recipe: Recipe, file: string): Diagnostic {
  // A finding about the recipe's tokens names it already.
  const message = finding.code.startsWith('recipes.') ? finding.message : `In "${recipe.name}": ${finding.message}`;
  const model = /Invalid input for "([^"]+)"/.exec(message)?.[1];
  return { ...finding, message, ...(model && { file, line: recipe.lineOf?.(model) ?? 1 }) };
}
