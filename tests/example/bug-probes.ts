import { randomUUID } from 'node:crypto';
import { PASSWORD } from './running-app.ts';

const newEmail = () => `${randomUUID()}@example.com`;
const selected = ({ html }, field) => html.match(new RegExp(`name="${field}".*?value="([^"]*)" selected`))[1];
const optionId = ({ html }, name) => html.match(new RegExp(`<option value="([^"]+)"[^>]*>${name}<`))[1];
const dashboardCount = ({ html }, name) => Number(html.match(new RegExp(`<h2>${name}</h2><p>(\\d+)`))[1]);

/** The logged-in owner of a new workspace that has one customer. */
export async function signUp(visit, customer = 'Grace') {
  const owner = visit();
  const email = newEmail();
  await owner.post('/signup', { workspaceName: 'Acme', name: 'Ada', email, password: PASSWORD });
  await owner.post('/customers', { name: customer, email: 'grace@example.com' });
  const form = await owner.get('/tickets/new');
  const [customerId, labelId] = [optionId(form, customer), optionId(form, 'General')];
  const ticket = { subject: 'Printer', description: 'It jams.', priority: 'normal', customerId };
  const open = (fields) => owner.post('/tickets/new', { ...ticket, ...fields });
  async function openAndChange(fields) {
    const { path } = await open();
    return owner.post(path, { status: 'open', priority: 'normal', ...fields });
  }
  async function openMany(count) {
    for (let made = 0; made < count; made++) await open();
  }
  return { ...owner, visit, email, customerId, labelId, open, openAndChange, openMany };
}

const probe = (right, wrong, observe) => ({ right, wrong, observe });

/** For each bug: what a new workspace's owner observes without it, and with it. */
export const PROBES = {
  'priority-not-saved': probe('high', 'normal', async (owner) =>
    selected(await owner.openAndChange({ priority: 'high' }), 'priority'),
  ),
  'label-not-saved': probe(true, false, async ({ open, labelId }) =>
    (await open({ labelId })).html.includes('General'),
  ),
  'company-not-saved': probe(true, false, async ({ post }) => {
    const page = await post('/customers', { name: 'Alan', email: newEmail(), company: 'Initech' });
    return page.html.includes('<td>Initech');
  }),
  'default-priority-not-saved': probe('high', 'normal', async ({ post }) =>
    selected(await post('/settings', { workspaceName: 'Acme', defaultPriority: 'high' }), 'defaultPriority'),
  ),
  'status-change-not-logged': probe(true, false, async (owner) =>
    (await owner.openAndChange({ status: 'pending' })).html.includes('Status changed to pending'),
  ),
  'empty-subject-accepted': probe(422, 200, async ({ open }) => (await open({ subject: '' })).status),
  'bad-customer-email-accepted': probe(422, 200, async ({ post }) => {
    return (await post('/customers', { name: 'Alan', email: 'alan' })).status;
  }),
  'short-password-accepted': probe(422, 200, async ({ visit }) => {
    const account = { workspaceName: 'Acme', name: 'Bo', email: newEmail(), password: 'short' };
    return (await visit().post('/signup', account)).status;
  }),
  'priority-sorted-by-name': probe([1, 2], [2, 1], async ({ open, get }) => {
    for (const priority of ['high', 'low']) await open({ priority });
    return (await get('/tickets?sort=priority')).numbers;
  }),
  'comments-reversed': probe(['Earlier', 'Later'], ['Later', 'Earlier'], async ({ open, post }) => {
    await open();
    await post('/tickets/1/comments', { body: 'Earlier' });
    return (await post('/tickets/1/comments', { body: 'Later' })).html.match(/Earlier|Later/g);
  }),
  'second-page-skips-ticket': probe([2, 1], [1], async ({ openMany, get }) => {
    await openMany(12);
    return (await get('/tickets?page=2')).numbers;
  }),
  'paging-drops-filters': probe([11], [1], async ({ openMany, get }) => {
    await openMany(11);
    const [, next] = (await get('/tickets?sort=oldest')).html.match(/href="([^"]+)">Next page/);
    return (await get(next.replaceAll('&amp;', '&'))).numbers;
  }),
  'status-filter-ignored': probe([2], [2, 1], async ({ open, openAndChange, get }) => {
    await open();
    await openAndChange({ status: 'pending' });
    return (await get('/tickets?status=pending')).numbers;
  }),
  'search-ignores-customer': probe([1], [], async ({ open, get }) => {
    await open();
    return (await get('/tickets?q=grace')).numbers;
  }),
  'unassigned-counts-resolved': probe(0, 1, async ({ openAndChange, get }) => {
    await openAndChange({ status: 'resolved' });
    return dashboardCount(await get('/'), 'Unassigned');
  }),
  'unused-label-counts-one': probe('0', '1', async ({ get }) => (await get('/labels')).html.match(/<td>(\d+)</)[1]),
  'ticket-delete-only-hides': probe([[], 404, 0], [[], 200, 1], async ({ open, post, get }) => {
    await open();
    const list = await post('/tickets/1/delete');
    return [list.numbers, (await get('/tickets/1')).status, dashboardCount(await get('/'), 'Open')];
  }),
  'customer-with-tickets-deleted': probe(409, 200, async ({ open, post, customerId }) => {
    await open();
    return (await post(`/customers/${customerId}/delete`)).status;
  }),
  'label-delete-takes-tickets': probe([1], [], async ({ open, post, get, labelId }) => {
    await open({ labelId });
    await post(`/labels/${labelId}/delete`);
    return (await get('/tickets')).numbers;
  }),
  'other-workspace-customers': probe(false, true, async ({ visit, get }) => {
    await signUp(visit, 'Stranger');
    return (await get('/customers')).html.includes('Stranger');
  }),
  'other-workspace-ticket-opens': probe(404, 200, async ({ visit, get }) => {
    await (await signUp(visit)).open();
    return (await get('/tickets/1')).status;
  }),
  'agent-opens-settings': probe(403, 200, async ({ visit, post }) => {
    const account = { email: newEmail(), password: PASSWORD };
    await post('/settings/team', { ...account, name: 'Bo', role: 'agent' });
    const agent = visit();
    await agent.post('/login', account);
    return (await agent.get('/settings')).status;
  }),
  'wrong-password-logs-in': probe('/login', '/', async ({ visit, email }) => {
    return (await visit().post('/login', { email, password: 'not the password' })).path;
  }),
  'logout-keeps-session': probe('/login', '/tickets', async ({ post, get }) => {
    await post('/logout');
    return (await get('/tickets')).path;
  }),
};
