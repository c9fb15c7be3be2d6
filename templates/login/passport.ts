// A real Passport session in express-session's store, whatever the strategy.
// Export the options that the app gives to session(), with `store` set: `new session.MemoryStore()` if it had none.
import { createHmac, randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import passport from 'passport';
import { sessionOptions } from '../session';

const DAY = 24 * 60 * 60 * 1000;
const { store, secret } = sessionOptions;
const opened = new Map<string, string[]>();

/** `user` is what the app's strategy passes to `done`. */
export async function sessionOf(user: { id: unknown }) {
  const id = randomUUID();
  const serialized = await new Promise((resolve, reject) =>
    passport.serializeUser(user, (cause: unknown, value: unknown) => (cause ? reject(cause) : resolve(value))),
  );
  const cookie = { originalMaxAge: DAY, maxAge: DAY, expires: new Date(Date.now() + DAY), httpOnly: true, path: '/' };
  const session = { cookie, passport: { user: serialized } };
  await promisify(store.set.bind(store))(id, session);
  opened.set(String(user.id), [...(opened.get(String(user.id)) ?? []), id]);
  const signature = createHmac('sha256', String([secret].flat()[0]))
    .update(id)
    .digest('base64');
  const value = encodeURIComponent(`s:${id}.${signature.replace(/=+$/, '')}`);
  // Or sessionOptions.name, if it has one.
  return { cookies: [{ name: 'connect.sid', value, httpOnly: true }] };
}

/** For the user's teardown. If the store is a table, also delete its rows that name the user: a test may log in anew. */
export async function endSessions(userId: unknown) {
  for (const id of opened.get(String(userId)) ?? []) await promisify(store.destroy.bind(store))(id);
  opened.delete(String(userId));
}
