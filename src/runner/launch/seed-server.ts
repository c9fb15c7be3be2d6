// Workers ask this process for their data. So the signing secret stays here, and a worker that dies leaves no rows.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { idsOf } from '../../../templates/e2e/ids.ts';
import { type Diagnostic, error, hasErrors } from '../../../validators/diagnostic.ts';
import { PATHS } from '../../../validators/paths.ts';
import type { RunningApp } from '../../app/with-app.ts';
import { authKinds } from '../../factory/auth.ts';
import type { LoadedRecipes } from '../../factory/recipes/load.ts';
import { type Seed, withSeed } from '../../factory/seed.ts';
import { CannotRun } from '../../project/errors.ts';

export type Lease = Pick<Seed, 'testRunId' | 'auth' | 'values' | 'refs'>;
export type SeedRequest = { up: string; logsIn: boolean } | { down: string };

interface Options extends LoadedRecipes {
  root: string;
  hasLoginSkill: boolean;
  /** A failed `up` or `down`, after which no test can be trusted. */
  onFault: (cause: unknown) => void;
}

const noLoginSkill = (keys: string[]): Diagnostic =>
  error({
    code: 'lifecycle.login.no-skill',
    file: PATHS.loginSkill,
    message: 'up answers with credentials, and this file has no steps that can be played to log in with them.',
    fix: `Write it in the step language with ${keys.map((key) => `{{${key}}}`).join(' and ')}, and run \`test-planner validate\`.`,
  });

/** `close` removes whatever is still seeded. */
export async function serveSeeds(
  app: RunningApp,
  { root, recipes, file, hasLoginSkill, onFault }: Options,
): Promise<{ url: string; close: () => Promise<void> }> {
  const path = `/${randomUUID()}`;
  const releases = new Map<string, () => Promise<void>>();
  const seedings: Promise<void>[] = [];
  let isClosing = false;

  function up(scenario: string, logsIn: boolean): Promise<Lease | undefined> {
    const recipe = recipes.find(({ name }) => name === scenario);
    if (!recipe || isClosing) return Promise.resolve(undefined);
    return new Promise((grant) => {
      const hold = ({ testRunId, auth, values, refs }: Seed): Promise<void> | undefined => {
        if (logsIn && !hasLoginSkill && authKinds(auth).join() === 'credentials') {
          throw new CannotRun([noLoginSkill(Object.keys(auth.credentials ?? {}))]);
        }
        if (isClosing) return undefined;
        return new Promise((release) => {
          releases.set(testRunId, () => {
            releases.delete(testRunId);
            release();
            return seeding;
          });
          grant({ testRunId, auth, values: { ...idsOf(recipe.create, refs), ...values }, refs });
        });
      };
      const seeding: Promise<void> = withSeed(app, { root, recipe, file }, hold)
        .then(({ diagnostics }) => {
          if (hasErrors(diagnostics)) throw new CannotRun(diagnostics);
        })
        .catch(onFault)
        .finally(() => grant(undefined));
      seedings.push(seeding);
    });
  }

  const server = createServer(async (request, response) => {
    const asked = request.url === path ? ((await json(request).catch(() => {})) as SeedRequest | undefined) : undefined;
    if (!asked) return response.writeHead(404).end();
    const lease = 'up' in asked ? await up(asked.up, asked.logsIn) : await releases.get(asked.down)?.();
    return response.end(JSON.stringify(lease ?? null));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    async close() {
      isClosing = true;
      server.close().closeAllConnections();
      for (const release of [...releases.values()]) void release();
      await Promise.all(seedings);
    },
  };
}
