// Asks a model what reading the code cannot settle. Each answer is kept as it comes, so a second call goes on from there.
import { tmpdir } from 'node:os';
import { execa } from 'execa';
import * as z from '../../../validators/zod.ts';
import { readLocal, writeLocal } from '../../app/local-state.ts';
import { oneLine, parseEvent } from '../../headless/events.ts';
import { redact } from '../../runtime/redact.ts';
import type { Project } from '../context.ts';
import { digest } from '../evidence/hashes.ts';
import { type JudgeQuestion, ROLE } from './question.ts';
import type { JudgeSettings } from './settings.ts';

const answerSchema = z.object({ verdict: z.enum(['pass', 'fail', 'unsure']), reason: z.string() });
/** `none`: the model gave no answer. `isHopeless` says that no other question would fare better. */
type Reply = z.infer<typeof answerSchema> | { verdict: 'none'; reason: string; isHopeless?: boolean };

// Safe mode loads no plugin, hook, MCP server or CLAUDE.md, and keeps the person's login.
const ISOLATED = ['--safe-mode', '--tools', '', '--no-session-persistence'];

const noAnswer = (reason: string, isHopeless = false): Reply => ({ verdict: 'none', reason, isHopeless });

const shown = (text: string): string => oneLine(redact(text), 400);

function readAnswer(text: string): Reply {
  const object = parseEvent(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  const answer = answerSchema.safeParse(object).data;
  return answer ? { ...answer, reason: shown(answer.reason) } : noAnswer('the answer held no verdict');
}

/** One `claude -p`. The question goes through stdin, so no code stands in a command line. */
async function ask(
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
  if (ended.timedOut) return noAnswer(`no answer came within ${timeoutSeconds} s`);
  if (ended.code && ended.exitCode === undefined)
    return noAnswer(`Claude Code could not be started (${ended.code})`, true);
  // With `verbose` in the person's settings, the output is a list of events.
  const events = ended.stdout.split('\n').flatMap(parseEvent);
  const { result = '', is_error: isError } = events.findLast((event) => event?.type === 'result') ?? {};
  if (!ended.failed && !isError) return readAnswer(result);
  return noAnswer(`Claude Code failed: ${shown(result || ended.stderr) || `exit ${ended.exitCode ?? ended.signal}`}`);
}

const CACHE = 'fidelity.json';

const kept = (root: string): Record<string, unknown> => ({ ...readLocal<object>(root, CACHE) });

/** A reply for each question, by model. */
export async function judge(
  { root, env, progress }: Required<Project>,
  questions: JudgeQuestion[],
  settings: JudgeSettings,
): Promise<Map<string, Reply>> {
  const replies = new Map<string, Reply>();
  let asked = 0;
  let hopeless: Reply | undefined;

  async function replyTo(question: JudgeQuestion): Promise<Reply> {
    if ('obstacle' in question) return noAnswer(question.obstacle);
    const key = digest([settings.model, ROLE, question.text]);
    const known = answerSchema.safeParse(kept(root)[key]).data ?? hopeless;
    if (known) return known;
    if (++asked > settings.mostModels)
      return noAnswer(`AUTONOMA_FIDELITY_MAX_MODELS allows ${settings.mostModels} at a time`);
    progress(`Asking ${settings.model} about the factory of ${question.model}`);
    const reply = await ask(question.text, settings, env);
    if (reply.verdict !== 'none') writeLocal(root, CACHE, { ...kept(root), [key]: reply });
    else if (reply.isHopeless) hopeless = reply;
    return reply;
  }

  // The workers share one iterator, so each question is taken once.
  const waiting = questions.values();
  const work = async (): Promise<void> => {
    for (const question of waiting) replies.set(question.model, await replyTo(question));
  };
  await Promise.all(Array.from({ length: Math.min(settings.concurrency, questions.length) }, work));
  return replies;
}
