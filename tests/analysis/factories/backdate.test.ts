import { expect, test } from 'vitest';
import { checkFactories } from '../../../src/analysis/factories/index.ts';
import { makeProject } from '../../support/project.ts';

const audited = (name) => ({
  name,
  independently_created: true,
  creation_file: 'app.js',
  creation_function: `add${name}`,
  side_effects: [],
});

async function verdictOn(code, schema) {
  const { root } = makeProject({
    'app.js': `import { prisma } from './db.js';
export const addInvite = (data) => prisma.invite.create({ data });
export const addUser = (data) => prisma.user.create({ data });`,
    'db.js': `import { PrismaClient } from '@prisma/client';
import { drizzle } from 'drizzle-orm/libsql';
import pg from 'pg';
export const prisma = new PrismaClient();
export const db = drizzle('file:app.db');
export const pool = new pg.Pool();`,
    'handler.js': `import { eq, sql } from 'drizzle-orm';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import knex from 'knex';
import mongoose from 'mongoose';
import { addInvite, addUser } from './app.js';
import { db, pool, prisma } from './db.js';
const invites = sqliteTable('invites', {});
const Invite = mongoose.model('Invite');
export const factories = {
  Invite: { create: (data) => addInvite(data), async backdate({ id }, ms) { const t = new Date(Date.now() - ms); ${code} } },
  User: { create: (data) => addUser(data) },
};`,
  });
  const [{ verdict, diagnostics }] = await checkFactories(root, 'handler.js', ['Invite', 'User'].map(audited), schema);
  return [verdict, ...diagnostics.map(({ message }) => message)].join(': ');
}

test.each([
  'await prisma.invite.update({ where: { id }, data: { createdAt: t, expiresAt: t } });',
  'const row = await prisma.invite.findUnique({ where: { id } }); await prisma.invite.update({ where: { id }, data: { expiresAt: new Date(row.expiresAt - ms) } });',
  'await db.update(invites).set({ createdAt: t }).where(eq(invites.id, id));',
  'db.update(invites).set({ createdAt: sql`created_at - 1` }).where(eq(invites.id, id)).run();',
  "await knex('invites').where({ id }).update({ created_at: t });",
  'await Invite.updateOne({ _id: id }, { $set: { createdAt: t } }, { timestamps: false });',
  'await Invite.findByIdAndUpdate(id, { expiresAt: t });',
  'await Invite.update({ createdAt: t }, { where: { id }, silent: true });',
  `await pool.query("UPDATE invites SET created_at = coalesce(sent_at, now()) - $1, expires_at = datetime(expires_at, 'a, b = c') WHERE id = $2", [ms, id]);`,
  'await prisma.invite.update({ where: { id }, data: { createdAt: t } }); await prisma.user.updateMany({ where: { inviteId: id }, data: { invitedAt: t } });',
  "db.prepare('update invites set created_at = created_at - ? where id = ?').run(ms, id);",
])('accepts %s', async (code) => {
  expect(await verdictOn(code)).toBe('pass');
});

test.each([
  ['changes status', "await prisma.invite.update({ where: { id }, data: { createdAt: t, status: 'used' } });"],
  ['changes role', "await db.update(invites).set({ role: 'owner' }).where(eq(invites.id, id));"],
  ['changes role', 'const row = await Invite.findById(id); row.role = t; await row.save();'],
  ['changes format', "await Invite.updateOne({ _id: id }, { $set: { format: 'a' } });"],
  ['changes role', `await pool.query("UPDATE invites SET created_at = $1, role = 'owner' WHERE id = $2", [t, id]);`],
  ['changes every row', 'await prisma.invite.updateMany({ data: { createdAt: t } });'],
  ['changes every row', 'await db.update(invites).set({ createdAt: t });'],
  ['changes every row', "await pool.query('UPDATE invites SET created_at = $1', [t]);"],
  ['writes to another table', 'await prisma.user.update({ where: { id }, data: { createdAt: t } });'],
  ['writes to another table', "await pool.query('UPDATE tokens SET created_at = $1 WHERE id = $2', [t, id]);"],
  [
    'changes role',
    "await prisma.invite.update({ where: { id }, data: { createdAt: t } }); await prisma.user.update({ where: { id }, data: { role: 'owner' } });",
  ],
  ['adds or removes rows', 'await prisma.invite.create({ data: { id, createdAt: t } });'],
  ['adds or removes rows', 'await prisma.invite.delete({ where: { id } });'],
  ['changes whole rows', "await pool.query('DELETE FROM invites WHERE id = $1', [id]);"],
  [
    'changes whole rows',
    "await pool.query('UPDATE invites SET sent_at = $1 WHERE id = $2; DELETE FROM users', [t, id]);",
  ],
  ['writes nothing', ''],
])('refuses one that %s: %s', async (excess, code) => {
  expect(await verdictOn(code)).toBe(`fail: The backdate of Invite ${excess}.`);
});

test.each([
  'await prisma.invite.update({ where: { id }, data: JSON.parse(process.env.CHANGES) });',
  "await prisma.invite.updateMany({ where: { role: 'agent' }, data: { createdAt: t } });",
])('leaves open %s', async (code) => {
  expect(await verdictOn(code)).toMatch(/^unknown: .* in backdate, /);
});

test("the scan's types settle what a column's name does not", async () => {
  const fields = [
    { name: 'lastSeen', type: 'DateTime' },
    { name: 'turnedOn', type: 'Boolean' },
  ];
  const setting = (column) => `await prisma.invite.update({ where: { id }, data: { ${column}: t } });`;
  expect(await verdictOn(setting('lastSeen'))).toMatch(/^fail/);
  expect(await verdictOn(setting('lastSeen'), [{ name: 'Invite', fields }])).toBe('pass');
  expect(await verdictOn(setting('turnedOn'), [{ name: 'Invite', fields }])).toMatch(/^fail/);
});
