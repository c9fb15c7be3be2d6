// Turns Playwright's error into what the writer of a step needs to know.
import { stripVTControlCharacters } from 'node:util';
import type { Locator } from '@playwright/test';
import { PATHS } from '../../../validators/paths.ts';
import { showText } from '../../../validators/steps/text.ts';
import { isAssertion, type Step } from '../../../validators/steps/types.ts';
import { errorMessage } from '../../project/errors.ts';
import { MAY_BE_SLOW } from '../plan.ts';
import { within } from './deadline.ts';
import { currentAddress, treeOf, withTokens } from './page-text.ts';
import type { Code, Session } from './stage.ts';

const MOST_NEAREST = 6;
const MOST_MATCHES = 10;
const AMBIGUOUS = /strict mode violation.*resolved to (\d+) elements/;
const SLOW_PAGE = /^page\.(?:goto|reload|goBack): Timeout (\d+)ms exceeded/;
const OBSTACLE = /element is (?:not \w+|outside of the viewport)|<.*> .*intercepts pointer events/g;
const FIELD = /^(textbox|searchbox|combobox|listbox|spinbutton|slider|checkbox|switch)\b/;

const short = (text: string, most = 160): string => (text.length > most ? `${text.slice(0, most)}…` : text);

/** Playwright gives a diff in place of the two values when either has several lines. */
function comparedValues(text: string): string[] | undefined {
  const diff = /^- Expected.*\n\+ Received.*\n([\s\S]*?)(?:^Call log:|$(?![\s\S]))/m.exec(text)?.[1];
  if (diff === undefined) return text.match(/^(Expected|Received)[^:\n]*: .*/gm) ?? undefined;
  const side = (mark: string): string =>
    diff
      .split('\n')
      .flatMap((line) => ([mark, ' '].includes(line.charAt(0)) ? line.slice(1) : []))
      .join(' ')
      .trim();
  return [`Expected: "${side('-')}"`, `Received: "${side('+')}"`];
}

export function symptom(text: string, step: Step | undefined, seconds: number): string {
  const loadMs = SLOW_PAGE.exec(text)?.[1];
  if (loadMs)
    return `The page did not load within ${Number(loadMs) / 1000} s. The app may still be compiling it, so try again before you change anything. If this command started the app, its log is under ${PATHS.local}/.`;
  const matches = AMBIGUOUS.exec(text)?.[1];
  if (matches) return `The target matches ${matches} elements: narrow it with "in the …" or "the first".`;
  const obstacle = text.match(OBSTACLE)?.at(-1);
  if (obstacle === 'element is not visible')
    return 'The target is there, but is not visible: it is hidden, or has no size, as an icon whose font did not load.';
  if (obstacle) return `The target is there, but ${short(obstacle)}.`;
  const compared = comparedValues(text)?.map((line) => short(line.replace(/\s+/g, ' ')));
  if (/element\(s\) not found/.test(text)) return `Expected it within ${seconds} s, and nothing matches the target.`;
  if (compared && step?.verb === 'assert' && step.that === 'hidden') return 'The target is visible.';
  if (compared) return `${compared.join('. ')}.`;
  const isMissing = step && !isAssertion(step) && /Timeout \d+ms exceeded[\s\S]*waiting for (?!.*navigat)/.test(text);
  if (isMissing && !text.includes('locator resolved to')) return `Nothing matched the target within ${seconds} s.`;
  return short((text.split('\n')[0] ?? '').replace(/^(Error: |\w+\.\w+: )+/, ''), 300).replace(/\.?$/, '.');
}

export function explain({ page, plan, data, isLagging }: Session, step: Step | undefined, cause: unknown): string {
  const text = withTokens(stripVTControlCharacters(errorMessage(cause)), data);
  const address = withTokens(currentAddress(page, plan.baseUrl), data);
  const lag = step && isLagging() ? ` ${MAY_BE_SLOW}` : '';
  return `${symptom(text, step, plan.stepMs / 1000)}${lag} The address is ${address}.`;
}

function pairsOf(text: string): Set<string> {
  const plain = text.toLowerCase();
  return new Set([...plain].slice(1).map((_, index) => plain.slice(index, index + 2)));
}

/** The lines of a page's tree that are most like what a step looks for. Messages of the app always count. */
function closestLines(tree: string, kind: string, words: string): string[] {
  const wanted = pairsOf(words);
  const lines = tree.split('\n').map((line) => line.replace(/^\s*- |:$/g, ''));
  const scored = [...new Set(lines)]
    .filter((line) => /[":]/.test(line) && !line.startsWith('/'))
    .map((line) => {
      const pairs = pairsOf(line.replace(/^\w+:? /, ''));
      const shared = [...wanted].filter((pair) => pairs.has(pair)).length;
      const isKind = kind === 'field' ? FIELD.test(line) : new RegExp(`^${kind}\\b`).test(line);
      const isMessage = /^(alert|status)\b/.test(line);
      return {
        line,
        score: (2 * shared) / (wanted.size + pairs.size || 1) + (isKind ? 0.3 : 0) + (isMessage ? 0.6 : 0),
      };
    });
  const best = scored.sort((a, b) => b.score - a.score).slice(0, MOST_NEAREST);
  return best.map(({ line }) => short(line));
}

function describeMatches(locator: Locator): Promise<string[]> {
  return locator.evaluateAll((elements) =>
    elements.map((element, index) => {
      const words = (node: typeof element): string => (node.textContent ?? '').replace(/\s+/g, ' ').trim().slice(0, 80);
      const around = element.parentElement?.closest('tr, li, dialog, form, nav, article, section, header, [role]');
      const kind = around?.getAttribute('role') ?? around?.localName;
      const place = around ? ` in the ${kind} "${around.getAttribute('aria-label') ?? words(around)}"` : '';
      return `${index + 1}) ${element.localName} "${element.getAttribute('aria-label') ?? words(element)}"${place}`;
    }),
  );
}

export async function nearest(
  session: Session,
  step: Step,
  locate: Code['steps'][number]['locate'],
  cause: unknown,
): Promise<string[]> {
  const { page, data, plan } = session;
  if (locate && AMBIGUOUS.test(errorMessage(cause))) {
    const matches = await within(plan.stepMs, describeMatches(locate(page, data)), []);
    if (matches.length > 1) return matches.slice(0, MOST_MATCHES).map((match) => withTokens(match, data));
  }
  const target = 'target' in step ? step.target : undefined;
  const words = showText((isAssertion(step) && 'text' in step && step.text) || target?.name || []);
  return closestLines(withTokens(await treeOf(session), data), target?.kind ?? 'heading', words);
}
