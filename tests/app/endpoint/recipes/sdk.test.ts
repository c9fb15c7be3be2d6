import { createHmac } from 'node:crypto';
import { defineFactory, handleRequest } from '@autonoma-ai/sdk';
import { expect, it } from 'vitest';
import * as z from 'zod';
import { resolveRecipe } from '../../../../src/app/endpoint/recipes/resolve.ts';
import { bodyWith, compiled, FILE, SHOP, written } from '../../../support/scenarios.ts';

const SCHEMAS = {
  Shop: z.strictObject({ name: z.string(), ownerEmail: z.email().optional(), seats: z.number().optional() }),
  Order: z.strictObject({ note: z.string(), status: z.enum(['open', 'paid']), daysAgo: z.int(), shopId: z.int() }),
};

/** The real SDK over a store that, like a database, keeps a shop while it has orders. */
function makeEndpoint() {
  const rows = new Map();
  let lastId = 0;
  const factory = (inputSchema) =>
    defineFactory({
      inputSchema,
      create: (data) => rows.set(++lastId, { id: lastId, ...data }).get(lastId),
      teardown({ id }) {
        if ([...rows.values()].some(({ shopId }) => shopId === id)) throw new Error('The shop still has orders.');
        rows.delete(id);
      },
    });
  const factories = { Shop: factory(SCHEMAS.Shop), Order: factory(SCHEMAS.Order) };
  const config = {
    scopeField: 'shopId',
    sharedSecret: 'shared',
    signingSecret: 'signing',
    factories,
    auth: () => ({}),
  };
  function send(request) {
    const body = JSON.stringify(request);
    const signature = createHmac('sha256', config.sharedSecret).update(body).digest('hex');
    return handleRequest(config, { body, headers: { 'x-signature': signature } });
  }
  return { rows, send };
}

async function upAndDown(recipe) {
  const { rows, send } = makeEndpoint();
  const { create, values } = (await resolveRecipe(recipe, 'run-1', FILE)).value;
  const up = await send({ action: 'up', testRunId: 'run-1', create });
  expect(up).toMatchObject({ status: 200 });
  expect(rows.size).toBe(Object.values(recipe.create).flat().length);
  expect(await send({ action: 'down', refsToken: up.body.refsToken })).toMatchObject({ status: 200 });
  expect(rows.size).toBe(0);
  return { refs: up.body.refs, values };
}

it('seeds and removes every compiled recipe', async () => {
  const [standard, ...others] = await Promise.all(written(SHOP).value.recipes.map(upAndDown));
  expect(standard.refs.Shop).toEqual([{ id: 1, name: 'Fern', ownerEmail: 'ana+run-1@fern.test', seats: 3 }]);
  expect(standard.refs.Order.at(-1)).toMatchObject({
    note: `Order 30 for ${standard.values.buyer}`,
    daysAgo: 58,
    shopId: 1,
  });
  expect(others.map(({ values }) => values)).toEqual(
    Array(2).fill({ testRunId: 'run-1', shortId: 'run-1', testRunShortId: '4e65d3fb' }),
  );
});

it('removes children that were given no alias before their parent, and stores no run id', async () => {
  const { refs } = await upAndDown(
    compiled(
      bodyWith(`
create:
  Shop: [{_alias: shop, name: Fern}]
  Order: [{_repeat: 3, note: "{n}", status: open, daysAgo: 0, shopId: {_ref: shop}}]`),
    ),
  );
  expect(JSON.stringify(refs)).not.toContain('run-1');
});
