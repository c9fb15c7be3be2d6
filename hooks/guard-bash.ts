import { join, posix, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { COMMANDS } from '../src/cli/commands.ts';
import type { Project } from '../src/pipeline/context.ts';
import { readLocalState, unseenStart } from '../src/pipeline/local-run.ts';
import { findRoot } from '../src/project/root.ts';
import { ask, type Decision, type Handler, type HookEvent, inputText } from './event.ts';
import { plainWords, roughCommands } from './shell.ts';

const OUR_PROGRAM = /(^|\/)(test-planner(@\S*|\.cmd)?|cli\.cjs)$/;
const DECIDING_VARIABLE = /\bAUTONOMA_(AUTO_ADVANCE|REQUIRE_CONFIRMATION|ALLOW_HOSTS|AUDIT_FLIP_CAP)\s*=/;
const DATABASE_CLIENT = /^(psql|mysql|mariadb|sqlite3|mongosh|dropdb)(\.exe)?$/;
const DATABASE_RESET = /(\bmigrate[ :](reset|fresh|refresh)|\bdb:(reset|drop|wipe)|--force-reset)\b/;

interface CliCall {
  name: string;
  argument: string;
  flags: Record<string, unknown>;
}

function parseCall(args: string[]): CliCall {
  const { values, positionals } = parseArgs({ args, options: { root: { type: 'string' } }, strict: false });
  return { name: positionals[0] ?? '', argument: positionals[1] ?? '', flags: values };
}

const specOf = ({ name, flags }: CliCall) =>
  Object.hasOwn(COMMANDS, name) && !flags.help ? COMMANDS[name] : undefined;

function needsPerson(call: CliCall): boolean {
  const spec = specOf(call);
  const decidingFlags = Object.entries(spec?.flags ?? {}).filter(([, { forPerson }]) => forPerson);
  return call.name.includes('$') || spec?.forPerson === true || decidingFlags.some(([flag]) => flag in call.flags);
}

function startsApp(call: CliCall): boolean {
  const starts = specOf(call)?.startsApp ?? false;
  return typeof starts === 'function' ? starts(call.argument) : starts;
}

async function unseenStartCommand({ root, env }: Project): Promise<string | undefined> {
  const { loadSettings } = await import('../src/app/settings.ts');
  return unseenStart(root, env, loadSettings(root, env).start);
}

/** One plain call of this plugin's CLI, on this project. */
function isAllowed(event: HookEvent, { root, env }: Project): boolean {
  const [program = '', ...args] = plainWords(inputText(event, 'command'), event.tool_name) ?? [];
  const ours = ['test-planner', ...(env.CLAUDE_PLUGIN_ROOT ? [join(env.CLAUDE_PLUGIN_ROOT, 'bin/test-planner')] : [])];
  if (!ours.includes(program)) return false;
  const call = parseCall(args);
  const named = typeof call.flags.root === 'string' ? call.flags.root : env.AUTONOMA_ROOT;
  return !needsPerson(call) && (named ? resolve(event.cwd, named) : findRoot(event.cwd)) === root;
}

function guardDatabase(event: HookEvent, { root }: Project, commands: string[][]): Decision | undefined {
  const programOf = (words: string[]): string => words.find((word) => !/=|^(sudo|env|npx)$/.test(word)) ?? '';
  const isClient = (words: string[]): boolean => DATABASE_CLIENT.test(posix.basename(programOf(words)));
  const isRisky = commands.some((words) => isClient(words) || DATABASE_RESET.test(words.join(' ')));
  if (!isRisky || readLocalState(root).session !== event.session_id) return undefined;
  return ask(
    "During a Test Planner run, data changes only through the app's own code. This command reaches the database directly.",
  );
}

export const handle: Handler = async (event, project) => {
  const command = inputText(event, 'command');
  const commands = roughCommands(command, event.tool_name);
  const calls = commands.flatMap((words) =>
    words.flatMap((word, at) => (OUR_PROGRAM.test(word) ? [parseCall(words.slice(at + 1))] : [])),
  );
  if (calls.length === 0) return guardDatabase(event, project, commands);

  const isDecision = calls.some(needsPerson) || DECIDING_VARIABLE.test(command);
  // With a broken config.json the CLI starts nothing either.
  const mayStart = isDecision || calls.some(startsApp);
  const start = mayStart ? await unseenStartCommand(project).catch(() => undefined) : undefined;
  const startNote = start ? ` Test Planner may then start the app with: ${start}` : '';
  if (isDecision) return ask(`This decision is yours, and not the model's.${startNote}`);
  if (start) return ask(`You have not yet seen the app's start command.${startNote}`);
  return isAllowed(event, project)
    ? { permission: { decision: 'allow', reason: 'One plain call of test-planner.' } }
    : guardDatabase(event, project, commands);
};
