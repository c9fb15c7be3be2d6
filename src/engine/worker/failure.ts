// What the writer of a step needs to know of its failure.

import { isAssertion, type Step } from '../../language/step.ts';
import { showText } from '../../language/text.ts';
import { type StepFailure, shortened } from '../../runtime/failure.ts';
import { incidentsOf } from '../../runtime/incidents.ts';
import { currentAddress, treeOf, withTokens } from '../../runtime/page-text.ts';
import { steadyText } from '../../runtime/steady-text.ts';
import type { World } from '../../runtime/world.ts';
import type { Failure } from '../types.ts';

const MOST_NEAREST = 6;
const FIELD = /^(textbox|searchbox|combobox|listbox|spinbutton|slider|checkbox|switch)\b/;

function pairsOf(text: string): Set<string> {
  const plain = text.toLowerCase();
  return new Set([...plain].slice(1).map((_, index) => plain.slice(index, index + 2)));
}

/** The lines of a page's tree that are most like what a step looks for. Its messages and its title always count. */
export function closestLines(tree: string, kind: string, words: string): string[] {
  const wanted = pairsOf(words);
  const lines = tree.split('\n').map((line) => line.replace(/^\s*- |:$/g, ''));
  const scored = [...new Set(lines)]
    .filter((line) => /[":]/.test(line) && !line.startsWith('/'))
    .map((line) => {
      const pairs = pairsOf(line.replace(/^\w+:? /, ''));
      const shared = [...wanted].filter((pair) => pairs.has(pair)).length;
      const isKind = kind === 'field' ? FIELD.test(line) : new RegExp(`^${kind}\\b`).test(line);
      const isMessage = /^(alert|status)\b|^heading .*\[level=1\]/.test(line);
      return {
        line,
        score: (2 * shared) / (wanted.size + pairs.size || 1) + (isKind ? 0.3 : 0) + (isMessage ? 0.6 : 0),
      };
    });
  const best = scored.sort((a, b) => b.score - a.score).slice(0, MOST_NEAREST);
  return best.map(({ line }) => shortened(line));
}

const isAboutThePage = (step: Step): boolean =>
  !('mail' in step || step.verb === 'request' || (isAssertion(step) && /^(status|response|sent)/.test(step.that)));

async function nearest(world: World, step: Step | undefined, { code, matches }: StepFailure): Promise<string[]> {
  if (code === 'ambiguous') return matches.map((match) => withTokens(match, world.data));
  // Nobody reads the details of a failure that a fault was meant to cause.
  if (!step || !isAboutThePage(step) || world.isHopeless || ['frozen', 'no-answer', 'slow-search'].includes(code))
    return [];
  const target = 'target' in step ? step.target : undefined;
  const words = showText((isAssertion(step) && 'text' in step && step.text) || target?.name || []);
  return closestLines(withTokens(await treeOf(world), world.data), target?.kind ?? 'heading', words);
}

export const seenIn = ({ data }: World, { message }: StepFailure): string =>
  steadyText(shortened(withTokens(message, data), 500));

export async function explain(
  world: World,
  step: Step | undefined,
  cause: StepFailure,
): Promise<Omit<Failure, 'line' | 'step'>> {
  const incidents = incidentsOf(world);
  const isAppSlow = Boolean(step) && cause.code !== 'no-answer' && world.requests.isSlow(world.settings.origins);
  const sentences = [
    ...(step?.via ?? []).map(({ file, line, source }) => `It is line ${line} of ${file}, \`${source}\`.`),
    ...incidents.map(({ message }) => message),
    shortened(withTokens(cause.message, world.data), 500),
    ...(isAppSlow ? ['The app had not answered a request yet, so it may only be slow.'] : []),
    `The address is ${currentAddress(world)}.`,
  ];
  return {
    code: cause.code,
    message: withTokens(sentences.join(' '), world.data),
    seen: seenIn(world, cause),
    nearest: await nearest(world, step, cause),
    ...(isAppSlow && { isAppSlow }),
    ...(incidents.some(({ kind }) => kind === 'fault') && { hasAppError: true }),
  };
}
