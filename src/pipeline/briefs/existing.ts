// What the app has already: a way to start, an end-to-end suite, and services that it calls.
import { PATHS } from '../../../validators/paths.ts';
import { readEnvFile } from '../../app/env-file.ts';
import { composeServices } from '../../app/existing/compose.ts';
import { existingSetup, titlesIn } from '../../app/existing/setup.ts';
import { untestedRoutes } from '../../app/services/keys.ts';
import { unlessStopped } from '../../project/errors.ts';
import { singleLine } from '../../project/text.ts';
import { type Context, oncePerContext, usableSettings } from '../context.ts';
import { some } from '../words.ts';
import { section } from './assignment.ts';

const setupOf = oncePerContext(({ root }) => existingSetup(root));

const SEVERAL = [
  'Where one command does not start it all, `start` is a list, started in order: [{"name": "db", "compose": ["db"], "ready": 5432}, {"name": "api", "run": "…", "cwd": "backend", "env": {"PORT": "8000"}, "ready": "http://localhost:8000/health"}].',
  '`ready` is a port, a URL, {"log": "words"}, or "exit" for a command that ends, such as a migration. `compose` is for services that the app relies on, and not for the app itself.',
  'Set `apiUrl` if the pages call an API on another origin. Set `build` if `start` serves a build. The app must not run in production mode.',
];

const isHarmless = ([name, value]: [string, string]): boolean =>
  /^(true|false)$/i.test(value) || (/(^|_)PORT$/.test(name) && /^\d{2,5}$/.test(value));

/** No agent opens an env file, though its port and its switches say where the app is and what it offers. */
export function envFacts(context: Context): string[] {
  const lines = (usableSettings(context)?.envFiles ?? []).flatMap((file) => {
    // `.env` may be a Python project's virtual environment.
    const shown = Object.entries(unlessStopped(() => readEnvFile(context.root, file)) ?? {}).filter(isHarmless);
    return shown.length > 0
      ? `${file}: ${some(
          shown.map(([name, value]) => `${name}=${value}`),
          40,
        )}`
      : [];
  });
  return section("The ports and switches in the app's env files:", lines);
}

/** For whoever writes config.json. */
export function startFacts(context: Context): string[] {
  const { file, baseUrl, servers, testIdAttribute } = setupOf(context);
  const start = servers.map((server, index) => ({ name: `server-${index + 1}`, ...server }));
  const taken = JSON.stringify({ start: start.length > 0 ? start : undefined, baseUrl, testIdAttribute });
  const services = composeServices(context.root, {}).map(
    ({ name, image, isBuilt, ports }) =>
      `${name}: ${isBuilt ? 'built from the project' : image}, ports ${some([...ports.values()].map(String))}`,
  );
  return [
    ...section(`How ${PATHS.config} starts an app of several processes:`, SEVERAL),
    ...section(`The app's own ${file} gives these settings. Keep them where they hold:`, taken === '{}' ? [] : [taken]),
    ...envFacts(context),
    ...section('Its Compose file has these services:', services),
  ];
}

/** For whoever writes tests. */
export const suiteFacts = oncePerContext((context: Context): string[] => [
  ...section(
    'The app has these end-to-end specs already. Do not repeat what they check, unless a rule of yours needs it:',
    setupOf(context).specs.map((spec) => singleLine(`${spec}: ${titlesIn(context.root, spec).join('; ')}`, 400)),
    60,
    `see ${setupOf(context).file}`,
  ),
  ...section('Write no test that reaches these:', untestedRoutes(context.root)),
]);
