// Proving the whole recorded suite takes long. A short replay has a budget, and plays only what fits it.
import type { Take } from './takes.ts';

/** Each flow's share of the budget, and one suspected bug. */
const TESTS = [
  'authentication/001-log-in.md',
  'authentication/008-reset-password.md',
  'authentication/015-login-form-when-logged-in.md',
  'ticket-handling/003-update.md',
  'ticket-handling/007-delete.md',
  'ticket-list/005-search-literal.md',
  'ticket-list/008-paging.md',
  'dashboard/001-counts.md',
  'customers/002-delete.md',
  'labels/001-add.md',
  'settings/003-agent-refused.md',
  'journey/001-first-day.md',
];
/** The second is caught only after the writers' second round. */
const BUGS = ['priority-change-unlogged.patch', 'page-links-not-encoded.patch'];

export const SHORT_BUDGET: number = TESTS.length - 1;

const isKept = (file: string): boolean =>
  !/^autonoma\/(qa-tests|challenges)\//.test(file) || [...TESTS, ...BUGS].some((name) => file.endsWith(`/${name}`));

function closingMessage({ task, message }: Take): string {
  if (task !== 'review') return task.startsWith('tests/') ? 'Written.' : message;
  return message
    .split('\n')
    .filter((line) => TESTS.some((name) => line.includes(` ${name}:`)))
    .join('\n');
}

export function shortened(takes: Take[]): Take[] {
  return takes.map((take) => ({
    ...take,
    files: Object.fromEntries(Object.entries(take.files).filter(([file]) => isKept(file))),
    removed: take.removed?.filter(isKept),
    message: closingMessage(take),
  }));
}
