import { CONTROLS } from '../src/language/kinds.ts';
import { nearestForm } from '../src/language/nearest-form.ts';
import { type Line, outline } from '../src/language/outline.ts';
import { readStart, START_FIX } from '../src/language/start.ts';
import { allowingCuts, isAssertion, readStep, type Script, type Start, type Step } from '../src/language/step.ts';
import type { Target } from '../src/language/targets.ts';
import { Unreadable } from '../src/language/tokenise.ts';
import { type Diagnostic, strict, warning } from './diagnostic.ts';

const MAX_STEP_LENGTH = 20_000;

/** `script` is present exactly when every diagnostic is a mere warning. Without it, a test is not runnable. */
interface Parsed {
  script?: Script;
  diagnostics: Diagnostic[];
}

type Kind = 'test' | 'draft' | 'skill' | 'shared';

export function parseTest(body: string, bodyLine: number, file: string): Parsed {
  return parse(body, bodyLine, file, 'test');
}

/** A skill needs no assertion and no Setup: it starts signed out, where its first step navigates to, or else at `/`. */
export function parseSkill(body: string, bodyLine: number, file: string): Parsed {
  return parse(body, bodyLine, file, 'skill');
}

/** Every step of a skill, for `do`. */
export function parseSharedSteps(body: string, bodyLine: number, file: string): Parsed {
  return parse(body, bodyLine, file, 'shared');
}

/** A draft may lack its assertions or its steps. Only the first `count` of them are read. */
export function parseDraft(body: string, bodyLine: number, file: string, count?: number): Parsed {
  return parse(body, bodyLine, file, 'draft', count);
}

function parse(body: string, bodyLine: number, file: string, kind: Kind, count?: number): Parsed {
  const [isTest, isDraft] = [kind === 'test' || kind === 'draft', kind === 'draft'];
  const diagnostics: Diagnostic[] = [];
  const refuse = (rule: string, line: number, message: string, fix: string): void => {
    diagnostics.push(strict({ code: `steps.${rule}`, file, line, message, fix }));
  };
  const readAll = <T>(lines: Line[], subject: string, read: (line: Line) => T | undefined): T[] =>
    lines.flatMap((entry) => {
      const result = attempt(() => read(entry));
      if (!(result instanceof Unreadable)) return result ?? [];
      const fix = result.fix ?? `The nearest form is \`${nearestForm(entry.text)}\`.`;
      refuse(`unreadable-${subject}`, entry.line, `The ${subject} cannot be read: ${result.message}.`, fix);
      return [];
    });

  const found = outline(body, bodyLine);
  // A skill's opening words are prose, wherever they say that it starts.
  const [named, second] = isTest ? readAll(found.setup, 'start', readStart) : [];
  const isStartSound = diagnostics.length === 0;
  const steps = allowingCuts(readAll(found.steps.slice(0, count), 'step', stepAt));

  const [opening] = found.steps;
  const first = opening && attempt(() => stepAt(opening));
  const leading = !named && !(first instanceof Unreadable) && first?.verb === 'navigate' ? first : undefined;
  const start: Start = named ?? { path: leading?.path ?? '/', signedOut: !isTest, line: leading?.line ?? bodyLine };
  if (second) refuse('two-starts', second.line, 'The test names a second start.', 'Keep one, and navigate in a step.');
  if (isTest && isStartSound && !named && !leading) {
    refuse('no-start', bodyLine, 'The test does not say where it starts.', START_FIX);
  }
  if (!isDraft && found.steps.length === 0) {
    refuse('none', bodyLine, 'There are no steps.', 'Write them as a numbered list under "## Steps".');
  } else if (kind === 'test' && steps.length === found.steps.length && !steps.some(isAssertion)) {
    const fix = 'Add a step such as `assert: the text "Saved" is visible`.';
    refuse('no-assertion', steps.at(-1)?.line ?? bodyLine, 'The test asserts nothing.', fix);
  }
  for (const { line } of found.strays) {
    const message = 'This line reads like a step, but it is not among the steps, so it would never run.';
    refuse('stray', line, message, 'Move it under "## Steps", or reword it.');
  }

  const script =
    diagnostics.length === 0
      ? { start, steps: steps.slice(leading && (kind === 'test' || kind === 'skill') ? 1 : 0) }
      : undefined;
  const all = [...diagnostics, ...steps.flatMap((step) => unnamedTargets(step, file))];
  return { ...(script && { script }), diagnostics: all.sort((a, b) => a.line - b.line) };
}

function stepAt({ text, line }: Line): Step {
  if (text.length <= MAX_STEP_LENGTH) return readStep(text, line);
  throw new Unreadable(`it has more than ${MAX_STEP_LENGTH} characters`, 'Shorten it.');
}

function attempt<T>(read: () => T): T | Unreadable {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof Unreadable) return cause;
    throw cause;
  }
}

const WAYS: Record<string, string> = {
  testId: 'its test id',
  title: 'its title',
  placeholder: 'its placeholder',
  css: 'a CSS selector',
  icon: 'its icon',
};

const chain = (target: Target | undefined): Target[] =>
  target ? [target, ...chain(target.beside), ...chain(target.within)] : [];

/** What a step cannot find by name, a screen reader cannot announce. A row or a list needs no name. */
function unnamedTargets(step: Step, file: string): Diagnostic[] {
  const targets = [
    ...chain('target' in step ? step.target : undefined),
    ...chain('onto' in step ? step.onto : undefined),
    ...chain('later' in step ? step.later : undefined),
  ];
  return targets.flatMap(({ kind, name }) => {
    if (!WAYS[kind] && (name || !CONTROLS.includes(kind))) return [];
    const message = `The step finds ${WAYS[kind] ? `an element by ${WAYS[kind]}` : `a ${kind} without a name`}.`;
    const fix =
      'Use its role and name if it has them. A control without a name is an accessibility fault: give it a label in the app. To assert an attribute or a style, keep the selector.';
    return warning({ code: 'steps.unnamed-target', file, line: step.line, message, fix });
  });
}
