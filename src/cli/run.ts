import { resolve } from 'node:path';
import { type Diagnostic, error, warning } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { withInterruption } from '../app/interruption.ts';
import { describeBacklog, finalBacklog } from '../dashboard/backlog.ts';
import { announcement } from '../dashboard/notice.ts';
import { runHeadless, type SessionEnd } from '../headless/session.ts';
import { parseBudget } from '../pipeline/budget.ts';
import { readStatus } from '../pipeline/status.ts';
import { CannotRun } from '../project/errors.ts';
import { closingLine } from '../report/index.ts';
import type { Command, Invocation } from './command.ts';
import { usageError } from './usage.ts';

function promptFor({ restart, budget }: Invocation['flags']): string {
  if (typeof budget === 'string' && !parseBudget(budget)) {
    throw usageError(`--budget takes a number of tests, not "${budget}".`, 'run');
  }
  return `/test-planner:generate-tests --auto${restart ? ' --restart' : ''}${budget ? ` --budget ${budget}` : ''}`;
}

function chooseClaude({ flags, env }: Invocation): string {
  const named = String(flags.claude || env.CLAUDE_CODE_EXECPATH || 'claude');
  // Claude Code starts in the root, which need not be the working directory.
  return /[\\/]/.test(named) ? resolve(named) : named;
}

function whyUnfinished({ lastWords, denied }: SessionEnd): Diagnostic[] {
  const unfinished = error({
    code: 'run.unfinished',
    file: PATHS.evidence,
    message: `The evidence does not show every step done.${lastWords && ` The model ended with: "${lastWords}"`}`,
    fix: 'Call `test-planner run` again to go on, or type /generate-tests in Claude Code if a person must decide.',
  });
  const denials = denied.map((command) =>
    warning({
      code: 'run.denied',
      file: '',
      message: `A command that begins with "${command}" needed a permission, and was denied.`,
      fix: "If the run needs it, add its rule after `--`, as in --allowedTools 'Bash(make test)'.",
    }),
  );
  return [unfinished, ...denials];
}

export const run: Command = async (invocation) => {
  const { root, env, flags, positionals, progress } = invocation;
  const prompt = promptFor(flags);
  const args = [...(flags.model ? [`--model=${flags.model}`] : []), ...positionals];
  announcement(root, env).forEach(progress);
  const end = await withInterruption(progress, (signal) =>
    runHeadless({ root, env, claude: chooseClaude(invocation), prompt, args, progress, signal }),
  );
  const { finished, steps, text } = await readStatus(root, env);
  // After a restart that never began, finished evidence is the old run's.
  if (end.failure && (!finished || flags.restart)) {
    const fix = 'Mend that (is Claude Code logged in?), and call `test-planner run` again. What has passed is kept.';
    throw new CannotRun({ code: 'run.claude-failed', file: '', message: `Claude Code failed: ${end.failure}`, fix });
  }
  const dashboard = await finalBacklog(root, env);
  const lines = [text, ...describeBacklog(dashboard), ...(finished ? [await closingLine(invocation)] : [])];
  return { diagnostics: finished ? [] : whyUnfinished(end), fields: { steps, dashboard }, text: lines.join('\n') };
};
