import { signBody } from '@autonoma-ai/sdk';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { createEndpoint, defineFactory } from '../../../templates/factory/endpoint.ts';
import { SECRETS } from '../../support/endpoint.ts';

test("two requests that arrive together do not enter each other's transactions", async () => {
  for (const [name, value] of Object.entries(SECRETS)) vi.stubEnv(name, value);
  onTestFinished(vi.unstubAllEnvs);
  const events = [];
  const Hotel = defineFactory({
    inputSchema: z.object({}),
    // As with a driver that works in the process: it awaits, but never leaves the turn of the event loop.
    async create() {
      events.push('begin');
      for (let query = 0; query < 200; query++) await null;
      events.push('commit');
      return { id: 1 };
    },
    teardown() {},
  });
  const endpoint = createEndpoint({ scopeField: 'testRunId', factories: { Hotel }, auth: () => ({}) });
  const body = JSON.stringify({ action: 'up', create: { Hotel: [{}] } });
  const up = () => endpoint(body, signBody(body, SECRETS.AUTONOMA_SHARED_SECRET));

  expect((await Promise.all([up(), up()])).map(({ status }) => status)).toEqual([200, 200]);
  expect(events).toEqual(['begin', 'commit', 'begin', 'commit']);
});
