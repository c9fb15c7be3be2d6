import { randomUUID } from 'node:crypto';
import { integer, sqliteTable, text, uniqueIndex } from 'drizzle-orm/sqlite-core';

export const ROLES = ['agent', 'owner'] as const;
export const STATUSES = ['open', 'pending', 'resolved'] as const;
export const PRIORITIES = ['low', 'normal', 'high', 'urgent'] as const;
export const COLORS = ['gray', 'blue', 'green', 'red'] as const;

const now = (): Date => new Date();

export const workspaces = sqliteTable('workspaces', {
  id: text('id').primaryKey().$defaultFn(randomUUID),
  name: text('name').notNull(),
  lastTicketNumber: integer('last_ticket_number').notNull().default(0),
  createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
});

export const workspaceSettings = sqliteTable('workspace_settings', {
  id: text('id').primaryKey().$defaultFn(randomUUID),
  workspaceId: text('workspace_id')
    .notNull()
    .unique()
    .references(() => workspaces.id, { onDelete: 'cascade' }),
  defaultPriority: text('default_priority', { enum: PRIORITIES }).notNull().default('normal'),
  createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
});

export const users = sqliteTable('users', {
  id: text('id').primaryKey().$defaultFn(randomUUID),
  workspaceId: text('workspace_id')
    .notNull()
    .references(() => workspaces.id, { onDelete: 'cascade' }),
  name: text('name').notNull(),
  email: text('email').notNull().unique(),
  passwordHash: text('password_hash').notNull(),
  role: text('role', { enum: ROLES }).notNull().default('agent'),
  createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
});

export const sessions = sqliteTable('sessions', {
  id: text('id').primaryKey().$defaultFn(randomUUID),
  userId: text('user_id')
    .notNull()
    .references(() => users.id, { onDelete: 'cascade' }),
  tokenHash: text('token_hash').notNull().unique(),
  expiresAt: integer('expires_at', { mode: 'timestamp_ms' }).notNull(),
  createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
});

export const passwordResets = sqliteTable('password_resets', {
  id: text('id').primaryKey().$defaultFn(randomUUID),
  userId: text('user_id')
    .notNull()
    .references(() => users.id, { onDelete: 'cascade' }),
  tokenHash: text('token_hash').notNull().unique(),
  expiresAt: integer('expires_at', { mode: 'timestamp_ms' }).notNull(),
  createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
});

export const invitations = sqliteTable(
  'invitations',
  {
    id: text('id').primaryKey().$defaultFn(randomUUID),
    workspaceId: text('workspace_id')
      .notNull()
      .references(() => workspaces.id, { onDelete: 'cascade' }),
    email: text('email').notNull(),
    role: text('role', { enum: ROLES }).notNull(),
    tokenHash: text('token_hash').notNull().unique(),
    expiresAt: integer('expires_at', { mode: 'timestamp_ms' }).notNull(),
    createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
  },
  (table) => [uniqueIndex('invitations_workspace_email').on(table.workspaceId, table.email)],
);

export const customers = sqliteTable(
  'customers',
  {
    id: text('id').primaryKey().$defaultFn(randomUUID),
    workspaceId: text('workspace_id')
      .notNull()
      .references(() => workspaces.id, { onDelete: 'cascade' }),
    name: text('name').notNull(),
    email: text('email').notNull(),
    company: text('company'),
    createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
  },
  (table) => [uniqueIndex('customers_workspace_email').on(table.workspaceId, table.email)],
);

export const labels = sqliteTable(
  'labels',
  {
    id: text('id').primaryKey().$defaultFn(randomUUID),
    workspaceId: text('workspace_id')
      .notNull()
      .references(() => workspaces.id, { onDelete: 'cascade' }),
    name: text('name').notNull(),
    color: text('color', { enum: COLORS }).notNull().default('gray'),
    createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
  },
  (table) => [uniqueIndex('labels_workspace_name').on(table.workspaceId, table.name)],
);

export const tickets = sqliteTable(
  'tickets',
  {
    id: text('id').primaryKey().$defaultFn(randomUUID),
    workspaceId: text('workspace_id')
      .notNull()
      .references(() => workspaces.id, { onDelete: 'cascade' }),
    number: integer('number').notNull(),
    subject: text('subject').notNull(),
    description: text('description').notNull(),
    status: text('status', { enum: STATUSES }).notNull().default('open'),
    priority: text('priority', { enum: PRIORITIES }).notNull(),
    customerId: text('customer_id')
      .notNull()
      .references(() => customers.id, { onDelete: 'cascade' }),
    assigneeId: text('assignee_id').references(() => users.id, { onDelete: 'set null' }),
    labelId: text('label_id').references(() => labels.id, { onDelete: 'set null' }),
    createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
  },
  (table) => [uniqueIndex('tickets_workspace_number').on(table.workspaceId, table.number)],
);

export const comments = sqliteTable('comments', {
  id: text('id').primaryKey().$defaultFn(randomUUID),
  workspaceId: text('workspace_id')
    .notNull()
    .references(() => workspaces.id, { onDelete: 'cascade' }),
  ticketId: text('ticket_id')
    .notNull()
    .references(() => tickets.id, { onDelete: 'cascade' }),
  authorId: text('author_id').references(() => users.id, { onDelete: 'set null' }),
  body: text('body').notNull(),
  createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
});

export const activityEvents = sqliteTable('activity_events', {
  id: text('id').primaryKey().$defaultFn(randomUUID),
  workspaceId: text('workspace_id')
    .notNull()
    .references(() => workspaces.id, { onDelete: 'cascade' }),
  ticketId: text('ticket_id')
    .notNull()
    .references(() => tickets.id, { onDelete: 'cascade' }),
  message: text('message').notNull(),
  createdAt: integer('created_at', { mode: 'timestamp_ms' }).notNull().$defaultFn(now),
});

export type Workspace = typeof workspaces.$inferSelect;
export type User = typeof users.$inferSelect;
export type Invitation = typeof invitations.$inferSelect;
export type Customer = typeof customers.$inferSelect;
export type Label = typeof labels.$inferSelect;
export type Ticket = typeof tickets.$inferSelect;
export type Status = Ticket['status'];
export type Priority = Ticket['priority'];
