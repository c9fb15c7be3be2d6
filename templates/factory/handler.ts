// Test data for this app. Each factory calls the code that the app itself uses to create that model.
import { z } from 'zod';
import { addGuest, openHotel, removeGuest, removeHotel, removeReview, removeSignUps, startSession } from '../services';
import { createEndpoint, defineFactory } from './endpoint';

export const endpoint = createEndpoint({
  // The column that names a tenant. An app with no tenants gives 'testRunId'.
  scopeField: 'hotelId',
  factories: {
    Hotel: defineFactory({
      inputSchema: z.object({ name: z.string(), ownerEmail: z.string() }).strict(),
      async create(data, { testRunId }) {
        const { hotel, owner } = await openHotel(data);
        // This is sent to the caller, and is all that teardown gets: no hash, password or token.
        // It needs an id. For a row of a join table, join its keys into one.
        return { id: hotel.id, ownerId: owner.id, testRunId };
      },
      async teardown({ id, testRunId }) {
        // Everything in the hotel, whoever made it, and then the people whom a test signed up outside it.
        await removeHotel(id);
        await removeSignUps(testRunId);
      },
      // The owner has no record of their own, so tests know them by the hotel's alias. A test starts with the first login.
      logIn: ({ ownerId }) => sessionOf(ownerId),
    }),
    Guest: defineFactory({
      // A _ref arrives as the id, in the id's own type.
      inputSchema: z.object({ hotelId: z.number(), email: z.string(), note: z.string().optional() }).strict(),
      create: async (data) => ({ id: (await addGuest(data)).id }),
      teardown: ({ id }) => removeGuest(id),
      // It also gets the input and { callRoute }, for an app whose session only its login route can give.
      // Return nothing for a barred user.
      logIn: ({ id }) => sessionOf(id),
    }),
    Review: defineFactory({
      inputSchema: z.object({ guestId: z.number(), text: z.string() }).strict(),
      // The app creates a review inline in a route, so the factory sends the request that the guest would send.
      // `user` is a record of this run, logged in by its own logIn. The other options are json or form, and headers.
      // The reply has status, location, text, json and cookies. If it does not tell the id, read the new row.
      async create({ guestId, text }, { callRoute }) {
        const reply = await callRoute(`POST /api/guests/${guestId}/reviews`, {
          user: ['Guest', guestId],
          json: { text },
        });
        return { id: Number(reply.json.id) };
      },
      teardown: ({ id }) => removeReview(id),
    }),
  },
});

async function sessionOf(userId: number) {
  const session = await startSession(userId);
  return { cookies: [{ name: 'session', value: session.token, httpOnly: true }] };
}
