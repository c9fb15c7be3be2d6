import { loadSettings } from '../app/settings.ts';
import { withApp } from '../app/with-app.ts';
import { abandoned, cleanUp } from '../factory/journal.ts';
import { runPreflight, type ScenarioResult } from '../factory/preflight.ts';
import { loadRecipes } from '../factory/recipes/load.ts';
import type { Command, Invocation, Outcome } from './command.ts';
import { usageError } from './usage.ts';

const NOT_RUN = 'Not checked: the database was not inspected, and the login was not tried in a browser.';

export const run: Command = async (invocation) => {
  const { root, env, progress, positionals, flags } = invocation;
  if (flags.clean) return clean(invocation);
  const settings = loadSettings(root, env);
  const { recipes: all, file } = loadRecipes(root);
  const names = all.map(({ name }) => name);
  const unknown = positionals.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw usageError(`There is no scenario "${unknown}". ${file} has ${names.join(', ')}.`, 'preflight');
  const recipes = all.filter(({ name }) => positionals.length === 0 || positionals.includes(name));

  const { diagnostics, scenarios } = await withApp(settings, { env, progress }, (app) =>
    runPreflight(app, { recipes, file }, { root, progress }),
  );
  return {
    diagnostics: [...diagnostics, ...scenarios.flatMap((scenario) => scenario.diagnostics)],
    fields: {
      scenarios: scenarios.map(({ diagnostics: _, ...summary }) => summary),
      notRun: ['lifecycle.cleanup', 'lifecycle.login'],
    },
    text: [...scenarios.map(describe), NOT_RUN].join('\n'),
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
