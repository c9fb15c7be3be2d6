import { tmpdir } from 'node:os';
import { execa } from 'execa';
import * as z from '../../../validators/zod.ts';
import { redact } from '../../app/redact.ts';
import { oneLine, parseEvent } from '../../headless/events.ts';
import { ROLE } from './question.ts';
import type { JudgeSettings } from './settings.ts';

export const answerSchema = z.object({ verdict: z.enum(['pass', 'fail', 'unsure']), reason: z.string() });
export type Answer = z.infer<typeof answerSchema>;
/** `none`: the model gave no answer. `isHopeless` says that no other question would fare better. */
export type Reply = Answer | { verdict: 'none'; reason: string; isHopeless?: boolean };

// Safe mode loads no plugin, hook, MCP server or CLAUDE.md, and keeps the person's login.
const ISOLATED = ['--safe-mode', '--tools', '', '--no-session-persistence'];

const shown = (text: string): string => oneLine(redact(text), 400);

function readAnswer(text: string): Reply {
  const object = parseEvent(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  const answer = answerSchema.safeParse(object).data;
  return answer
    ? { ...answer, reason: shown(answer.reason) }
    : { verdict: 'none', reason: 'the answer held no verdict' };
}

/** One `claude -p`. The question goes through stdin, so no code stands in a command line. */
export async function ask(
  question: string,
  { claude, model, timeoutSeconds }: JudgeSettings,
  env: NodeJS.ProcessEnv,
): Promise<Reply> {
  const args = ['-p', ...ISOLATED, `--model=${model}`, '--system-prompt', ROLE, '--output-format', 'json'];
  const ended = await execa(claude, args, {
    input: question,
    // Away from the project, so that nothing of it is added to the question.
    cwd: tmpdir(),
    env: Object.fromEntries(Object.entries(env).filter(([name]) => !name.startsWith('AUTONOMA_'))),
    extendEnv: false,
    timeout: Math.ceil(timeoutSeconds * 1000),
    reject: false,
  });
  if (ended.timedOut) return { verdict: 'none', reason: `no answer came within ${timeoutSeconds} s` };
  if (ended.code && ended.exitCode === undefined)
    return { verdict: 'none', reason: `Claude Code could not be started (${ended.code})`, isHopeless: true };
  // With `verbose` in the person's settings, the output is a list of events.
  const events = ended.stdout.split('\n').flatMap(parseEvent);
  const { result = '', is_error: isError } = events.findLast((event) => event?.type === 'result') ?? {};
  if (!ended.failed && !isError) return readAnswer(result);
  return {
    verdict: 'none',
    reason: `Claude Code failed: ${shown(result || ended.stderr) || `exit ${ended.exitCode ?? ended.signal}`}`,
  };
}
