import type { Bug } from './bug.ts';

export const WRITES: Bug[] = [
  {
    id: 'priority-not-saved',
    symptom: 'Changing a ticket\'s priority says "Ticket updated.", but the old priority stays.',
    edits: [{ file: 'src/services/tickets.ts', find: '.set(changes)', replace: '.set({ status, assigneeId })' }],
  },
  {
    id: 'label-not-saved',
    symptom: 'A new ticket loses the label that was chosen for it.',
    edits: [
      {
        file: 'src/routes/tickets.tsx',
        find: 'await openTicket({ ...data,',
        replace: 'await openTicket({ ...data, labelId: null,',
      },
    ],
  },
  {
    id: 'company-not-saved',
    symptom: 'A new customer is listed without the company that was typed.',
    edits: [{ file: 'src/routes/customers.tsx', find: 'company: data.company || null', replace: 'company: null' }],
  },
  {
    id: 'default-priority-not-saved',
    symptom: 'Saving the settings keeps the old default priority.',
    edits: [
      {
        file: 'src/services/workspaces.ts',
        find: '.set({ defaultPriority }).where(eq(workspaceSettings.workspaceId, id))',
        replace: '.set({ defaultPriority }).where(eq(workspaceSettings.id, id))',
      },
    ],
  },
  {
    id: 'status-change-not-logged',
    symptom: "A change of status is missing from the ticket's activity.",
    edits: [
      {
        file: 'src/services/tickets.ts',
        find: 'if (status !== ticket.status)',
        replace: 'if (status !== changes.status)',
      },
    ],
  },
];
