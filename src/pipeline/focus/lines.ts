import { doubtLines } from '../results/doubts.ts';
import { tally } from '../results/lines.ts';
import { count } from '../words.ts';
import { isOpen, pathOf, type Topic } from './topics.ts';
import { asStage } from './turn.ts';

export function topicLines(topic: Topic): string[] {
  const { name, results, checks } = topic;
  const title = `Topic "${name}" (${pathOf(topic)})`;
  if (isOpen(topic)) return [`${title} has not passed its gate.`];
  return [
    `${title}, ${count(results.length, 'test')}: ${tally(results, 'result')}. Proofs: ${tally(results, 'proof') || 'none'}.`,
    ...doubtLines(asStage(topic)),
    ...checks.filter(({ status }) => status === 'not-run').map(({ code, reason }) => `Not run: ${code}. ${reason}`),
    ...checks.filter(({ waived }) => waived).map(({ code }) => `Waived: ${code}.`),
  ];
}
