import type { Evidence } from '../evidence/read.ts';
import { doubtLines } from '../results/doubts.ts';
import { tally } from '../results/lines.ts';
import { count } from '../words.ts';
import { isOpen, pathOf, type Topic, topicsOf } from './topics.ts';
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

/** A later pass of step 6 has judged a topic's tests again, and speaks for them. */
export function topicCaveats(evidence: Evidence): string[] {
  const since = evidence.steps.tests.passed?.at ?? '';
  return topicsOf(evidence)
    .filter((topic) => isOpen(topic) || (topic.passed?.at ?? '') > since)
    .flatMap(topicLines);
}
