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
  update: {
    usage: '[--dry-run] [--auto]',
    summary: 'Begin to redo what drift names, or resume that',
    details: `Typing /update-tests in Claude Code does this for you. \`next\` then leads through the steps concerned.
Where the app has not changed, it writes nothing.`,
    flags: {
      'dry-run': { help: 'Show the plan, and write nothing' },
      auto: { help: 'As for start. It never allows a change of a file that you edited', forPerson: true },
    },
    positionals: [0, 0],
    load: () => import('./update.ts'),
  },
  focus: {
    usage: '[TOPIC] [--auto]',
    summary: 'Begin the tests of one topic, or of several with semicolons between them',
    details: `Typing /generate-adhoc-tests in Claude Code does this for you. With no topic, \`next\` offers the least covered
features. A topic's gate is \`complete topic/FOLDER\`. \`start\` turns back to the whole run.`,
    flags: { auto: { help: 'As for start', forPerson: true } },
    positionals: [0, Number.POSITIVE_INFINITY],
    load: () => import('./focus.ts'),
  },
};
