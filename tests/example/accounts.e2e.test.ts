import { expect, test } from 'vitest';
import { PASSWORD, useApp } from './running-app.ts';

const { query, visit, signUp } = useApp();

test.each(['/', '/tickets', '/tickets/1', '/customers', '/labels', '/settings', '/invitations'])(
  '%s needs a login',
  async (path) => {
    expect((await visit().get(path)).path).toBe('/login');
  },
);

test('logging out ends the session, and only the right password starts another', async () => {
  const owner = await signUp();
  const token = owner.cookies.get('helpdesk_session');
  await owner.post('/logout');
  owner.cookies.set('helpdesk_session', token);
  expect((await owner.get('/')).path).toBe('/login');
  expect((await owner.post('/login', { email: owner.email, password: 'wrong' })).alerts).toEqual([
    'Incorrect email or password.',
  ]);
  expect((await owner.post('/login', { email: owner.email.toUpperCase(), password: PASSWORD })).path).toBe('/');
});

test('a refused sign-up says why and leaves no workspace', async () => {
  const { email } = await signUp();
  const before = await query('select id from workspaces');
  const invalid = await visit().post('/signup', { workspaceName: ' ', name: 'Bo', email: 'bo', password: 'secret' });
  expect(invalid.alerts).toEqual([
    'Workspace name is required.',
    'Enter a valid email address.',
    'Password must be at least 8 characters.',
  ]);
  expect(invalid.html).toContain('value="Bo"');
  expect(invalid.html).not.toContain('secret');
  const taken = await visit().post('/signup', {
    workspaceName: 'B',
    name: 'Bo',
    email: email.toUpperCase(),
    password: PASSWORD,
  });
  expect(taken).toMatchObject({ status: 422, alerts: ['An account with this email already exists.'] });
  expect(await query('select id from workspaces')).toEqual(before);
});

test('only an owner manages the workspace, and a removed member is logged out', async () => {
  const owner = await signUp();
  const account = { name: 'Bo', email: 'bo@example.com', password: PASSWORD, role: 'agent' };
  await owner.post('/settings/team', account);
  const agent = visit();
  await agent.post('/login', account);
  const settings = { workspaceName: 'Globex', defaultPriority: 'high' };
  expect((await agent.post('/settings', settings)).status).toBe(403);
  expect((await owner.post('/settings', settings)).flash).toBe('Settings saved.');
  expect((await agent.get('/tickets/new')).html).toMatch(/Globex.*value="high" selected/);

  expect((await owner.post(`/settings/team/${owner.id}/delete`)).status).toBe(403);
  const [{ id }] = await query('select id from users where email = ?', account.email);
  await owner.post(`/settings/team/${id}/delete`);
  expect((await agent.get('/')).path).toBe('/login');
});

test('a workspace can neither see, change nor point to the rows of another', async () => {
  const [ours, theirs] = [await signUp(), await signUp()];
  await theirs.openTicket();
  const [customerId, labelId] = [await theirs.idOf('customers'), await theirs.idOf('labels')];
  expect((await ours.get('/tickets')).numbers).toEqual([]);
  for (const path of ['/customers', '/labels', '/settings']) {
    expect((await ours.get(path)).html).not.toMatch(new RegExp(`${customerId}|${labelId}|${theirs.id}`));
  }
  expect((await ours.get('/tickets/1')).status).toBe(404);
  for (const row of ['/tickets/1', `/customers/${customerId}`, `/labels/${labelId}`, `/settings/team/${theirs.id}`]) {
    expect((await ours.post(`${row}/delete`)).status).toBe(404);
  }
  for (const fields of [{ customerId }, { labelId }, { assigneeId: theirs.id }]) {
    expect((await ours.openTicket(fields)).status).toBe(422);
  }
  expect((await ours.openTicket()).path).toBe('/tickets/1');
});

test('deleting a workspace deletes all of its rows', async () => {
  const owner = await signUp();
  await owner.openTicket({ assigneeId: owner.id, labelId: await owner.idOf('labels') });
  await owner.post('/tickets/1/comments', { body: 'On it.' });
  const tables = ['workspace_settings', 'users', 'customers', 'labels', 'tickets', 'comments', 'activity_events'];
  const selects = tables.map((table) => `select '${table}' from ${table} where workspace_id = ?1`);
  const used = () =>
    query(
      `${selects.join(' union ')} union select 'sessions' from sessions where user_id = ?2`,
      owner.workspaceId,
      owner.id,
    );
  expect(await used()).toHaveLength(8);
  await query('delete from workspaces where id = ?', owner.workspaceId);
  expect(await used()).toEqual([]);
});
