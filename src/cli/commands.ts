import type { CommandSpec } from './command.ts';

/** In the order of `--help`. Each command is loaded only when it is called. */
export const COMMANDS: Record<string, CommandSpec> = {};
