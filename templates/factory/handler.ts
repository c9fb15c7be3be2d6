// Test data for this app. Each factory calls the code that the app itself uses to create that model.
import { z } from 'zod';
import { addGuest, openHotel, removeGuest, removeHotel, removeSignUps, startSession } from '../services';
import { createEndpoint, defineFactory } from './endpoint';

export const endpoint = createEndpoint({
  // The column that names a tenant. An app with no tenants gives 'testRunId'.
  scopeField: 'hotelId',
  factories: {
    Hotel: defineFactory({
      inputSchema: z.object({ name: z.string(), ownerEmail: z.string() }).strict(),
      async create(data, { testRunId }) {
        const { hotel, owner } = await openHotel(data);
        // This is sent to the caller, and is all that teardown and auth get: no hash, password or token.
        // It needs an id. For a row of a join table, join its keys into one.
        return { id: hotel.id, ownerId: owner.id, testRunId };
      },
      async teardown({ id, testRunId }) {
        // Everything in the hotel, whoever made it, and then the people whom a test signed up outside it.
        await removeHotel(id);
        await removeSignUps(testRunId);
      },
    }),
    Guest: defineFactory({
      // A _ref arrives as the id, in the id's own type.
      inputSchema: z.object({ hotelId: z.number(), email: z.string(), note: z.string().optional() }).strict(),
      create: async (data) => ({ id: (await addGuest(data)).id }),
      teardown: ({ id }) => removeGuest(id),
    }),
  },
  // The first argument is null unless a model is called User.
  // To return credentials instead, let create note the password in a Map by id, and teardown delete it.
  async auth(_user, { refs }) {
    const session = await startSession(Number(refs.Hotel?.[0]?.ownerId));
    return { cookies: [{ name: 'session', value: session.token, httpOnly: true }] };
  },
});
