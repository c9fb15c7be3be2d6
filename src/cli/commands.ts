import type { CommandSpec } from './command.ts';
import { RUN_COMMANDS } from './run-commands.ts';

/** In the order of `--help`. Each command is loaded only when it is called. */
export const COMMANDS: Record<string, CommandSpec> = {
  ...RUN_COMMANDS,
  sweep: {
    usage: '[--base-url URL] [--check NAME]... [--write]',
    summary: 'Open every page, and report what is broken or shows to the wrong person',
    details: `Needs no model, no run and no change to the app. Finds the start command and the address, and asks before it
runs a command that it has guessed. AUTONOMA_USER and AUTONOMA_PASSWORD take it behind the login.
With an endpoint, it also checks access. Exit 1 means a finding of health or access; the others are warnings.`,
    flags: {
      'base-url': { help: "The app's address", value: 'URL' },
      check: { help: 'Only health, layout, accessibility or access', value: 'NAME', repeats: true },
      write: { help: 'Keep the checks as tests under autonoma/qa-tests/sweep/' },
      start: { help: 'The command that starts the app, if it is not up', value: 'COMMAND', forPerson: true },
      'storage-state': {
        help: 'A login that Playwright has saved. Default: that of your Playwright config, or in playwright/.auth/',
        value: 'FILE',
      },
      avoid: { help: 'A path to keep off, such as /billing/**', value: 'PATH', repeats: true },
      pages: { help: 'The most pages that one person opens. Default: 100', value: 'N' },
    },
    startsApp: true,
    load: () => import('./sweep.ts'),
  },
  validate: {
    usage: '[FILE...]',
    summary: 'Check the format of the files under autonoma/',
    details: `Checks every artifact, or the files and folders that you name. Needs no run, and writes nothing.
FILE is relative to the working directory or to the root. Outside autonoma/, its name tells the format.
Rules that are stricter than v1.14.1 give warnings here, and errors at a step's gate.`,
    positionals: [0, Number.POSITIVE_INFINITY],
    load: () => import('./validate.ts'),
  },
  scan: {
    usage: '[--app PATH]',
    summary: "List the app's pages, API routes, models and creation sites",
    details: `Reads the source and runs none of it. Needs no run, and writes nothing.
What it saw and could not resolve is listed as a gap, which does not change the exit code.
"apps", "include" and "exclude" in autonoma/config.json choose what is read.`,
    flags: { app: { help: 'Only the app in this folder, relative to the root', value: 'PATH' } },
    load: () => import('./scan.ts'),
  },
  'check-factories': {
    usage: '--handler FILE',
    summary: "Check that each factory calls the app's own creation code",
    details: `For each independent model of autonoma/entity-audit.md: its factory exists, reaches the audited
function and writes nothing itself. Reads the source and runs none of it. Needs no run and no model.
A verdict is pass, fail, missing or unknown. Exit 0 means that every one is pass.`,
    flags: { handler: { help: "The endpoint's file, relative to the root", value: 'FILE' } },
    load: () => import('./check-factories.ts'),
  },
  preflight: {
    usage: '[SCENARIO...] [--clean] [--allow-host HOST]',
    summary: 'Seed and remove each scenario through the running app',
    details: `Sends a signed discover and a wrongly signed one. Then, for each scenario: up, a second up beside it,
down for both, and down again. Starts the app if it is not up, and ends what it started.
Reads the database before and after, if it finds one: AUTONOMA_DATABASE_URL names it.
Tries each login in a browser, on the "privatePage" of autonoma/config.json.
Needs no run, and writes no artifact and no env file. It also removes what a killed run left.
Deadlines, in seconds: AUTONOMA_START_TIMEOUT and AUTONOMA_REQUEST_TIMEOUT.`,
    flags: {
      clean: { help: 'Only remove the data that earlier runs left' },
      'allow-host': { help: 'From now on, allow this host of the database or the app', value: 'HOST', forPerson: true },
    },
    positionals: [0, Number.POSITIVE_INFINITY],
    startsApp: true,
    load: () => import('./preflight.ts'),
  },
  clean: {
    usage: '[--yes]',
    summary: 'List the rows that tests left in the database, and remove them',
    details: `Lists the rows that preflight, test or a gate saw left behind, each with its test where the row tells.
With --yes it deletes those that have not changed since. For SQLite, stop the app first.`,
    flags: { yes: { help: 'Delete the listed rows from the database', forPerson: true } },
    load: () => import('./clean.ts'),
  },
  template: {
    usage: 'NAME [--as ts|esm|cjs]',
    summary: 'Print the files of a test-data endpoint, to copy into the app',
    details: `NAME is nest, next, sveltekit, nuxt, remix, hono, fastify, express, django, fastapi, flask, rails or laravel:
the core, an example handler and that framework's mount. "core" leaves out the mount, and "protocol" is for other languages.
For a session, NAME is login-better-auth, login-authjs, login-passport, login-supabase, login-clerk, login-firebase,
login-django, login-flask, login-devise, login-laravel or login-storage. Writes nothing.`,
    flags: { as: { help: 'TypeScript (the default), or JavaScript as ES modules or CommonJS', value: 'ts|esm|cjs' } },
    positionals: [1, 1],
    load: () => import('./template.ts'),
  },
  test: {
    usage: '[FILTER...] [--prove] [--changed] [--shard I/N]',
    summary: 'Run the Markdown tests in a browser',
    details: `Each test gets fresh data and a login, and its data is removed afterwards. Starts the app if it is not up.
FILTER is a file, a folder or any part of a test's path. Needs no run and no model.
Variables: AUTONOMA_BROWSER, AUTONOMA_STEP_TIMEOUT (seconds) and AUTONOMA_BLOCK_EXTERNAL=1.`,
    flags: {
      prove: { help: 'Run each passing test again under faults, to show that it can fail' },
      'min-strength': {
        help: 'With --prove: fail if a smaller share of the faults is caught, such as 0.9',
        value: 'N',
      },
      changed: { help: 'Only the tests that `drift` names, and edited ones. All of them where it cannot tell' },
      since: { help: 'With --changed: compare with this git commit', value: 'REF' },
      shard: { help: 'Only this part of the tests, such as 1/4', value: 'I/N' },
      workers: { help: 'How many tests run at once. Default: 2 to 4, by the cores', value: 'N' },
      retries: { help: 'How often a failed test is tried again. Default: 1', value: 'N' },
      repeat: { help: 'Run each test this often, to find a flaky one', value: 'N' },
      junit: { help: 'Write a JUnit report', value: 'FILE' },
      headed: { help: 'Show the browser' },
      browser: { help: 'chromium, firefox or webkit. Default: chromium', value: 'NAME' },
    },
    positionals: [0, Number.POSITIVE_INFINITY],
    startsApp: true,
    load: () => import('./test.ts'),
  },
  challenge: {
    usage: '[PATCH...] [--bail]',
    summary: 'Put small bugs into a copy of the app, and see which the tests catch',
    details: `PATCH is a unified diff, or a folder of them. Default: those in autonoma/challenges/. Needs no run and no model.
Your files and your database are never changed: the copy gets a database of its own, or AUTONOMA_COPY_DATABASE_URL.
A result is caught, survived, not-applied or broken. A survivor gives exit 1.`,
    flags: { bail: { help: 'Go on to the next patch once a test has caught this one' } },
    positionals: [0, Number.POSITIVE_INFINITY],
    startsApp: true,
    load: () => import('./challenge.ts'),
  },
  look: {
    usage: 'PATH... | TEST.md [--after N]',
    summary: "Show a page's accessibility tree, seeded and logged in",
    details: `Seeded values are shown as their {{tokens}}. The app and the browser stay up for the next call.
Given a test, even a draft with no assertion, it plays the steps and shows the page where they end or fail.`,
    flags: {
      scenario: { help: "The data to seed. Default: the test's scenario, else standard", value: 'NAME' },
      'signed-out': { help: 'Do not log in' },
      as: { help: 'Log in as the seeded user with this alias', value: 'ALIAS' },
      all: { help: 'Show every row of a long list' },
      after: { help: "Play only the test's first N steps", value: 'N' },
    },
    positionals: [1, Number.POSITIVE_INFINITY],
    startsApp: true,
    load: () => import('./look.ts'),
  },
  stop: {
    summary: 'End the app and the browsers that were kept warm',
    details: `After look, or a test with a FILTER, they wait five minutes for the next call and then end by themselves.
AUTONOMA_KEEP_WARM sets the seconds, and 0 keeps nothing. An app that you started yourself is never ended.`,
    load: () => import('./stop.ts'),
  },
  export: {
    usage: '[--out DIR]',
    summary: 'Write the tests as plain Playwright specs',
    details: `One spec for each test, with a data fixture and a config of their own. They run without this plugin.
A file that you have edited is never overwritten. A test that is not runnable becomes a spec that fails.`,
    flags: {
      out: { help: 'A new folder, or an earlier export. Default: autonoma/e2e', value: 'DIR' },
      browser: { help: 'chromium, firefox or webkit. Default: chromium', value: 'NAME' },
    },
    load: () => import('./export.ts'),
  },
  report: {
    usage: '[--out FILE]',
    summary: 'Write the HTML report, and name it',
    details: `One page that needs no network: suspected bugs, the steps' checks, the models, coverage and each test.
It shows the latest results and runs no test. A run need not be finished.`,
    flags: { out: { help: 'Where to write it. Default: autonoma/.local/report.html', value: 'FILE' } },
    load: () => import('./report.ts'),
  },
  secrets: {
    summary: "Make the endpoint's two secrets, in the app's env file",
    details: `Appends AUTONOMA_SHARED_SECRET and AUTONOMA_SIGNING_SECRET, where they are missing, to the first of
"envFiles" in autonoma/config.json. Refuses a file that git tracks or does not ignore. Never prints a value.`,
    forPerson: true,
    load: () => import('./secrets.ts'),
  },
  sync: {
    summary: 'Send what is still queued for the dashboard',
    details: `Also tries again what the dashboard refused. Needs the dashboard's address, key and application id
in the environment. Exit 1: something was refused or is held back. Exit 2: the dashboard could not be reached.`,
    load: () => import('./sync.ts'),
  },
  doctor: {
    summary: 'Say what is missing on this machine or in this app',
    details: `One line for each check, and how to mend what is wrong. Starts nothing and changes nothing.
What a run will set up later is a warning. Exit 1 means that something would stop a run.`,
    load: () => import('./doctor.ts'),
  },
};
