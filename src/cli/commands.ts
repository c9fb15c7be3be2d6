import type { CommandSpec } from './command.ts';

/** In the order of `--help`. Each command is loaded only when it is called. */
export const COMMANDS: Record<string, CommandSpec> = {
  validate: {
    usage: '[FILE...]',
    summary: 'Check the format of the files under autonoma/',
    details: `Checks every artifact, or the files and folders that you name. Needs no run, and writes nothing.
FILE is relative to the working directory or to the root. Outside autonoma/, its name tells the format.
Rules that are stricter than v1.14.1 give warnings here, and errors at a step's gate.`,
    positionals: [0, Number.POSITIVE_INFINITY],
    load: () => import('./validate.ts'),
  },
};
