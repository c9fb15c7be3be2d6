// Sorts the lines of a Markdown body into Setup, steps and prose.
import { isOwnData, yamlFences } from './fences.ts';
import { isStep } from './step.ts';
import { VERB_WORDS } from './verbs/index.ts';

export interface Line {
  text: string;
  line: number;
}

export interface Outline {
  setup: Line[];
  /** Everything among the steps, whether or not it reads as one. Wrapped lines are joined. */
  steps: Line[];
  /** What looks like a step, and stands elsewhere. */
  strays: Line[];
}

type Section = 'opening' | 'setup' | 'steps' | 'prose';

const HEADING = /^(#{1,6})\s/;
const ITEM = /^(?:\d+[.)](?!\d)|[-*+•](?=\s|$))\s*(?:\[[ x]\]\s+)?/i;
const RULE = /^([-*_])\1{2,}$/;
const STEP_LABELS = /^(test )?steps|^verification/i;
const PROSE_LABELS = 'expected(?: results?| outcomes?)?|intent|notes?|preconditions|what bug this would catch';
const LABEL = new RegExp(
  `^(?:#{1,6}\\s+)?[*_]{0,2}(setup|(?:test )?steps|verification(?: steps)?|${PROSE_LABELS})[*_]{0,2}(?::[*_]{0,2}|$)`,
  'i',
);
/** Prose often begins with one of these, so such a line is taken for a step only if it is one. */
const EVERYDAY_WORDS = ['do', 'open', 'remember', 'request', 'resize', 'stub'];
const leading = (words: string[]): RegExp => new RegExp(`^[*_]*(?:${words.join('|')})[*_]*(?:(:)|\\s)`, 'i');
const LEADING_VERB = leading(VERB_WORDS.filter((word) => !EVERYDAY_WORDS.includes(word)));
const LEADING_WORD = leading(VERB_WORDS);

export function outline(body: string, bodyLine: number): Outline {
  const found: Outline = { setup: [], steps: [], strays: [] };
  const lines = body.split(/\r?\n/).map((text) => text.trim());
  for (const { firstLine, text } of yamlFences(body).filter(isOwnData)) {
    lines.fill('', firstLine - 2, firstLine + text.split('\n').length - 1);
  }
  const hasStepsLabel = lines.some((text) => /steps/i.test(LABEL.exec(text)?.[1] ?? ''));
  const standsAlone = (text: string): boolean =>
    (LEADING_VERB.test(text) && /^\S+:/.test(text)) || (LEADING_WORD.test(text) && isStep(text));
  let section: Section = 'opening';
  let stepsLevel = 0;
  let open: Line | undefined;

  for (const [index, whole] of lines.entries()) {
    const [label = '', name] = LABEL.exec(whole) ?? [];
    const level = HEADING.exec(whole)?.[1]?.length;
    if (name) {
      section = STEP_LABELS.test(name) ? 'steps' : /^setup/i.test(name) ? 'setup' : 'prose';
      stepsLevel = level ?? 2;
    } else if (level && section !== 'opening' && (section !== 'steps' || level <= stepsLevel)) section = 'prose';
    const rest = level && !name ? '' : whole.slice(label.length).trim();
    const isBreak = rest === '' || RULE.test(rest);
    if (name || isBreak) open = undefined;
    if (isBreak) continue;

    const marker = ITEM.exec(rest)?.[0] ?? '';
    const entry = { text: rest.slice(marker.length), line: bodyLine + index };
    const isNumbered = /^\d/.test(marker);
    // With no label, the steps begin with the first numbered line.
    if (!hasStepsLabel && found.steps.length === 0 && isNumbered) [section, stepsLevel] = ['steps', 2];
    if (section !== 'steps') {
      const isStray = standsAlone(entry.text) || (isNumbered && LEADING_VERB.test(entry.text));
      if (isStray) found.strays.push(entry);
      else if (section !== 'prose') found.setup.push(entry);
    } else if (open && !marker && !standsAlone(rest)) open.text += ` ${rest}`;
    else {
      open = entry;
      found.steps.push(entry);
    }
  }
  return found;
}
