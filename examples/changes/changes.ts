// What a team might do to the example in a week. `drift` must name every test that one of these breaks.
import type { Edit } from '../bugs/bug.ts';

export interface Change {
  edits: Edit[];
  /** A step that needs what was changed. `all` where it is the database or a factory, on which every test stands. */
  touches?: RegExp | 'all';
}

const edit = (file: string, find: string, replace: string): Edit => ({ file, find, replace });
const add = (file: string, text: string): Edit => edit(file, '', text);

const migration = (sql: string): Edit[] => [
  add('migrations/0002_change.sql', `${sql}\n`),
  edit(
    'migrations/meta/_journal.json',
    'true }\n  ]',
    'true },\n    { "idx": 2, "version": "6", "when": 1767398400000, "tag": "0002_change", "breakpoints": true }\n  ]',
  ),
];

const CREATE_CUSTOMER = `export async function createCustomer(input: Omit<typeof customers.$inferInsert, 'id'>): Promise<Customer> {
  const [customer] = await db
    .insert(customers)
    .values({ ...input, email: input.email.toLowerCase() })
    .onConflictDoNothing()
    .returning();
  if (!customer) throw new InvalidField('email', 'A customer with this email already exists.');
  return customer;
}
`;

export const CHANGES: Record<string, Change> = {
  'new-page': {
    edits: [
      add(
        'src/routes/reports.tsx',
        `import { Hono } from 'hono';
import { listLabels } from '../services/labels.ts';
import { Table } from '../views/parts.tsx';
import { type AppEnv, requireUser } from '../web/auth.ts';
import { render } from '../web/render.tsx';

export const reportRoutes = new Hono<AppEnv>();

reportRoutes.get('/', requireUser, async (c) => {
  const rows = (await listLabels(c.var.workspace.id)).map(({ name, ticketCount }) => [name, ticketCount]);
  return render(c, 'Reports', <Table name="Tickets by label" columns={['Label', 'Tickets']} rows={rows} />);
});
`,
      ),
      edit(
        'src/app.ts',
        'import { settingsRoutes }',
        "import { reportRoutes } from './routes/reports.tsx';\nimport { settingsRoutes }",
      ),
      edit('src/app.ts', "app.route('/settings',", "app.route('/reports', reportRoutes);\napp.route('/settings',"),
    ],
  },
  'removed-page': {
    edits: [
      edit(
        'src/routes/tickets.tsx',
        `ticketRoutes.get('/:number/delete', loadTicket, (c) =>
  render(c, \`Delete ticket #\${c.var.ticket.number}?\`, <DeleteTicketPage ticket={c.var.ticket} />),
);
`,
        '',
      ),
    ],
    touches: /"Delete permanently" button/,
  },
  'renamed-button': {
    edits: [edit('src/views/labels.tsx', 'submit="Add label"', 'submit="Create label"')],
    touches: /click: the "Add label" button/,
  },
  'required-column': {
    edits: [
      edit(
        'src/db/schema.ts',
        "company: text('company'),",
        "company: text('company'),\n    phone: text('phone').notNull(),",
      ),
      ...migration("ALTER TABLE customers ADD phone TEXT NOT NULL DEFAULT '';"),
      edit(
        'src/routes/customers.tsx',
        '  email,\n  company',
        "  email,\n  phone: requiredText('Phone', 30),\n  company",
      ),
      edit(
        'src/views/customers.tsx',
        '<Input form={form} name="company"',
        '<Input form={form} name="phone" label="Phone" />\n          <Input form={form} name="company"',
      ),
    ],
    touches: 'all',
  },
  'new-model': {
    edits: [
      edit(
        'src/db/schema.ts',
        'export const sessions =',
        `export const macros = sqliteTable('macros', {
  id: text('id').primaryKey().$defaultFn(randomUUID),
  body: text('body').notNull(),
});

export const sessions =`,
      ),
      ...migration('CREATE TABLE macros (id TEXT PRIMARY KEY NOT NULL, body TEXT NOT NULL);'),
    ],
    touches: 'all',
  },
  'moved-creation-function': {
    edits: [
      edit('src/services/customers.ts', CREATE_CUSTOMER, "export { createCustomer } from './new-customer.ts';\n"),
      add(
        'src/services/new-customer.ts',
        `import { db } from '../db/client.ts';
import { type Customer, customers } from '../db/schema.ts';
import { InvalidField } from './errors.ts';

${CREATE_CUSTOMER}`,
      ),
    ],
    touches: 'all',
  },
  'shared-component': {
    edits: [edit('src/views/parts.tsx', `aria-label={\`\${verb} \${name}\`}`, 'title={name}')],
    touches: /click: the "(Delete|Remove) (?!permanently)[^"]+" button/,
  },
  'page-size': {
    edits: [edit('src/services/ticket-queries.ts', 'PAGE_SIZE = 10', 'PAGE_SIZE = 25')],
    touches: /click: the "Next page" link/,
  },
  'dropped-guard': {
    edits: [edit('src/routes/settings.tsx', 'use(requireUser, requireOwner)', 'use(requireUser)')],
    touches: /"Access denied"/,
  },
  'renamed-path': {
    edits: [edit('src/app.ts', "app.route('/customers',", "app.route('/clients',")],
    touches: /`\/customers|navigate: \/customers|click: the "Customers" link/,
  },
};
