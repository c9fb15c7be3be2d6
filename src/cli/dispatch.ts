import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import manifest from '../../.claude-plugin/plugin.json';
import { CannotRun, errorMessage } from '../project/errors.ts';
import { findRoot } from '../project/root.ts';
import type { CommandSpec, Invocation, Outcome } from './command.ts';
import { COMMANDS } from './commands.ts';
import { commandHelp, generalHelp } from './help.ts';
import { usageError } from './usage.ts';

const COMMON_OPTIONS = {
  root: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const helpOutcome = (help: string): Outcome => ({ text: help, fields: { help } });

export async function dispatch(args: string[], env: NodeJS.ProcessEnv): Promise<Outcome> {
  const first = parseArgs({ args, options: COMMON_OPTIONS, strict: false });
  const [name, topic] = first.positionals;
  if (first.values.version) return { text: manifest.version, fields: { version: manifest.version } };
  if (name === 'help') return helpOutcome(topic ? commandHelp(topic, findCommand(topic)) : generalHelp());
  if (name === undefined) {
    if (first.values.help) return helpOutcome(generalHelp());
    throw usageError('No command was given.');
  }
  const spec = findCommand(name);
  if (first.values.help) return helpOutcome(commandHelp(name, spec));

  const { flags, positionals } = parseFor(name, spec, args);
  const progress = (line: string): void => {
    if (!flags.json) process.stderr.write(`${line}\n`);
  };
  const root = chooseRoot((flags.root as string | undefined) ?? env.AUTONOMA_ROOT);
  const outcome = await (await spec.load()).run({ root, positionals, flags, env, progress });
  if (spec.movesRun) (await import('../dashboard/wake.ts')).wakeStreamer(root, env);
  return outcome;
}

function findCommand(name: string): CommandSpec {
  const spec = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!spec) throw usageError(`There is no command "${name}".`);
  return spec;
}

function parseFor(name: string, spec: CommandSpec, args: string[]): Pick<Invocation, 'flags' | 'positionals'> {
  const own = Object.entries(spec.flags ?? {}).map(([flag, { value }]) => [
    flag,
    { type: value ? 'string' : 'boolean' },
  ]);
  let parsed: { values: Invocation['flags']; positionals: string[] };
  try {
    parsed = parseArgs({
      args,
      options: { ...COMMON_OPTIONS, ...Object.fromEntries(own) },
      allowPositionals: true,
    }) as typeof parsed;
  } catch (cause) {
    throw usageError(`${errorMessage(cause).split(/\. |\n/)[0]}.`, name);
  }
  const positionals = parsed.positionals.slice(1);
  const [least, most] = spec.positionals;
  if (positionals.length < least || positionals.length > most) {
    throw usageError(`${`The command is: test-planner ${name} ${spec.usage}`.trim()}.`, name);
  }
  return { flags: parsed.values, positionals };
}

function chooseRoot(given: string | undefined): string {
  if (!given) return findRoot(process.cwd());
  if (statSync(given, { throwIfNoEntry: false })?.isDirectory()) return resolve(given);
  const fix = "Give --root (or AUTONOMA_ROOT) the app's folder.";
  throw new CannotRun({ code: 'usage.root', file: given, message: 'This is not a folder.', fix });
}
