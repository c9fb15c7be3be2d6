import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { isAppUrl } from '../../validators/config.ts';
import { existingSetup } from '../app/existing/setup.ts';
import { isListening, jsonObject } from '../app/http.ts';
import { loadSettings, type Settings } from '../app/settings.ts';
import { withApp } from '../app/with-app.ts';
import { isAuto } from '../pipeline/local-run.ts';
import { CannotRun, unlessItFails } from '../project/errors.ts';
import { listFiles } from '../project/files.ts';
import { describeSweep, isFault } from '../sweep/describe.ts';
import { guessApp } from '../sweep/guess-app.ts';
import { sweep } from '../sweep/index.ts';
import { keepAsTests } from '../sweep/keep.ts';
import { keepLastSweep } from '../sweep/last.ts';
import { type Account, CHECKS, type CheckName } from '../sweep/types.ts';
import { type Command, type Invocation, UsageError, wholeNumber } from './command.ts';

function checksIn({ check }: Invocation['flags']): CheckName[] {
  const named = String(check ?? CHECKS).split(',');
  const unknown = named.find((name) => !CHECKS.some((known) => known === name));
  if (unknown !== undefined) throw new UsageError(`--check is "${unknown}", and must be one of ${CHECKS.join(', ')}.`);
  return CHECKS.filter((name) => named.includes(name));
}

function accountOf({ root, flags, env, progress }: Invocation): Account | undefined {
  const { AUTONOMA_USER: user, AUTONOMA_PASSWORD: password } = env;
  const given = flags['storage-state'] as string | undefined;
  if (!given && user && password) return { user, password };
  if (!given && (user || password)) throw new UsageError('A login needs both AUTONOMA_USER and AUTONOMA_PASSWORD.');
  const usual =
    existingSetup(root).storageState ?? listFiles(root, 'playwright/.auth').find((file) => file.endsWith('.json'));
  const storageState = given ? resolve(given) : usual && join(root, usual);
  if (!storageState) return undefined;
  if (!Array.isArray(jsonObject(unlessItFails(() => readFileSync(storageState, 'utf8')) ?? '')?.cookies)) {
    const [message, fix] = [
      'This is no login that Playwright has saved.',
      'Save one with `npx playwright open --save-storage FILE`.',
    ];
    throw new CannotRun({ code: 'sweep.storage-state', file: given ?? usual ?? '', message, fix });
  }
  progress(`Using the login in ${given ?? usual}`);
  return { storageState };
}

async function agrees(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stderr.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return /^y/i.test(await terminal.question(`${question} [y/N] `).finally(() => terminal.close()));
}

/** What is not set is guessed. A guessed command runs only once a person has agreed to it. */
async function settingsOf({ root, flags, env }: Invocation): Promise<Settings> {
  const given = flags['base-url'] as string | undefined;
  if (given !== undefined && !isAppUrl(given))
    throw new UsageError('--base-url must be a URL such as http://localhost:3000.');
  const wanted = given ?? loadSettings(root, env).baseUrl;
  const guess = guessApp(root, wanted);
  const baseUrl = wanted ?? guess.baseUrl;
  if (!baseUrl) throw new UsageError('Nothing says where the app runs. Start it, and give --base-url.');
  const settings = loadSettings(root, { ...env, AUTONOMA_BASE_URL: baseUrl });
  const start = (flags.start as string | undefined) ?? settings.start;
  if (start || !guess.start || (await isListening(baseUrl)))
    return { ...settings, start, ...(flags.start && { processes: undefined }) };
  const message = `Nothing answers at ${baseUrl}. The app seems to start with \`${guess.start}\`.`;
  if (isAuto(root, env) || (await agrees(`${message}\nRun that?`))) return { ...settings, start: guess.start };
  const fix = `Start the app yourself, or allow that command: test-planner sweep --start "${guess.start}" --base-url ${baseUrl}`;
  throw new CannotRun({ code: 'sweep.may-it-start', file: '', message, fix });
}

/** A command that was guessed or given is not in config.json, so the way out is another one. */
function withOwnFix(cause: unknown): unknown {
  const [first] = cause instanceof CannotRun ? cause.diagnostics : [];
  if (first?.code !== 'app.exited' && first?.code !== 'app.start-timeout') return cause;
  const fix = 'Start the app yourself, or give its command and address with --start and --base-url.';
  return new CannotRun({ ...first, file: '', fix });
}

export const run: Command = async (invocation) => {
  const { root, env, flags, progress } = invocation;
  const options = {
    checks: checksIn(flags),
    mostPages: wholeNumber(flags, 'pages', 1, 100_000),
    account: accountOf(invocation),
    avoid: flags.avoid ? String(flags.avoid).split(',') : [],
  };
  const stray = options.avoid.find((path) => !path.startsWith('/'));
  if (stray !== undefined) throw new UsageError(`--avoid is "${stray}", and must be a path such as /billing/**.`);
  const settings = await settingsOf(invocation);
  const swept = await withApp(settings, { env, progress }, (app) =>
    sweep(app, { root, env, progress, ...options }),
  ).catch((cause: unknown) => {
    throw settings.start === loadSettings(root, env).start ? cause : withOwnFix(cause);
  });
  const { findings, notRun, roles, opened } = swept;
  const tests = flags.write ? keepAsTests(root, swept) : undefined;
  const lines = [
    describeSweep(swept, settings.baseUrl ?? ''),
    ...(tests?.written ?? []).map((file) => `Wrote ${file}`),
    ...(tests?.kept ?? []).map((file) => `Left ${file} as it is. Delete it to have it written anew.`),
    ...findings.flatMap(({ test, route, check }) =>
      tests && !test ? `No test can repeat the ${check} finding at ${route}.` : [],
    ),
  ];
  // A sweep that opened nothing has checked nothing.
  const isEmpty = opened.length === 0 && !findings.some(isFault);
  if (!isEmpty) keepLastSweep(root, swept, settings.baseUrl ?? '');
  return {
    ok: !findings.some(isFault) && !isEmpty,
    couldNotRun: isEmpty,
    fields: {
      findings: findings.map(({ test: _test, ...finding }) => finding),
      notRun,
      roles,
      pages: [...new Set(opened.map(({ address }) => address))],
      ...tests,
    },
    text: [...lines, ...(isEmpty ? ['No page opened. Check that this is the address of the app.'] : [])].join('\n'),
  };
};
