import { type Diagnostic, error, hasErrors } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { DATABASE_CHECKS, type DatabaseCheck, honourWaivers } from '../../factory/database/findings.ts';
import { loadRecipes, recipesFile } from '../../factory/recipes/index.ts';
import { exists, writeJson } from '../../project/files.ts';
import { usableSettings } from '../artifacts.ts';
import { type Context, oncePerContext } from '../context.ts';
import type { CheckResult } from '../evidence/schema.ts';
import { waivedCodes } from '../evidence/waivers.ts';
import { some } from '../words.ts';
import { factoryFiles } from './factory.ts';
import { type Check, type Gate, NotRun } from './gate.ts';
import { withLiveApp } from './live-app.ts';

const PHASES = ['lifecycle.counts', 'lifecycle.auth', 'lifecycle.isolation', 'lifecycle.down'];

const preflight = oncePerContext(async (context) => {
  const { root, env, progress } = context;
  const loaded = loadRecipes(root);
  const { runPreflight } = await import('../../factory/preflight.ts');
  const result = await withLiveApp(context, (app) => runPreflight(app, loaded, { root, env, progress }));
  return { ...result, recipes: loaded.recipes };
});

/** The findings of one phase. What belongs to none of them kept the data from going up. */
async function findings(context: Context, phase: string | undefined): Promise<Diagnostic[]> {
  const { diagnostics, scenarios } = await preflight(context);
  const all = [...diagnostics, ...scenarios.flatMap((scenario) => scenario.diagnostics)];
  return all.filter(({ code }) => [...PHASES, ...DATABASE_CHECKS].find((prefix) => code.startsWith(prefix)) === phase);
}

async function requireSeeded(context: Context): Promise<void> {
  const { recipes, scenarios } = await preflight(context);
  const down = recipes.filter(({ name }) => scenarios.find((scenario) => scenario.name === name)?.up_ms === undefined);
  if (down.length > 0) throw new NotRun(`It needs a working up for: ${some(down.map(({ name }) => name))}.`);
}

function afterUp(code: string): Check {
  const run = async (context: Context): Promise<Diagnostic[]> => {
    const found = await findings(context, code);
    if (!hasErrors(found)) await requireSeeded(context);
    return found;
  };
  return { code, live: true, run };
}

/** Not every app has a database that we can read, so such a check is shown as not run and needs no waiver. */
function inDatabase(code: DatabaseCheck): Check {
  const run = async (context: Context): Promise<Diagnostic[]> => {
    const found = await findings(context, code);
    const reason = (await preflight(context)).database.notRun[code];
    const waived = context.evidence.steps.lifecycle.waivers.map((waiver) => waiver.code);
    if (reason && !hasErrors(honourWaivers(found, waived))) throw new NotRun(reason, { optional: true });
    return found;
  };
  return { code, live: true, run };
}

async function hasLoginSkill(context: Context): Promise<Diagnostic[]> {
  const keys = [...new Set((await preflight(context)).scenarios.flatMap(({ credentialKeys }) => credentialKeys))];
  if (keys.length === 0) return requireSeeded(context).then(() => []);
  if (exists(context.root, PATHS.loginSkill)) return [];
  const fix = `Write the steps of the login page here, with the tokens ${some(keys.map((key) => `{{${key}}}`))}.`;
  return [
    error({
      code: 'lifecycle.no-login-skill',
      file: PATHS.loginSkill,
      message: 'auth returns credentials, and nothing says how to use them.',
      fix,
    }),
  ];
}

async function loginWorks(context: Context): Promise<Diagnostic[]> {
  await requireSeeded(context);
  const { root, env, progress } = context;
  const { scenarios } = await preflight(context);
  const { loginObstacle, proveLogin } = await import('../../runner/login-proof.ts');
  const obstacle = loginObstacle(scenarios);
  if (obstacle) throw new NotRun(obstacle);
  const options = { root, env, progress, waived: waivedCodes(root), ...loadRecipes(root) };
  return withLiveApp(context, (app) => proveLogin(app, scenarios, options));
}

/** A waiver opens the gate, but recipes are called validated only if they went up and came down. */
async function stamp(context: Context, checks: CheckResult[]): Promise<void> {
  const result = await preflight(context).catch(() => undefined);
  const failed = checks.filter(
    ({ code, status }) => ['lifecycle.up', 'lifecycle.counts', 'lifecycle.down'].includes(code) && status !== 'passed',
  );
  const isProven = result !== undefined && failed.length === 0;
  const scenarios = result?.scenarios ?? [];
  if (result?.discover) writeJson(context.root, PATHS.discover, result.discover);
  if (isProven) {
    const timings = Object.fromEntries(scenarios.map(({ name, up_ms = 0, down_ms = 0 }) => [name, { up_ms, down_ms }]));
    writeJson(context.root, PATHS.recipes, recipesFile(result.recipes, timings));
  }
  const endpoint = usableSettings(context)?.endpoint;
  if (!endpoint) return;
  const { origin, pathname } = new URL(endpoint);
  writeJson(context.root, PATHS.scenarioValidation, {
    status: isProven ? 'ok' : 'failed',
    preflightPassed: isProven,
    smokeTestPassed: isProven,
    validatedScenarios: scenarios.filter(({ ok }) => ok || isProven).map(({ name }) => name),
    failedScenarios: scenarios.filter(({ ok }) => !ok && !isProven).map(({ name }) => name),
    blockingIssues: failed.map(({ code, reason }) => `${code}: ${reason}`),
    recipePath: PATHS.recipes,
    validationMode: 'endpoint-lifecycle',
    endpointUrl: `${origin}${pathname}`,
  });
}

export const lifecycleGate: Gate = {
  inputs: (context) => [PATHS.scenarios, PATHS.loginSkill, ...factoryFiles(context)],
  stamp,
  stamped: [PATHS.recipes, PATHS.scenarioValidation],
  rerunOnEdit: true,
  checks: [
    { code: 'lifecycle.up', live: true, run: (context) => findings(context, undefined) },
    ...PHASES.map(afterUp),
    ...DATABASE_CHECKS.map(inDatabase),
    { code: 'lifecycle.login-skill', live: true, run: hasLoginSkill },
    { code: 'lifecycle.login', live: true, run: loginWorks },
  ],
};
