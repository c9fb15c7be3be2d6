import { signBody } from '@autonoma-ai/sdk';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { createEndpoint, defineFactory } from '../../../../templates/factory/endpoint.ts';
import { SECRETS } from '../../../support/endpoint.ts';

function endpointWith(options) {
  for (const [name, value] of Object.entries(SECRETS)) vi.stubEnv(name, value);
  onTestFinished(vi.unstubAllEnvs);
  const endpoint = createEndpoint({ scopeField: 'testRunId', ...options });
  return async (request) => {
    const body = JSON.stringify(request);
    const { status, json } = await endpoint(body, signBody(body, SECRETS.AUTONOMA_SHARED_SECRET));
    return { status, ...JSON.parse(json) };
  };
}

const people = (more = {}) =>
  defineFactory({
    inputSchema: z.object({ name: z.string(), boss: z.string().optional() }).strict(),
    create: ({ name }) => ({ id: name }),
    teardown() {},
    logIn: ({ id }, { name }) => (name === 'barred' ? undefined : { headers: { who: id } }),
    ...more,
  });
const as = (who) => ({ headers: { who } });
const up = (...User) => ({ action: 'up', create: { User } });

test('each login stands under the alias of its own record, though the SDK makes them in another order', async () => {
  const send = endpointWith({ factories: { User: people() } });
  const { auth } = await send(
    up(
      { _alias: 'agent', name: 'bo', boss: { _ref: 'owner-run-1' } },
      { _alias: 'owner-run-1', name: 'ana' },
      { name: 'nameless' },
      { _alias: 'gone', name: 'barred' },
    ),
  );
  expect(auth).toEqual({ ...as('ana'), users: { 'owner-run-1': as('ana'), agent: as('bo') } });
});

test('a long series opens ten sessions, and whoever is named after it still gets one', async () => {
  const send = endpointWith({ factories: { User: people() } });
  const series = Array.from({ length: 200 }, (_, n) => ({ _alias: `agent-${n + 1}`, name: `a${n}` }));
  const { auth } = await send(up(...series, { _alias: 'viewer', name: 'vi' }));
  expect(Object.keys(auth.users)).toEqual([...series.slice(0, 10).map(({ _alias }) => _alias), 'viewer']);
});

test('a handler with an auth callback and no logIn answers only what the callback gives', async () => {
  const send = endpointWith({ factories: { User: people({ logIn: undefined }) }, auth: ({ id }) => as(id) });
  expect((await send(up({ _alias: 'owner', name: 'ana' }))).auth).toEqual(as('ana'));
});

test.each(['logIn', 'backdate'])('when %s throws, every record is removed', async (part) => {
  const removed = [];
  const failing = { backdate() {}, [part]: () => Promise.reject(new Error('No.')) };
  const send = endpointWith({ factories: { User: people({ ...failing, teardown: ({ id }) => removed.push(id) }) } });
  const answer = await send(up({ _alias: 'a', name: 'ana', _age: '1 day' }, { name: 'bo' }));
  expect(answer).toMatchObject({ status: 500, error: 'No.' });
  expect(removed).toEqual(['bo', 'ana']);
});

test('_age reaches backdate, and only a factory that has one lists and takes it', async () => {
  const moved = [];
  const User = people({ backdate: ({ id }, milliseconds) => moved.push([id, milliseconds]) });
  const send = endpointWith({ factories: { User, Guest: people() } });
  await send(up({ name: 'ana', _age: '3 days' }, { name: 'bo' }, { name: 'cy', _age: '1 minute' }));
  expect(moved).toEqual([
    ['ana', 259_200_000],
    ['cy', 60_000],
  ]);

  const { schema } = await send({ action: 'discover' });
  expect(schema.models.map(({ fields }) => fields.map(({ name }) => name).join())).toEqual([
    'id,name,boss,_age',
    'id,name,boss',
  ]);
  expect((await send(up({ name: 'ana', _age: 'old' }))).error).toMatch(/must be like "3 days"/);
  expect((await send({ action: 'up', create: { Guest: [{ name: 'g', _age: '1 day' }] } })).error).toMatch(
    /no backdate/,
  );
});

test("two requests that arrive together do not enter each other's transactions", async () => {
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
  const send = endpointWith({ factories: { Hotel } });
  const seed = () => send({ action: 'up', create: { Hotel: [{}] } });

  expect((await Promise.all([seed(), seed()])).map(({ status }) => status)).toEqual([200, 200]);
  expect(events).toEqual(['begin', 'commit', 'begin', 'commit']);
});
