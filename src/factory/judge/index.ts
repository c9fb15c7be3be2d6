// Asks a model what reading the code cannot settle. Each answer is kept as it comes, so a second call goes on from there.
import { createHash } from 'node:crypto';
import { readLocal, writeLocal } from '../../app/local-state.ts';
import { answerSchema, ask, type Reply } from './ask.ts';
import { type Question, ROLE } from './question.ts';
import type { JudgeSettings } from './settings.ts';

interface Place {
  root: string;
  env: NodeJS.ProcessEnv;
  progress: (line: string) => void;
}

const CACHE = 'fidelity.json';

const kept = (root: string): Record<string, unknown> => ({ ...readLocal<object>(root, CACHE) });
const none = (reason: string): Reply => ({ verdict: 'none', reason });

/** A reply for each question, by model. */
export async function judge(
  { root, env, progress }: Place,
  questions: Question[],
  settings: JudgeSettings,
): Promise<Map<string, Reply>> {
  const replies = new Map<string, Reply>();
  let asked = 0;
  let hopeless: Reply | undefined;

  async function replyTo(question: Question): Promise<Reply> {
    if ('obstacle' in question) return none(question.obstacle);
    const key = createHash('sha256')
      .update(JSON.stringify([settings.model, ROLE, question.text]))
      .digest('hex');
    const known = answerSchema.safeParse(kept(root)[key]).data ?? hopeless;
    if (known) return known;
    if (++asked > settings.mostModels)
      return none(`AUTONOMA_FIDELITY_MAX_MODELS allows ${settings.mostModels} at a time`);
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
