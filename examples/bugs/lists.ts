// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the edits are source text.
import type { Bug } from './bug.ts';

export const LISTS: Bug[] = [
  {
    id: 'priority-sorted-by-name',
    symptom: 'Sorting by priority puts high tickets below normal and low ones.',
    edits: [
      {
        file: 'src/services/ticket-queries.ts',
        find: 'priority: [desc(urgency),',
        replace: 'priority: [desc(tickets.priority),',
      },
    ],
  },
  {
    id: 'comments-reversed',
    symptom: "A ticket's conversation shows the newest comment first.",
    edits: [
      {
        file: 'src/services/activity.ts',
        find: '.orderBy(comments.createdAt, sql`${comments}.rowid`)',
        replace: '.orderBy(sql`${comments.createdAt} desc`, sql`${comments}.rowid desc`)',
      },
    ],
  },
  {
    id: 'second-page-skips-ticket',
    symptom: 'The eleventh ticket is on neither the first page nor the second.',
    edits: [
      {
        file: 'src/services/ticket-queries.ts',
        find: '.offset((page - 1) * PAGE_SIZE)',
        replace: '.offset((page - 1) * (PAGE_SIZE + 1))',
      },
    ],
  },
  {
    id: 'paging-drops-filters',
    symptom: 'Going to the next page forgets the search, the status and the order.',
    edits: [
      {
        file: 'src/views/ticket-list.tsx',
        find: '{ ...form.values, page: String(to) }',
        replace: '{ page: String(to) }',
      },
    ],
  },
  {
    id: 'status-filter-ignored',
    symptom: 'Filtering by status still lists tickets of every status.',
    edits: [{ file: 'src/services/ticket-queries.ts', find: 'status && eq(tickets.status, status), ', replace: '' }],
  },
  {
    id: 'search-ignores-customer',
    symptom: "Searching for a customer's name finds none of their tickets.",
    edits: [
      {
        file: 'src/services/ticket-queries.ts',
        find: '[tickets.subject, customers.name]',
        replace: '[tickets.subject]',
      },
    ],
  },
  {
    id: 'unassigned-counts-resolved',
    symptom: "The dashboard's Unassigned count includes resolved tickets.",
    edits: [
      {
        file: 'src/services/ticket-queries.ts',
        find: 'and(unresolved, isNull(tickets.assigneeId))',
        replace: 'isNull(tickets.assigneeId)',
      },
    ],
  },
  {
    id: 'unused-label-counts-one',
    symptom: 'A label that no ticket has is listed with 1 ticket.',
    edits: [{ file: 'src/services/labels.ts', find: 'count(tickets.id)', replace: 'count()' }],
  },
];
