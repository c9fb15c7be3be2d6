import type { Diagnostic } from '../../validators/diagnostic.ts';
import { BROWSER_NAMES, type BrowserName } from '../runtime/settings.ts';

export interface Invocation {
  /** The absolute path of the folder that holds, or will hold, `autonoma/`. */
  root: string;
  positionals: string[];
  flags: Record<string, string | string[] | boolean | undefined>;
  env: NodeJS.ProcessEnv;
  /** One line about long work, on stderr. Under `--json`, only the heartbeat shows it. */
  progress: (line: string) => void;
}

export interface Outcome {
  /** False gives exit 1. Left out, it means that no diagnostic is an error. */
  ok?: boolean;
  /** With `ok` false, gives exit 2: the environment was at fault. */
  couldNotRun?: boolean;
  diagnostics?: Diagnostic[];
  /** The findings to print when `--json` is not given, if not all of them. */
  shown?: Diagnostic[];
  /** Further fields of the `--json` object. */
  fields?: Record<string, unknown>;
  /** Printed after the findings when `--json` is not given. */
  text?: string;
}

export type Command = (invocation: Invocation) => Outcome | Promise<Outcome>;

export interface CommandSpec {
  /** What follows the command's name in its usage line. */
  usage?: string;
  summary: string;
  details: string;
  /** A flag with a `value` takes one, and the word stands for it in the help. */
  flags?: Record<string, { help: string; value?: string; forPerson?: boolean; repeats?: boolean }>;
  /** Only a person may decide this, so Claude Code asks them before the model's call runs. A flag can say so too. */
  forPerson?: boolean;
  /** It may run the app's start command. */
  startsApp?: boolean | ((argument: string) => boolean);
  /** It may move the run on, so the dashboard's streamer is woken afterwards. */
  movesRun?: boolean;
  /** Default: none. */
  positionals?: [least: number, most: number];
  load: () => Promise<{ run: Command }>;
}

/** The command line is wrong. Whoever shows this points at the command's help. */
export class UsageError extends Error {}

/** The value of a flag that takes a whole number, if it was given. */
export function wholeNumber(flags: Invocation['flags'], name: string, least: number, most: number): number | undefined {
  const given = flags[name];
  if (given === undefined) return undefined;
  if (/^\d+$/.test(String(given)) && Number(given) >= least && Number(given) <= most) return Number(given);
  throw new UsageError(`--${name} is "${given}", and must be a whole number from ${least} to ${most}.`);
}

export function browserName({ browser = 'chromium' }: Invocation['flags']): BrowserName {
  const name = BROWSER_NAMES.find((known) => known === String(browser).toLowerCase());
  if (!name) throw new UsageError(`--browser is "${browser}", and must be one of ${BROWSER_NAMES.join(', ')}.`);
  return name;
}
