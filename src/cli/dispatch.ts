import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import manifest from '../../.claude-plugin/plugin.json';
import { type Diagnostic, error, formatDiagnostic, hasErrors } from '../../validators/diagnostic.ts';
import { CannotRun, errorMessage, Refusal, Stop } from '../project/errors.ts';
import { findRoot } from '../project/root.ts';
import { type CommandSpec, type Invocation, type Outcome, UsageError } from './command.ts';
import { COMMANDS } from './commands.ts';
import { commandHelp, generalHelp } from './help.ts';

const COMMON_OPTIONS = {
  root: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const helpOutcome = (help: string): Outcome => ({ text: help, fields: { help } });

async function dispatch(args: string[], env: NodeJS.ProcessEnv, progress: Invocation['progress']): Promise<Outcome> {
  const first = parseArgs({ args, options: COMMON_OPTIONS, strict: false });
  const [name, topic] = first.positionals;
  if (first.values.version) return { text: manifest.version, fields: { version: manifest.version } };
  if (name === 'help') return helpOutcome(topic ? commandHelp(topic, findCommand(topic)) : generalHelp());
  if (name === undefined) {
    if (first.values.help) return helpOutcome(generalHelp());
    throw new UsageError('No command was given.');
  }
  const spec = findCommand(name);
  if (first.values.help) return helpOutcome(commandHelp(name, spec));

  const { flags, positionals } = parseFor(name, spec, args);
  const root = chooseRoot((flags.root as string | undefined) ?? env.AUTONOMA_ROOT);
  const outcome = await (await spec.load()).run({ root, positionals, flags, env, progress });
  if (spec.movesRun) (await import('../dashboard/wake.ts')).wakeStreamer(root, env);
  return outcome;
}

function findCommand(name: string): CommandSpec {
  const spec = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!spec) throw new UsageError(`There is no command "${name}".`);
  return spec;
}

function parseFor(name: string, spec: CommandSpec, args: string[]): Pick<Invocation, 'flags' | 'positionals'> {
  const flags = Object.entries(spec.flags ?? {});
  const own = flags.map(([flag, { value, repeats = false }]) => [
    flag,
    { type: value ? 'string' : 'boolean', multiple: repeats },
  ]);
  const options = { ...COMMON_OPTIONS, ...Object.fromEntries(own) };
  let parsed: { values: Invocation['flags']; positionals: string[] };
  try {
    parsed = parseArgs({ args, options, allowPositionals: true }) as typeof parsed;
  } catch (cause) {
    throw new UsageError(`${errorMessage(cause).split(/\. |\n/)[0]}.`);
  }
  const positionals = parsed.positionals.slice(1);
  const [least, most] = spec.positionals ?? [0, 0];
  if (positionals.length < least || positionals.length > most) {
    throw new UsageError(`${`The command is: test-planner ${name} ${spec.usage ?? ''}`.trim()}.`);
  }
  return { flags: parsed.values, positionals };
}

function chooseRoot(given: string | undefined): string {
  if (!given) return findRoot(process.cwd());
  if (statSync(given, { throwIfNoEntry: false })?.isDirectory()) return resolve(given);
  const fix = "Give --root (or AUTONOMA_ROOT) the app's folder.";
  throw new CannotRun({ code: 'usage.root', file: given, message: 'This is not a folder.', fix });
}

function explain(cause: unknown, args: string[], env: NodeJS.ProcessEnv): Diagnostic[] {
  if (cause instanceof UsageError) {
    const [name = ''] = parseArgs({ args, options: COMMON_OPTIONS, strict: false }).positionals;
    const fix = `See \`test-planner ${Object.hasOwn(COMMANDS, name) ? `${name} ` : ''}--help\`.`;
    return [error({ code: 'usage', message: cause.message, fix })];
  }
  if (cause instanceof Stop) return cause.diagnostics;
  const { path: file = '', syscall } = (cause ?? {}) as NodeJS.ErrnoException;
  if (!syscall && env.TEST_PLANNER_DEBUG) console.error(cause);
  const fix = syscall
    ? 'Check the path, its permissions and the free space.'
    : 'Run it again with TEST_PLANNER_DEBUG=1, and report the trace.';
  return [error({ code: syscall ? 'system' : 'internal', file, message: `${errorMessage(cause)}.`, fix })];
}

function render(ok: boolean, { diagnostics = [], shown = diagnostics, fields, text }: Outcome, json: boolean): string {
  if (!json) return [...shown.map(formatDiagnostic), ...(text ? [text] : [])].join('\n');
  const all = diagnostics.map((item) => ({ ...item, severity: item.severity === 'error' ? 'error' : 'warning' }));
  return JSON.stringify({ ok, diagnostics: all, ...fields }, null, 2);
}

/** Runs a command line, and gives what to print and where. */
export async function respond(
  args: string[],
  env: NodeJS.ProcessEnv,
  progress: Invocation['progress'],
): Promise<{ exitCode: number; stream: 'stdout' | 'stderr'; text: string }> {
  const json = args.includes('--json');
  try {
    const outcome = await dispatch(args, env, progress);
    const ok = outcome.ok ?? !hasErrors(outcome.diagnostics ?? []);
    return { exitCode: ok ? 0 : outcome.couldNotRun ? 2 : 1, stream: 'stdout', text: render(ok, outcome, json) };
  } catch (cause) {
    const refused = cause instanceof Refusal;
    const text = render(false, { diagnostics: explain(cause, args, env) }, json);
    return { exitCode: refused ? 1 : 2, stream: refused || json ? 'stdout' : 'stderr', text };
  }
}
