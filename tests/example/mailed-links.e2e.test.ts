import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { PASSWORD, useApp } from './running-app.ts';

const { query, visit, signUp, mailbox, app } = useApp();
const GUEST = { name: 'Bo', password: PASSWORD };

async function invite(owner, role = 'agent', email = `${randomUUID()}@example.com`) {
  expect((await owner.post('/invitations', { email, role })).flash).toBe('Invitation sent.');
  return { email, ...(await mailbox().next()) };
}

async function askForReset(email) {
  await visit().post('/forgot-password', { email });
  return mailbox().next();
}

test('an invitation makes one account, with the address and role that the owner chose', async () => {
  const owner = await signUp();
  const { email, to, subject, path } = await invite(owner);
  expect([to, subject]).toEqual([[email], 'Join Acme on Helpdesk']);
  expect(JSON.stringify(await query('select * from invitations'))).not.toContain(path.split('/').at(-1));

  const guest = visit();
  expect((await guest.post(path, { ...GUEST, password: 'short' })).status).toBe(422);
  const joined = await guest.post(path, { ...GUEST, role: 'owner', email: 'other@example.com' });
  expect(joined.flash).toBe('Welcome to the team.');
  expect(await query('select role, workspace_id from users where email = ?', email)).toMatchObject([
    { role: 'agent', workspace_id: owner.workspaceId },
  ]);
  expect((await visit().post(path, GUEST)).status).toBe(410);
  expect((await guest.post('/invitations', { email: 'cy@example.com', role: 'owner' })).status).toBe(403);
});

test('an invitation that was replaced, has expired or was withdrawn opens nothing', async () => {
  const owner = await signUp();
  const statusOf = async ({ path }) => (await visit().get(path)).status;
  const first = await invite(owner);
  const second = await invite(owner, 'owner', first.email.toUpperCase());
  expect([await statusOf(first), await statusOf(second)]).toEqual([410, 200]);

  await query('update invitations set expires_at = ? where email = ?', Date.now(), first.email);
  expect((await visit().post(second.path, GUEST)).status).toBe(410);
  expect((await owner.get('/invitations')).html).toContain('<td>Owner</td><td>Expired');

  const third = await invite(owner, 'agent', first.email);
  await owner.post(`/invitations/${await owner.idOf('invitations')}/delete`);
  expect(await statusOf(third)).toBe(410);
});

test('an address that has an account can neither be invited nor join', async () => {
  const owner = await signUp();
  const taken = ['An account with this email already exists.'];
  expect((await owner.post('/invitations', { email: owner.email, role: 'agent' })).alerts).toEqual(taken);
  const { email, path } = await invite(owner);
  await visit().post('/signup', { ...GUEST, email, workspaceName: 'Globex' });
  expect((await visit().post(path, GUEST)).alerts).toEqual(taken);
});

test('a reset changes the password, and ends the links and logins of that account alone', async () => {
  const [owner, other] = [await signUp(), await signUp()];
  const [earlier, { to, path }] = [await askForReset(owner.email), await askForReset(owner.email.toUpperCase())];
  expect(to).toEqual([owner.email]);
  expect(JSON.stringify(await query('select * from password_resets'))).not.toContain(path.split('/').at(-1));
  expect((await visit().post(path, { password: 'short' })).status).toBe(422);
  expect((await visit().post(path, { password: 'another horse' })).flash).toBe('Your password has been changed.');

  for (const used of [path, earlier.path]) expect((await visit().post(used, GUEST)).status).toBe(410);
  expect([(await owner.get('/')).path, (await other.get('/')).path]).toEqual(['/login', '/']);
  const logIn = async (password) => (await visit().post('/login', { email: owner.email, password })).path;
  expect([await logIn(PASSWORD), await logIn('another horse')]).toEqual(['/login', '/']);
});

test('an unknown address gets the same answer and no mail, and an old link is refused', async () => {
  const { id, email } = await signUp();
  const unknown = await visit().post('/forgot-password', { email: 'nobody@example.com' });
  expect(await visit().post('/forgot-password', { email })).toEqual(unknown);
  const { to, path } = await mailbox().next();
  expect(to).toEqual([email]);
  await query('update password_resets set expires_at = ? where user_id = ?', Date.now(), id);
  expect((await visit().post(path, GUEST)).status).toBe(410);
});

// The last test, since it ends the mailbox.
test('with no relay the mail is logged as not sent, and the app goes on', async () => {
  const owner = await signUp();
  await mailbox().close();
  const logged = once(app().child.stderr, 'data');
  await owner.post('/invitations', { email: 'bo@example.com', role: 'agent' });
  expect(String(await logged)).toContain('to bo@example.com was not sent');
  expect((await owner.get('/invitations')).html).toContain('bo@example.com');
});
