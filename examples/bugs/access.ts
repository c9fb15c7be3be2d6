import type { Bug } from './bug.ts';

export const ACCESS: Bug[] = [
  {
    id: 'other-workspace-customers',
    symptom: 'The customer list includes the customers of other workspaces.',
    edits: [
      {
        file: 'src/services/customers.ts',
        find: '    .where(eq(customers.workspaceId, workspaceId))\n    .groupBy(',
        replace: '    .groupBy(',
      },
    ],
  },
  {
    id: 'other-workspace-ticket-opens',
    symptom: "A ticket number that only another workspace has opens that workspace's ticket.",
    edits: [
      {
        file: 'src/services/ticket-queries.ts',
        find: 'export function findTicket(',
        replace: 'export async function findTicket(',
      },
      {
        file: 'src/services/ticket-queries.ts',
        find: 'return selectTickets(workspaceId, eq(tickets.number, number)).get();',
        replace:
          'const own = await selectTickets(workspaceId, eq(tickets.number, number)).get();\n  const any = own ?? (await db.query.tickets.findFirst({ where: eq(tickets.number, number) }));\n  return any && selectTickets(any.workspaceId, eq(tickets.number, number)).get();',
      },
    ],
  },
  {
    id: 'agent-opens-settings',
    symptom: 'An agent who goes to /settings can see and change them.',
    edits: [{ file: 'src/routes/settings.tsx', find: '.use(requireUser, requireOwner)', replace: '.use(requireUser)' }],
  },
  {
    id: 'wrong-password-logs-in',
    symptom: 'Any password logs in to an existing account.',
    edits: [
      {
        file: 'src/services/users.ts',
        find: '(await verifyPassword(password, user.passwordHash))',
        replace: 'verifyPassword(password, user.passwordHash)',
      },
    ],
  },
  {
    id: 'logout-keeps-session',
    symptom: 'Logging out shows the login page, but private pages still open.',
    edits: [{ file: 'src/routes/auth.tsx', find: '  await logOut(c);\n', replace: '' }],
  },
];
