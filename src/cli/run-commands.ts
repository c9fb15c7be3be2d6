import { ALLOWED_IN_WORDS } from '../headless/permissions.ts';
import { findStage } from '../pipeline/stages.ts';
import type { CommandSpec } from './command.ts';

const hasLiveGate = (step: string): boolean =>
  step.startsWith('topic/') || findStage(step.split('/')[0] ?? '')?.live === true;

/** The commands that drive a run. */
export const RUN_COMMANDS: Record<string, CommandSpec> = {
  start: {
    usage: '[--auto] [--restart] [--budget N]',
    summary: 'Begin a run, or resume the one that is here',
    details: 'Typing /generate-tests in Claude Code does this for you, and takes the same flags.',
    flags: {
      auto: {
        help: 'Approve each summary, the plan and the start command unasked. Never a waiver or a remote host',
        forPerson: true,
      },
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
    positionals: [0, 0],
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
    usage: '',
    summary: 'Show where each step stands, and what was waived or not run',
    details: 'A step is pending, active, awaiting-approval, done, stale, failed or skipped. Changes nothing.',
    positionals: [0, 0],
    load: () => import('./status.ts'),
  },
  next: {
    usage: '',
    summary: 'Say the one thing to do now',
    details: `That is an agent to launch with its brief, a command to run, or a question to ask the person.
It first runs the static checks of the earlier steps again, and takes in the edits that still pass them.`,
    positionals: [0, 0],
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
  approve: {
    usage: 'STEP|plan|start|host|skip|edits|retry|redo [--changes TEXT]',
    summary: 'Give your decision from a terminal',
    details: `  STEP, plan  Approve it once its gate has passed. Approving the audit again freezes it anew
  start       Allow the start command of config.json on this machine
  host        Allow the app's host although it is not this machine
  skip        Skip steps 2 to 5, for an app that stores nothing. With --changes, undo that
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
    summary: 'Let a gate pass without a check that is wrong for this app',
    details: `CODE is a check, as \`complete\` lists them, or the code of one of its latest findings.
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
    positionals: [0, 0],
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
};
