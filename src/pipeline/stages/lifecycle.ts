import { type Diagnostic, error, hasErrors } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import { DATABASE_CHECKS, type DatabaseCheck, honourWaivers } from '../../app/database/findings.ts';
import { recipesFile } from '../../app/endpoint/recipes/file.ts';
import { loadRecipes } from '../../app/endpoint/recipes/load.ts';
import { scenarios as scenarioData } from '../../artifacts/read.ts';
import { readLogin } from '../../engine/cases.ts';
import { exists, writeJson } from '../../project/files.ts';
import type { Assignment } from '../briefs/assignment.ts';
import { loginFiles, schemaFiles } from '../briefs/reading.ts';
import { type Check, liveCheck, NotApplicable, NotRun } from '../checks/check.ts';
import { withLiveApp } from '../checks/live-app.ts';
import { type Context, oncePerContext, usableSettings } from '../context.ts';
import type { CheckResult } from '../evidence/schema.ts';
import { waivedCodes } from '../evidence/waivers.ts';
import { addressLine, factoryFiles } from '../factories.ts';
import { aliasesWithRoles } from '../people.ts';
import { unprovenSeeding } from '../progress.ts';
import { budgetLine } from '../suite.ts';
import { namesIn, some } from '../words.ts';
import type { StageDefinition } from './definition.ts';
import { scenariosLine } from './scenarios.ts';

const PHASES = ['lifecycle.counts', 'lifecycle.auth', 'lifecycle.isolation', 'lifecycle.down'];

const assignment = (context: Context): Assignment => ({
  id: 'lifecycle',
  goal: ['Prove that every scenario goes up and comes down.', addressLine(context)],
  outputs: [],
  read: [
    PATHS.scenarios,
    PATHS.plan,
    PATHS.audit,
    PATHS.config,
    ...factoryFiles(context),
    ...schemaFiles(context),
    ...loginFiles(context),
  ],
});

/** All the live work of this gate, in one start of the app. Each check reads its part. */
const preflight = oncePerContext(async (context) => {
  const { root, env, progress } = context;
  const loaded = loadRecipes(root);
  const { runPreflight } = await import('../../app/endpoint/preflight.ts');
  const { loginObstacle, proveLogin } = await import('../../engine/login-proof.ts');
  return withLiveApp(context, async (app) => {
    const result = await runPreflight(app, loaded, { root, env, progress });
    const obstacle = loginObstacle(result.scenarios);
    const login = obstacle
      ? Promise.reject(new NotRun(obstacle))
      : proveLogin(app, result.scenarios, {
          root,
          env,
          progress,
          waived: waivedCodes(root),
          users: aliasesWithRoles(loaded.recipes),
          ...loaded,
        });
    // A login that cannot be tried, as with no browser, takes nothing from the other checks.
    await Promise.allSettled([login]);
    return { ...result, recipes: loaded.recipes, login };
  });
});

/** The findings of one phase. What belongs to none of them kept the data from going up. */
async function findings(context: Context, phase: string | undefined): Promise<Diagnostic[]> {
  const { diagnostics, scenarios } = await preflight(context);
  const all = [...diagnostics, ...scenarios.flatMap((scenario) => scenario.diagnostics)];
  return all.filter(({ code }) => [...PHASES, ...DATABASE_CHECKS].find((prefix) => code.startsWith(prefix)) === phase);
}

async function requireSeeded(context: Context): Promise<void> {
  const down = (await preflight(context)).scenarios.filter(({ up_ms }) => up_ms === undefined);
  if (down.length > 0) throw new NotRun(`It needs a working up for: ${some(namesIn(down))}.`);
}

const afterUp = (code: string, label: string): Check =>
  liveCheck(code, label, async (context) => {
    const found = await findings(context, code);
    if (!hasErrors(found)) await requireSeeded(context);
    return found;
  });

/** Not every app has a database that we can read, so such a check is shown as not run and needs no waiver. */
const inDatabase = (code: DatabaseCheck, label: string): Check =>
  liveCheck(code, label, async (context) => {
    const found = await findings(context, code);
    const reason = (await preflight(context)).database.notRun[code];
    const waived = context.evidence.steps.lifecycle.waivers.map((waiver) => waiver.code);
    if (reason && !hasErrors(honourWaivers(found, waived))) throw new NotApplicable(reason);
    return found;
  });

async function hasLoginSkill(context: Context): Promise<Diagnostic[]> {
  const keys = [...new Set((await preflight(context)).scenarios.flatMap(({ credentialKeys }) => credentialKeys))];
  if (keys.length === 0) return requireSeeded(context).then(() => []);
  if (exists(context.root, PATHS.loginSkill)) return [];
  const fix = `Write the steps of the login page here, with the tokens ${some(keys.map((key) => `{{${key}}}`))}.`;
  const message = 'auth returns credentials, and nothing says how to use them.';
  return [error({ code: 'lifecycle.no-login-skill', file: PATHS.loginSkill, message, fix })];
}

/** Whether the skill's tokens fit the user's record is seen when it is played. */
async function everyRoleCanLogIn(context: Context): Promise<Diagnostic[]> {
  if (!scenarioData.read(context).value?.recipes.some(({ people }) => people)) return [];
  await requireSeeded(context);
  if (readLogin(context.root)) return [];
  const { recipes, scenarios } = await preflight(context);
  const wanted = aliasesWithRoles(recipes);
  const fix = `Give its factory a logIn, with the endpoint file that \`test-planner template core\` prints. Or write ${PATHS.loginSkill}, with the record's fields as tokens.`;
  return scenarios.flatMap(({ name, users }) =>
    (wanted[name] ?? []).flatMap((alias) => {
      const message = `In "${name}": "${alias}" has a role, and up returned no login for it in auth.users.`;
      return users.includes(alias)
        ? []
        : error({ code: 'lifecycle.no-user-login', file: PATHS.scenarios, message, fix });
    }),
  );
}

async function loginWorks(context: Context): Promise<Diagnostic[]> {
  await requireSeeded(context);
  return (await preflight(context)).login;
}

/** A waiver opens the gate, but recipes are called validated only if they went up and came down. */
async function stamp(context: Context, checks: CheckResult[]): Promise<void> {
  const result = await preflight(context).catch(() => undefined);
  const failed = unprovenSeeding({ checks });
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

export const lifecycleStage: StageDefinition = {
  assignments: (context) => [assignment(context)],
  inputs: (context) => [PATHS.scenarios, PATHS.loginSkill, ...factoryFiles(context)],
  stamp,
  stamped: [PATHS.recipes, PATHS.scenarioValidation],
  checks: [
    liveCheck('lifecycle.up', 'Each scenario can be seeded', (context) => findings(context, undefined)),
    afterUp('lifecycle.counts', 'It makes as many records as it lists'),
    afterUp('lifecycle.auth', 'It gives a way to log in'),
    afterUp('lifecycle.isolation', 'Two instances can live at once'),
    afterUp('lifecycle.down', 'Teardown can be repeated'),
    inDatabase('lifecycle.cleanup', 'Nothing is left in the database'),
    inDatabase('lifecycle.stored', 'The records reach the database'),
    inDatabase('lifecycle.dependents', 'Dependent records appear'),
    liveCheck('lifecycle.login-skill', 'Credentials come with steps to log in', hasLoginSkill),
    liveCheck('lifecycle.users', 'Each user with a role has a way to log in', everyRoleCanLogIn),
    liveCheck('lifecycle.login', 'The login works in a browser', loginWorks),
  ],
  toRead: PATHS.scenarioValidation,
  summary: (context) => [scenariosLine(context), budgetLine(context)],
};
