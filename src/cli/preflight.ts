import { approveHosts } from '../app/hosts.ts';
import { loadSettings } from '../app/settings.ts';
import { withApp } from '../app/with-app.ts';
import { abandoned, cleanUp } from '../factory/journal.ts';
import { runPreflight, type ScenarioResult } from '../factory/preflight.ts';
import { loadRecipes } from '../factory/recipes/load.ts';
import { waivedCodes } from '../pipeline/evidence/waivers.ts';
import type { Command, Invocation, Outcome } from './command.ts';
import { describeLook } from './not-run.ts';
import { LOGIN, tryLogin } from './preflight-login.ts';
import { usageError } from './usage.ts';

export const run: Command = async (invocation) => {
  const { root, env, progress, positionals, flags } = invocation;
  if (typeof flags['allow-host'] === 'string') approveHosts(root, [flags['allow-host']]);
  if (flags.clean) return clean(invocation);
  const settings = loadSettings(root, env);
  const { recipes: all, file } = loadRecipes(root);
  const names = all.map(({ name }) => name);
  const unknown = positionals.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw usageError(`There is no scenario "${unknown}". ${file} has ${names.join(', ')}.`, 'preflight');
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
  if (positionals.length > 0) throw usageError('--clean takes no scenario.', 'preflight');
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
