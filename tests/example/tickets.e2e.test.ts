import { expect, test } from 'vitest';
import { useApp } from './running-app.ts';

const { query, signUp } = useApp();

test('a ticket is opened, discussed, resolved and deleted, and its number is not reused', async () => {
  const owner = await signUp();
  const opened = await owner.openTicket({ subject: '<b>Fax</b>', assigneeId: owner.id });
  expect(opened.flash).toBe('Ticket #1 created.');
  expect(opened.html).toContain('<h1>&lt;b&gt;Fax&lt;/b&gt;</h1>');
  expect(opened.html).not.toContain('<b>');
  expect(await owner.get('/')).toMatchObject({ numbers: [1], flash: undefined });
  expect((await owner.post('/tickets/1/comments', { body: 'On it.' })).html).toContain('On it.');
  const updated = await owner.post('/tickets/1', { status: 'resolved', priority: 'normal', assigneeId: '' });
  expect(updated.html).toMatch(/Ticket opened.*Assigned to Ada.*Status changed to resolved.*Assignee removed/);
  expect((await owner.get('/')).html).toMatch(/Resolved<\/h2><p>1 ticket<.*Unassigned<\/h2><p>0 tickets/);
  expect((await owner.get('/tickets/1/delete')).html).toContain('Delete ticket #1?');
  expect(await owner.post('/tickets/1/delete')).toMatchObject({ flash: 'Ticket #1 deleted.', numbers: [] });
  expect(await query('select id from comments where workspace_id = ?', owner.workspaceId)).toEqual([]);
  expect((await owner.openTicket()).path).toBe('/tickets/2');
});

test('the list is paged, sorted, filtered and searched', async () => {
  const owner = await signUp();
  await owner.openTicket({ subject: '100% broken', priority: 'high' });
  await owner.openTicket({ priority: 'urgent' });
  for (let n = 3; n <= 10; n++) await owner.openTicket();
  expect((await owner.get('/tickets')).html).toContain('Page 1 of 1');
  await owner.openTicket({ priority: 'low' });
  await owner.post('/tickets/4', { status: 'pending', priority: 'normal' });
  const lists = {
    '': [11, 10, 9, 8, 7, 6, 5, 4, 3, 2],
    'page=2': [1],
    'page=99': [1],
    'page=x&status=x&sort=priority': [2, 1, 10, 9, 8, 7, 6, 5, 4, 3],
    'sort=oldest&page=2': [11],
    'status=pending': [4],
    'q=%25': [1],
    'q=BROKEN': [1],
    'q=grace&status=pending': [4],
  };
  for (const [search, numbers] of Object.entries(lists)) {
    expect((await owner.get(`/tickets?${search}`)).numbers, search).toEqual(numbers);
  }
  expect((await owner.get('/tickets?q=grace')).html).toMatch(/q=grace[^"]*page=2">Next page/);
});

test('wrong input is refused with a message', async () => {
  const owner = await signUp();
  const refused = await owner.openTicket({ subject: 'x'.repeat(121), description: ' ', customerId: '' });
  expect(refused.alerts).toEqual([
    'Subject must be at most 120 characters.',
    'Description is required.',
    'Choose a customer.',
  ]);
  await owner.openTicket();
  for (const [path, fields, message] of [
    ['/tickets/1/comments', { body: ' ' }, 'Comment is required.'],
    ['/tickets/1', { status: 'lost', priority: 'low' }, 'Choose a status.'],
    ['/labels', { name: 'General', color: 'red' }, 'A label with this name already exists.'],
    ['/customers', { name: 'G', email: 'Grace@example.com' }, 'A customer with this email already exists.'],
    [`/customers/${await owner.idOf('customers')}/delete`, {}, 'A customer with tickets cannot be deleted.'],
  ]) {
    expect((await owner.post(path, fields)).alerts).toEqual([message]);
  }
  expect((await owner.get('/tickets/abc')).status).toBe(404);
});

test('deleting a label keeps its tickets', async () => {
  const owner = await signUp();
  const labelId = await owner.idOf('labels');
  await owner.openTicket({ labelId });
  expect((await owner.post(`/labels/${labelId}/delete`)).html).toContain('No labels yet.');
  expect((await owner.get('/tickets')).numbers).toEqual([1]);
});

test('parallel writes all succeed, each ticket with its own number', async () => {
  async function work() {
    const owner = await signUp();
    const pages = await Promise.all(Array.from({ length: 15 }, () => owner.openTicket()));
    const replies = await Promise.all(pages.map(({ path }) => owner.post(`${path}/comments`, { body: 'Hello' })));
    expect(new Set(pages.map(({ path }) => path)).size).toBe(15);
    expect([...pages, ...replies].filter(({ status }) => status !== 200)).toEqual([]);
  }
  await Promise.all(Array.from({ length: 6 }, work));
});
