// A real Auth.js (NextAuth) session, whatever the provider. Keep the function for the app's strategy: that is
// session.strategy, or else "database" with an adapter and "jwt" without one.
// Where only the adapter creates users, the User factory calls its createUser, on an adapter built as the app builds it.
import { randomUUID } from 'node:crypto';
import type { Adapter } from '@auth/core/adapters';
// In Next.js, import from 'next-auth/jwt' and 'next-auth/adapters'.
import { encode } from '@auth/core/jwt';

// next-auth 4 calls it 'next-auth.session-token'. Under https it begins with '__Secure-'. The app's `cookies` may rename it.
const COOKIE = 'authjs.session-token';
const DAY = 24 * 60 * 60 * 1000;

/** `token` is what the app's `jwt` callback returns at sign-in: sub, name and email, and its own fields, such as id. */
export async function jwtSessionOf(token: { sub: string } & Record<string, unknown>) {
  // The app's own secret. SvelteKit has it in $env/dynamic/private.
  const secret = process.env.AUTH_SECRET ?? process.env.NEXTAUTH_SECRET;
  if (!secret) throw new Error('Auth.js has no secret: set AUTH_SECRET for the app.');
  // With next-auth 4, leave the salt out.
  const value = await encode({ token, secret, salt: COOKIE });
  return { cookies: [{ name: COOKIE, value, httpOnly: true }] };
}

/** The user's teardown must remove the session's row too, if the schema does not cascade. */
export async function databaseSessionOf(adapter: Adapter, userId: string) {
  const sessionToken = randomUUID();
  await adapter.createSession?.({ sessionToken, userId, expires: new Date(Date.now() + 30 * DAY) });
  return { cookies: [{ name: COOKIE, value: sessionToken, httpOnly: true }] };
}
