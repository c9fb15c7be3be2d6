import { existsSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished } from 'vitest';
import { freePort } from '../../src/app/free-port.ts';
import { isRunning, processMark } from '../../src/project/processes.ts';
import { cleanEnv, makeProject } from './project.ts';

export const ENDPOINT_SERVER = join(import.meta.dirname, 'endpoint-server.mjs');

export const SECRETS = {
  AUTONOMA_SHARED_SECRET: 'shared-secret-of-the-test',
  AUTONOMA_SIGNING_SECRET: 'signing-secret-of-the-test',
};

const people = (count) =>
  Array.from({ length: count }, (_, n) => `    - email: "p${n}+{{testRunId}}@fern.test"\n      shopId: { _ref: shop }`);
const shopWith = (count) => ['  Shop:\n    - _alias: shop\n      name: Fern\n  User:', ...people(count)].join('\n');

/** A scenarios.md. Each value is the YAML under that scenario's `create`; the first starts on line 7. */
export function scenariosWith(given = {}) {
  const blocks = Object.entries({ standard: shopWith(2), empty: shopWith(1), large: shopWith(5), ...given }).map(
    ([name, create]) =>
      `\`\`\`yaml\nscenario: ${name}\ndescription: A shop and its people\ncreate:\n${create}\n\`\`\`\n`,
  );
  return ['# Scenarios\n', ...blocks].join('\n');
}

export const SCENARIOS = scenariosWith();

export { freePort };

/** An app that a test serves in its own process, as the pipeline sees one that it did not start. */
export const appAt = (baseUrl) => ({
  baseUrl,
  endpoint: `${baseUrl}/api/autonoma`,
  sharedSecret: SECRETS.AUTONOMA_SHARED_SECRET,
  signal: new AbortController().signal,
  followLog: () => () => [],
});

export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 25 });
export const isAlive = (pid) => isRunning(processMark(pid));

/** A project whose `start` runs endpoint-server.mjs, which lists the faults. `config` is merged into config.json. */
export async function makeShopProject({ faults = [], config = {}, files = {} } = {}) {
  const port = await freePort();
  const baseUrl = `http://127.0.0.1:${port}`;
  const start = `node "${ENDPOINT_SERVER}" ${port}`;
  const project = makeProject({
    'autonoma/config.json': { start, baseUrl, ...config },
    'autonoma/scenarios.md': SCENARIOS,
    'faults.json': faults,
    ...files,
  });
  const readOr = (file, fallback) => (existsSync(project.path(file)) ? project.read(file) : fallback);
  const events = () => readOr('events.log', '').split('\n').filter(Boolean);
  const pids = () => events().flatMap((event) => /^(?:start|worker) (\d+)/.exec(event)?.slice(1).map(Number) ?? []);
  const seeds = project.path('autonoma/.local/seeds');
  return {
    ...project,
    port,
    baseUrl,
    start,
    events,
    pids,
    count: (name) => events().filter((event) => event.startsWith(name)).length,
    running: () => pids().filter(isAlive),
    rows: () => JSON.parse(readOr('rows.json', '[]')),
    journal: () => (existsSync(seeds) ? readdirSync(seeds).map((name) => join(seeds, name)) : []),
    setFaults(...names) {
      project.write({ 'faults.tmp': names });
      renameSync(project.path('faults.tmp'), project.path('faults.json'));
    },
    /** Starts the app as its developer would, until the test ends. */
    async startByHand(env = SECRETS) {
      const options = { cwd: project.root, env: cleanEnv(env), extendEnv: false, reject: false };
      const server = execa(process.execPath, [ENDPOINT_SERVER, String(port)], options);
      onTestFinished(async () => {
        server.kill('SIGKILL');
        await server;
      });
      await eventually(() => fetch(baseUrl).then(({ status }) => status)).toBe(200);
    },
  };
}
