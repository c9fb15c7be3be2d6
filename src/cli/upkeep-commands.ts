import type { CommandSpec } from './command.ts';

/** The commands that keep a suite up with its app. */
export const UPKEEP_COMMANDS: Record<string, CommandSpec> = {
  drift: {
    usage: '[--since REF]',
    summary: 'Say what has changed in the app, and which tests it touches',
    details: `Compares the routes, models, creation functions and shared code with what they were when the tests passed
their gate. Comments and formatting do not count. Needs no model, starts no app and writes nothing.
Exit 1 means that something has changed.`,
    flags: { since: { help: 'Compare with this git commit instead', value: 'REF' } },
    positionals: [0, 0],
    load: () => import('./drift.ts'),
  },
};
