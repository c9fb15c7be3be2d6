import type { AuthName } from '../../../analysis/scan/auth-libraries.ts';

/** The file under templates/login/ that gets a session from each library that the scan names. */
const FILES: Record<AuthName, string> = {
  'Better Auth': 'better-auth.ts',
  'Auth.js': 'authjs.ts',
  Passport: 'passport.ts',
  'Supabase Auth': 'supabase.md',
  Clerk: 'clerk.md',
  'Firebase Auth': 'firebase.md',
  'Django auth': 'django.py',
  'Flask-Login': 'flask.py',
  Devise: 'devise.rb',
  'Laravel auth': 'laravel.php',
  'A token in storage': 'storage.md',
};

const nameOf = (file: string): string => `login-${file.replace(/\.\w+$/, '')}`;

/** By the name that `template` takes. */
export const LOGIN_FILES: Record<string, string> = Object.fromEntries(
  Object.values(FILES).map((file) => [nameOf(file), file]),
);

/** A scan that a newer release stored may name a library that this one does not know. */
export const loginTemplateOf = (auth: AuthName): string | undefined => FILES[auth] && nameOf(FILES[auth]);
