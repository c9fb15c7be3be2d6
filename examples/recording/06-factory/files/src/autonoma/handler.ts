// Test data for this app. Each factory calls the code that the app itself uses to create that model.
import { and, eq, gte, inArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import { db } from '../db/client.ts';
import { COLORS, comments, invitations, PRIORITIES, passwordResets, ROLES, STATUSES, sessions, tickets, users, workspaces } from '../db/schema.ts';
import { createComment } from '../services/comments.ts';
import { createCustomer, deleteCustomer } from '../services/customers.ts';
import { createInvitation, deleteInvitation } from '../services/invitations.ts';
import { createLabel, deleteLabel, listLabels } from '../services/labels.ts';
import { createPasswordReset } from '../services/password-resets.ts';
import { hashPassword } from '../services/passwords.ts';
import { createSession } from '../services/sessions.ts';
import { deleteTicket, openTicket } from '../services/tickets.ts';
import { createUser, deleteUser, listUsers } from '../services/users.ts';
import { createWorkspace } from '../services/workspaces.ts';
import { SESSION_COOKIE } from '../web/auth.ts';
import { createEndpoint, defineFactory } from './endpoint.ts';

/** What create returns is sent to the caller, so it holds no hash, password or token. */
const toRef = ({ id, workspaceId }: { id: string; workspaceId: string }) => ({ id, workspaceId });

/** The owner that a workspace creates has no alias, so a record may name a user by email. */
async function resolveUser(workspaceId: string, id?: string, email?: string): Promise<string | null> {
  if (id === undefined && email === undefined) return null;
  if (id !== undefined && email !== undefined) throw new Error("Give a user's id or email, not both.");
  const user = (await listUsers(workspaceId)).find((row) => row.id === id || row.email === email?.toLowerCase());
  if (!user) throw new Error(`Workspace ${workspaceId} has no user ${id ?? email}.`);
  return user.id;
}

/** Nor has its label "General", so a record may give a label's name. */
async function resolveLabel(workspaceId: string, id?: string, name?: string): Promise<string | null> {
  if (id === undefined && name === undefined) return null;
  if (id !== undefined && name !== undefined) throw new Error("Give a label's id or name, not both.");
  const label = (await listLabels(workspaceId)).find((row) => row.id === id || row.name === name);
  if (!label) throw new Error(`Workspace ${workspaceId} has no label ${id ?? name}.`);
  return label.id;
}

async function sessionOf(userId: string) {
  const { token } = await createSession(userId);
  return { cookies: [{ name: SESSION_COOKIE, value: token, httpOnly: true }] };
}

function findTicketById(workspaceId: string, id: string) {
  return db.query.tickets.findFirst({ where: and(eq(tickets.workspaceId, workspaceId), eq(tickets.id, id)) });
}

/** Removes the workspaces that a test made by signing up as, say, new+<testRunId>@harbor.test. */
async function removeSignUps(testRunId: string, since: Date): Promise<void> {
  if (!testRunId) return;
  const marker = `+${testRunId.toLowerCase()}@`;
  const signedUp = db
    .select({ id: users.workspaceId })
    .from(users)
    .where(and(eq(users.role, 'owner'), sql`instr(${users.email}, ${marker}) > 0`));
  await db.delete(workspaces).where(and(inArray(workspaces.id, signedUp), gte(workspaces.createdAt, since)));
}

export const endpoint = createEndpoint({
  scopeField: 'workspaceId',
  factories: {
    workspaces: defineFactory({
      inputSchema: z.strictObject({
        name: z.string(),
        owner: z.strictObject({ name: z.string(), email: z.string(), password: z.string() }),
      }),
      async create(data, { testRunId }) {
        const { workspace, owner } = await createWorkspace(data);
        return { id: workspace.id, ownerId: owner.id, createdAt: workspace.createdAt.getTime(), testRunId };
      },
      async teardown({ id, ownerId, createdAt, testRunId }) {
        await deleteUser(id, ownerId);
        await removeSignUps(testRunId, new Date(createdAt));
      },
      logIn: ({ ownerId }) => sessionOf(ownerId),
    }),
    users: defineFactory({
      inputSchema: z.strictObject({
        workspaceId: z.string(),
        name: z.string(),
        email: z.string(),
        password: z.string(),
        role: z.enum(ROLES),
      }),
      async create({ password, ...data }) {
        return toRef(await createUser({ ...data, passwordHash: await hashPassword(password) }));
      },
      teardown: ({ id, workspaceId }) => deleteUser(workspaceId, id),
      logIn: ({ id }) => sessionOf(id),
    }),
    sessions: defineFactory({
      inputSchema: z.strictObject({ userId: z.string() }),
      create: async ({ userId }) => ({ id: (await createSession(userId)).id }),
      async teardown({ id }) {
        // deleteSession needs the token, which create must not return.
        await db.delete(sessions).where(eq(sessions.id, id));
      },
    }),
    passwordResets: defineFactory({
      inputSchema: z.strictObject({ userId: z.string() }),
      create: async ({ userId }) => ({ id: (await createPasswordReset(userId)).id }),
      async teardown({ id }) {
        await db.delete(passwordResets).where(eq(passwordResets.id, id));
      },
    }),
    invitations: defineFactory({
      inputSchema: z.strictObject({ workspaceId: z.string(), email: z.string(), role: z.enum(ROLES) }),
      create: async (data) => toRef(await createInvitation(data)),
      teardown: ({ id, workspaceId }) => deleteInvitation(workspaceId, id),
      async backdate({ id }, milliseconds) {
        const createdAt = sql`${invitations.createdAt} - ${milliseconds}`;
        const expiresAt = sql`${invitations.expiresAt} - ${milliseconds}`;
        await db.update(invitations).set({ createdAt, expiresAt }).where(eq(invitations.id, id));
      },
    }),
    customers: defineFactory({
      inputSchema: z.strictObject({
        workspaceId: z.string(),
        name: z.string(),
        email: z.string(),
        company: z.string().optional(),
      }),
      create: async (data) => toRef(await createCustomer(data)),
      teardown: ({ id, workspaceId }) => deleteCustomer(workspaceId, id),
    }),
    labels: defineFactory({
      inputSchema: z.strictObject({ workspaceId: z.string(), name: z.string(), color: z.enum(COLORS) }),
      create: async (data) => toRef(await createLabel(data)),
      teardown: ({ id, workspaceId }) => deleteLabel(workspaceId, id),
    }),
    tickets: defineFactory({
      inputSchema: z.strictObject({
        workspaceId: z.string(),
        subject: z.string(),
        description: z.string(),
        customerId: z.string(),
        status: z.enum(STATUSES),
        priority: z.enum(PRIORITIES),
        assigneeId: z.string().optional(),
        assigneeEmail: z.string().optional(),
        labelId: z.string().optional(),
        labelName: z.string().optional(),
      }),
      async create({ assigneeEmail, labelName, ...data }) {
        const assigneeId = await resolveUser(data.workspaceId, data.assigneeId, assigneeEmail);
        const labelId = await resolveLabel(data.workspaceId, data.labelId, labelName);
        return toRef(await openTicket({ ...data, assigneeId, labelId }));
      },
      async teardown({ id, workspaceId }) {
        const ticket = await findTicketById(workspaceId, id);
        if (ticket) await deleteTicket(ticket);
      },
    }),
    comments: defineFactory({
      inputSchema: z.strictObject({
        workspaceId: z.string(),
        ticketId: z.string(),
        body: z.string(),
        authorId: z.string().optional(),
        authorEmail: z.string().optional(),
      }),
      async create({ authorEmail, ...data }) {
        const { workspaceId, ticketId } = data;
        if (!(await findTicketById(workspaceId, ticketId)))
          throw new Error(`Workspace ${workspaceId} has no ticket ${ticketId}.`);
        const authorId = await resolveUser(workspaceId, data.authorId, authorEmail);
        return toRef(await createComment({ ...data, authorId }));
      },
      async teardown({ id, workspaceId }) {
        await db.delete(comments).where(and(eq(comments.workspaceId, workspaceId), eq(comments.id, id)));
      },
    }),
  },
});
