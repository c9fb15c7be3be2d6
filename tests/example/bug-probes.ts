import { randomUUID } from 'node:crypto';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../src/engine/tools/browser.ts';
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

async function addAgent({ visit, post }) {
  const account = { email: newEmail(), password: PASSWORD };
  await post('/settings/team', { ...account, name: 'Bo', role: 'agent' });
  const agent = visit();
  await agent.post('/login', account);
  return agent;
}

/** Gives the path of the link that was used. */
async function resetPassword({ visit, email }, mailbox) {
  await visit().post('/forgot-password', { email });
  const { path } = await mailbox.next();
  await visit().post(path, { password: 'another horse' });
  return path;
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
  'agent-opens-settings': probe(403, 200, async (owner) => (await (await addAgent(owner)).get('/settings')).status),
  'wrong-password-logs-in': probe('/login', '/', async ({ visit, email }) => {
    return (await visit().post('/login', { email, password: 'not the password' })).path;
  }),
  'logout-keeps-session': probe('/login', '/tickets', async ({ post, get }) => {
    await post('/logout');
    return (await get('/tickets')).path;
  }),
  'agent-removes-member': probe(true, false, async (owner) => {
    const id = optionId(await owner.get('/tickets/new'), 'Ada');
    await (await addAgent(owner)).post(`/settings/team/${id}/delete`);
    return (await owner.get('/settings')).path === '/settings';
  }),
  'stranger-withdraws-invitation': probe(true, false, async ({ visit, post, get }, mailbox) => {
    const { html } = await post('/invitations', { email: newEmail(), role: 'agent' });
    await mailbox.next();
    const [, action] = html.match(/action="([^"]+\/delete)"/);
    await (await signUp(visit)).post(action);
    return (await get('/invitations')).html.includes(action);
  }),
  'invitation-mailed-to-inviter': probe(false, true, async ({ post, email }, mailbox) => {
    await post('/invitations', { email: newEmail(), role: 'agent' });
    return (await mailbox.next()).to.includes(email);
  }),
  'invited-agent-becomes-owner': probe(403, 200, async ({ visit, post }, mailbox) => {
    await post('/invitations', { email: newEmail(), role: 'agent' });
    const guest = visit();
    await guest.post((await mailbox.next()).path, { name: 'Bo', password: PASSWORD });
    return (await guest.get('/settings')).status;
  }),
  'reset-link-works-twice': probe(410, 200, async (owner, mailbox) => {
    return (await owner.visit().get(await resetPassword(owner, mailbox))).status;
  }),
  'reset-keeps-sessions': probe('/login', '/tickets', async (owner, mailbox) => {
    await resetPassword(owner, mailbox);
    return (await owner.get('/tickets')).path;
  }),
  'phone-has-no-navigation': probe([true, true], [true, false], async ({ url, cookies }) => {
    const browser = await chromium.launch({ executablePath: findBrowser(process.env) });
    try {
      const page = await browser.newPage();
      await page.context().addCookies([{ name: 'helpdesk_session', value: cookies.get('helpdesk_session'), url }]);
      await page.goto(url);
      const link = page.getByRole('link', { name: 'Tickets' });
      const onDesktop = await link.isVisible();
      await page.setViewportSize({ width: 390, height: 844 });
      return [onDesktop, await link.isVisible()];
    } finally {
      await browser.close();
    }
  }),
};
