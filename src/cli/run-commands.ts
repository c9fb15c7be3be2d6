import { ALLOWED_IN_WORDS } from '../headless/permissions.ts';
import { findStage, TOPIC_PREFIX } from '../pipeline/stages/table.ts';
import type { CommandSpec } from './command.ts';

const hasLiveGate = (step: string): boolean =>
  step.startsWith(TOPIC_PREFIX) || findStage(step.split('/')[0] ?? '')?.live === true;

/** The commands that drive a run, an update or a topic. */
export const RUN_COMMANDS: Record<string, CommandSpec> = {
  start: {
    usage: '[--auto] [--review-each] [--restart] [--budget N]',
    summary: 'Begin a run, or resume the one that is here',
    details: 'Typing /generate-tests in Claude Code does this for you, and takes the same flags.',
    flags: {
      auto: {
        help: 'Approve each summary, the plan and the start command unasked. Never a waiver or a remote host',
        forPerson: true,
      },
      'review-each': { help: 'Ask after every step, and not three times in all', forPerson: true },
      restart: {
        help: 'Move autonoma/ to autonoma.previous-<time>/, and begin again with the same config.json',
        forPerson: true,
      },
      budget: {
        help: 'Write this many tests, where that is fewer than the computed budget',
        value: 'N',
        forPerson: true,
      },
    },
    movesRun: true,
    load: () => import('./start.ts'),
  },
  import: {
    usage: '[FOLDER] [--dry-run]',
    summary: "Adopt an older planner's folder, and say which steps hold",
    details: `Copies the folder to autonoma.previous-import/, converts it, and starts a run in which nothing is approved.
FOLDER defaults to autonoma/, else to the newer planner's ~/.autonoma/<project>. Starts no app, and trusts no marker.
Exit 1 after an import means that a recipe could not be converted. /generate-tests goes on from there.`,
    flags: { 'dry-run': { help: 'Show the changes and the steps, and write nothing' } },
    positionals: [0, 1],
    forPerson: true,
    load: () => import('./import.ts'),
  },
  status: {
    summary: 'Show where each step stands, and what was waived or not run',
    details: 'A step is pending, active, awaiting-approval, done, stale, failed or skipped. Changes nothing.',
    load: () => import('./status.ts'),
  },
  next: {
    summary: 'Say the one thing to do now',
    details: `That is an agent to launch with its brief, a command to run, or a question to ask the person.
It first runs the static checks of the earlier steps again, and takes in the edits that still pass them.`,
    movesRun: true,
    load: () => import('./next.ts'),
  },
  check: {
    usage: 'STEP',
    summary: "Try a step's gate without using an attempt",
    details: `Runs what \`complete\` runs and records nothing. Counts in the artifacts are set.
STEP may also be plan, tests/FOLDER for the findings of one folder, or topic/FOLDER.`,
    positionals: [1, 1],
    startsApp: hasLiveGate,
    load: () => import('./check.ts'),
  },
  complete: {
    usage: 'STEP [--review]',
    summary: "Run a step's gate and record the evidence",
    details: `The steps before it must be done. Step 4 has two gates: plan, and after its approval, factory.
Five failed attempts, or the same failure three times running, stop the run and write autonoma/failure.md.
A fault of the environment, such as an app that is down, gives exit 2 and uses no attempt.`,
    flags: { review: { help: 'Step 6: do not finish before the reviewer has had its turn. `next` asks for this' } },
    positionals: [1, 1],
    startsApp: hasLiveGate,
    movesRun: true,
    load: () => import('./complete.ts'),
  },
  review: {
    usage: 'FILE',
    summary: "Hand in the reviewer's verdict from a terminal",
    details: `When \`next\` asks for the reviewer. FILE has a line for each finding, as "- gap FOLDER: what is missing",
with gap, loose or duplicate, or else "No findings." In Claude Code, a hook takes it from the agent's reply.`,
    positionals: [1, 1],
    forPerson: true,
    movesRun: true,
    load: () => import('./review.ts'),
  },
  approve: {
    usage: 'STEP|plan|start|host|skip|edits|retry|redo [--changes TEXT]',
    summary: 'Give your decision from a terminal',
    details: `  STEP, plan  Approve it once its gate has passed. Approving the audit again freezes it anew
  start       Allow the start command of config.json on this machine
  host        Allow the app's host although it is not this machine
  skip        Skip steps 2 to 5, for an app that stores nothing or must not be changed. With --changes, undo that
  edits       Let an update change the files of yours that it is asking about
  retry       Give a stopped step new attempts
  redo        The same, and its agent starts afresh`,
    flags: { changes: { help: 'Do not approve, but send the step back to its agent with these words', value: 'TEXT' } },
    positionals: [1, 1],
    forPerson: true,
    movesRun: true,
    load: () => import('./approve.ts'),
  },
  waive: {
    usage: 'CODE --reason TEXT',
    summary: 'Let a gate pass in spite of a finding or a check that is wrong for this app',
    details: `CODE is the id of one finding, the code of a kind of finding, or a whole check, as \`complete\` shows them.
The waiver is kept in the evidence, and every summary shows it with your reason.`,
    flags: { reason: { help: 'Why the check does not apply', value: 'TEXT' } },
    positionals: [1, 1],
    forPerson: true,
    movesRun: true,
    load: () => import('./waive.ts'),
  },
  verify: {
    usage: '[--finished]',
    summary: 'Check that the evidence still holds for what is on disk',
    details: 'For CI. Compares hashes and runs the static checks again. It starts no app and changes nothing.',
    flags: { finished: { help: 'Also fail when the run has steps left' } },
    load: () => import('./verify.ts'),
  },
  run: {
    usage: '[--claude PATH] [--model M] [--restart] [--budget N] [-- CLAUDE-ARGS...]',
    summary: 'Do the whole run without a terminal, through claude -p',
    details: `Like /generate-tests --auto, with your Claude Code login. Called again, it goes on where it stopped.
Exit 0 means that the evidence shows every step finished, whatever the model says.
The model may edit the project's files and, beyond what your own settings allow, run:
${ALLOWED_IN_WORDS}
Allow more after --, as in: test-planner run -- --allowedTools 'Bash(make test)'`,
    flags: {
      claude: { help: 'The Claude Code to use. Default: $CLAUDE_CODE_EXECPATH, else claude on PATH', value: 'PATH' },
      model: { help: "The model. Default: Claude Code's own", value: 'M' },
      restart: { help: 'As for start' },
      budget: { help: 'As for start', value: 'N' },
    },
    positionals: [0, Number.POSITIVE_INFINITY],
    forPerson: true,
    load: () => import('./run.ts'),
  },
  drift: {
    usage: '[--since REF]',
    summary: 'Say what has changed in the app, and which tests it touches',
    details: `Compares the routes, models, creation functions and shared code with what they were when the tests passed
their gate. Comments and formatting do not count. Needs no model, starts no app and writes nothing.
Exit 1 means that something has changed.`,
    flags: { since: { help: 'Compare with this git commit instead', value: 'REF' } },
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
    load: () => import('./update.ts'),
  },
  harden: {
    usage: '[TOPIC] [--since REF] [--auto]',
    summary: 'Begin another round of planted bugs, and of tests for those that survive',
    details: 'Typing /harden-tests in Claude Code does this for you. `next` then leads through it.',
    flags: {
      since: { help: 'Plant them in what has changed since this branch or commit', value: 'REF' },
      auto: { help: 'As for start', forPerson: true },
    },
    positionals: [0, Number.POSITIVE_INFINITY],
    load: () => import('./harden.ts'),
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
