import { type Diagnostic, hasErrors } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { type CheckFindings, honourWaivers } from '../app/database/findings.ts';
import { abandoned, cleanUp } from '../app/endpoint/journal.ts';
import { runPreflight, type ScenarioResult } from '../app/endpoint/preflight.ts';
import { loadRecipes } from '../app/endpoint/recipes/load.ts';
import { approveHosts } from '../app/hosts.ts';
import { loadSettings } from '../app/settings.ts';
import { type RunningApp, withApp } from '../app/with-app.ts';
import type { LoginOptions } from '../engine/login.ts';
import { loginObstacle, proveLogin } from '../engine/login-proof.ts';
import { waivedCodes } from '../pipeline/evidence/waivers.ts';
import { aliasesWithRoles } from '../pipeline/people.ts';
import { readConfig } from '../project/config.ts';
import { CannotRun } from '../project/errors.ts';
import { exists } from '../project/files.ts';
import { type Command, type Invocation, type Outcome, UsageError } from './command.ts';
import { describeLook } from './not-run.ts';

export const run: Command = async (invocation) => {
  const { root, env, progress, positionals, flags } = invocation;
  if (typeof flags['allow-host'] === 'string') approveHosts(root, [flags['allow-host']]);
  if (flags.clean) return clean(invocation);
  const settings = loadSettings(root, env);
  const { recipes: all, file } = loadRecipes(root);
  const names = all.map(({ name }) => name);
  const unknown = positionals.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new UsageError(`There is no scenario "${unknown}". ${file} has ${names.join(', ')}.`);
  const recipes = all.filter(({ name }) => positionals.length === 0 || positionals.includes(name));

  const options = { root, env, progress, waived: waivedCodes(root) };
  const { diagnostics, scenarios, database, login } = await withApp(settings, { env, progress }, async (app) => {
    const result = await runPreflight(app, { recipes, file }, options);
    return { ...result, login: await tryLogin(app, result.scenarios, { ...options, recipes, file }) };
  });
  const looked = describeLook(database.name, { ...database.notRun, ...(login.notRun && { [LOGIN]: login.notRun }) });
  const worked = login.notRun || login.diagnostics.length > 0 ? [] : ['The login works in a browser.'];
  return {
    diagnostics: [...diagnostics, ...scenarios.flatMap((scenario) => scenario.diagnostics), ...login.diagnostics],
    fields: { scenarios: scenarios.map(({ diagnostics: _, ...summary }) => summary), ...looked.fields },
    text: [...scenarios.map(describe), ...worked, ...looked.lines].join('\n'),
  };
};

function describe({ name, ok, up_ms, down_ms, records, auth, diagnostics }: ScenarioResult): string {
  if (up_ms === undefined) return diagnostics.length > 0 ? `failed   ${name}` : `not run  ${name}`;
  const facts = `${records} record(s), up ${up_ms} ms, down ${down_ms} ms, auth: ${auth.join(' and ') || 'none'}`;
  return `${ok ? 'ok     ' : 'failed '}  ${name}: ${facts}`;
}

async function clean({ root, env, progress, positionals }: Invocation): Promise<Outcome> {
  if (positionals.length > 0) throw new UsageError('--clean takes no scenario.');
  if (abandoned(root).length === 0)
    return { fields: { removed: 0, left: 0 }, text: 'No earlier run has left data on record.' };
  const { removed, diagnostics } = await withApp(loadSettings(root, env), { env, progress }, (app) =>
    cleanUp(app, root),
  );
  const left = abandoned(root).length;
  return {
    ok: diagnostics.length === 0,
    diagnostics,
    fields: { removed, left },
    text: `Removed the data of ${removed} earlier seeding(s); ${left} still on record.`,
  };
}

const LOGIN = 'lifecycle.login';

const NO_PAGE = `Set "privatePage" in ${PATHS.config} to a path that needs a login.`;
const NO_BROWSER = ['browser.missing', 'browser.no-playwright'];

/** As the gate of step 5 does. A scenario whose login fails is marked in `scenarios`. */
async function tryLogin(
  app: RunningApp,
  scenarios: ScenarioResult[],
  options: LoginOptions & { waived: string[] },
): Promise<CheckFindings> {
  const { root, waived } = options;
  // The gate insists on a private page, so a project with a run is told now.
  const hasNoPage = !readConfig(root).privatePage && !exists(root, PATHS.evidence);
  const notRun = hasNoPage ? NO_PAGE : loginObstacle(scenarios);
  if (notRun) return { diagnostics: [], notRun };

  const judged = (findings: Diagnostic[]): Diagnostic[] => honourWaivers(findings, waived, [LOGIN]);
  const onScenario = (name: string, findings: Diagnostic[]): void => {
    for (const scenario of scenarios) if (scenario.name === name && hasErrors(judged(findings))) scenario.ok = false;
  };
  try {
    return {
      diagnostics: judged(
        await proveLogin(app, scenarios, { ...options, users: aliasesWithRoles(options.recipes), onScenario }),
      ),
    };
  } catch (cause) {
    if (!(cause instanceof CannotRun)) throw cause;
    const [first] = cause.diagnostics;
    if (first && NO_BROWSER.includes(first.code)) return { diagnostics: [], notRun: `${first.message} ${first.fix}` };
    cause.diagnostics.push(...scenarios.flatMap(({ diagnostics }) => diagnostics));
    throw cause;
  }
}
