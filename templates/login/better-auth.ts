// A real Better Auth session, whatever the sign-in method. Import the app's own instance.
// The User factory calls auth.api.signUpEmail({ body }), or (await auth.$context).internalAdapter.createUser(...) where
// the app has no passwords. Its teardown calls removeUser. A plugin's records have calls under auth.api too.
import { createHmac } from 'node:crypto';
import { auth } from '../auth';

export async function sessionOf(userId: string) {
  const { internalAdapter, authCookies, secret } = await auth.$context;
  // A third argument sets further columns of the session, such as activeOrganizationId.
  const { token } = await internalAdapter.createSession(userId);
  const signature = createHmac('sha256', secret).update(token).digest('base64');
  const value = encodeURIComponent(`${token}.${signature}`);
  return { cookies: [{ name: authCookies.sessionToken.name, value, httpOnly: true }] };
}

/** With the user's sessions and accounts. */
export async function removeUser(userId: string) {
  const { internalAdapter } = await auth.$context;
  if (await internalAdapter.findUserById(userId)) await internalAdapter.deleteUser(userId);
}
