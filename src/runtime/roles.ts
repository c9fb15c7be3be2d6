// Who a test can be.

export const FIRST_USER = 'the first user';
export const STRANGER = 'a stranger';
export const VISITOR = 'a visitor';
/** For a test in which two people sign up. */
export const SECOND_VISITOR = 'a second visitor';

export type Who = typeof FIRST_USER | typeof STRANGER | typeof VISITOR | typeof SECOND_VISITOR | { alias: string };

export const nameOf = (who: Who): string => (typeof who === 'string' ? who : `the user "${who.alias}"`);

export function startingAs({ signedOut, as }: { signedOut: boolean; as?: string }): Who {
  if (signedOut) return VISITOR;
  return as ? { alias: as } : FIRST_USER;
}
