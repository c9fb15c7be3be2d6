// How an app knows who is logged in.

export interface AuthLibrary {
  /** As shown in an app's `auth`. */
  name: string;
  /** The app depends on one of these. */
  packages?: RegExp;
  /** For a package that has other uses: one of the app's files of this name holds this text. */
  sign?: [path: RegExp, text: RegExp];
}

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)$/;
const STORES_TOKEN = /\b(local|session)Storage\s*(\.setItem\([^\n;]{0,120}|\.\w{0,20})(token|jwt)/i;

export const AUTH_LIBRARIES = [
  { name: 'Better Auth', packages: /^better-auth$/ },
  { name: 'Auth.js', packages: /^(next-auth|@auth\/(core|sveltekit|express)|@sidebase\/nuxt-auth)$/ },
  { name: 'Passport', packages: /^passport$/, sign: [SCRIPT, /['"]express-session['"]/] },
  {
    name: 'Supabase Auth',
    packages: /^(@supabase\/|@nuxtjs\/supabase$)/,
    sign: [SCRIPT, /\.auth\s*\.(signIn|getUser|getSession|getClaims)/],
  },
  { name: 'Clerk', packages: /^@clerk\// },
  {
    name: 'Firebase Auth',
    packages: /^firebase(-admin)?$/,
    sign: [SCRIPT, /['"]firebase(-admin|\/compat)?\/auth['"]|\.auth\(\)/],
  },
  { name: 'Django auth', sign: [/\.py$/, /['"]django\.contrib\.auth['"]/] },
  { name: 'Flask-Login', packages: /^flask[-_]login$/ },
  { name: 'Devise', packages: /^devise$/ },
  { name: 'Laravel auth', packages: /^laravel\/framework$/ },
  { name: 'A token in storage', sign: [SCRIPT, STORES_TOKEN] },
] as const satisfies AuthLibrary[];

export type AuthName = (typeof AUTH_LIBRARIES)[number]['name'];
