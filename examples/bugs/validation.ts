import type { Bug } from './bug.ts';

export const VALIDATION: Bug[] = [
  {
    id: 'empty-subject-accepted',
    symptom: 'A ticket can be created with no subject.',
    edits: [
      {
        file: 'src/routes/tickets.tsx',
        find: "subject: requiredText('Subject', 120)",
        replace: 'subject: z.string().trim().max(120)',
      },
    ],
  },
  {
    id: 'bad-customer-email-accepted',
    symptom: 'A customer can be added with an email that is not an address.',
    edits: [
      { file: 'src/routes/customers.tsx', find: '  email,\n', replace: "  email: requiredText('Email', 254),\n" },
    ],
  },
  {
    id: 'short-password-accepted',
    symptom: 'An account can be created with a password of fewer than 8 characters.',
    edits: [{ file: 'src/web/forms.ts', find: ".min(8, 'Password must", replace: ".min(1, 'Password must" }],
  },
];
