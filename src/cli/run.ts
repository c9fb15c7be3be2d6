import { type Diagnostic, error, warning } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { withInterruption } from '../app/interruption.ts';
import { describeBacklog, finalBacklog } from '../dashboard/backlog.ts';
import { announcement } from '../dashboard/settings.ts';
import { runHeadless, type SessionEnd } from '../headless/session.ts';
import { claudeToRun } from '../pipeline/judge/settings.ts';
import { readStatus } from '../pipeline/status.ts';
import { CannotRun } from '../project/errors.ts';
import { closingLine } from '../report/index.ts';
import { type Command, wholeNumber } from './command.ts';

function whyUnfinished({ lastWords, denied }: SessionEnd): Diagnostic[] {
  const message = `The evidence does not show every step done.${lastWords && ` The model ended with: "${lastWords}"`}`;
  const fix = 'Call `test-planner run` again to go on, or type /generate-tests in Claude Code if a person must decide.';
  const unfinished = error({ code: 'run.unfinished', file: PATHS.evidence, message, fix });
  const denials = denied.map((command) => {
    const message = `A command that begins with "${command}" needed a permission, and was denied.`;
    const fix = "If the run needs it, add its rule after `--`, as in --allowedTools 'Bash(make test)'.";
    return warning({ code: 'run.denied', message, fix });
  });
  return [unfinished, ...denials];
}

export const run: Command = async (invocation) => {
  const { root, env, flags, positionals, progress } = invocation;
  const budget = wholeNumber(flags, 'budget', 1, 999_999);
  const prompt = `/test-planner:generate-tests --auto${flags.restart ? ' --restart' : ''}${budget ? ` --budget ${budget}` : ''}`;
  const args = [...(flags.model ? [`--model=${flags.model}`] : []), ...positionals];
  announcement(root, env).forEach(progress);
  const end = await withInterruption(progress, (signal) =>
    runHeadless({ root, env, claude: claudeToRun(flags.claude, env), prompt, args, progress, signal }),
  );
  const { finished, steps, text } = await readStatus(root, env);
  // After a restart that never began, finished evidence is the old run's.
  if (end.failure && (!finished || flags.restart)) {
    const fix = 'Mend that (is Claude Code logged in?), and call `test-planner run` again. What has passed is kept.';
    throw new CannotRun({ code: 'run.claude-failed', message: `Claude Code failed: ${end.failure}`, fix });
  }
  const dashboard = await finalBacklog(root, env);
  const lines = [text, ...describeBacklog(dashboard), ...(finished ? [await closingLine(invocation)] : [])];
  return { diagnostics: finished ? [] : whyUnfinished(end), fields: { steps, dashboard }, text: lines.join('\n') };
};
