import { type Diagnostic, strict } from '../diagnostic.ts';
import { unnamedTargets } from './accessibility.ts';
import { nearestForm } from './forms.ts';
import { readStep } from './grammar.ts';
import { type Line, outline } from './outline.ts';
import { readStart, START_FIX } from './start.ts';
import { Unreadable } from './tokenise.ts';
import { isAssertion, type Parsed, type Start, type Step } from './types.ts';

export { quote, showText } from './text.ts';
export * from './types.ts';

const MAX_STEP_LENGTH = 20_000;

export function parseTest(body: string, bodyLine: number, file: string): Parsed {
  return parse(body, bodyLine, file, true);
}

/** A skill needs no assertion and no Setup: it starts signed out, where its first step navigates to, or else at `/`. */
export function parseSkill(body: string, bodyLine: number, file: string): Parsed {
  return parse(body, bodyLine, file, false);
}

function parse(body: string, bodyLine: number, file: string, isTest: boolean): Parsed {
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

  const found = outline(body, bodyLine, (text) => !(attempt(() => stepAt({ text, line: 1 })) instanceof Unreadable));
  // A skill's opening words are prose, wherever they say that it starts.
  const [named, second] = isTest ? readAll(found.setup, 'start', readStart) : [];
  const isStartSound = diagnostics.length === 0;
  const steps = readAll(found.steps, 'step', stepAt);

  const [first] = steps;
  const leading = !named && first?.verb === 'navigate' ? first : undefined;
  const start: Start = named ?? { path: leading?.path ?? '/', signedOut: !isTest, line: leading?.line ?? bodyLine };
  if (second) refuse('two-starts', second.line, 'The test names a second start.', 'Keep one, and navigate in a step.');
  if (isTest && isStartSound && !named && !leading) {
    refuse('no-start', bodyLine, 'The test does not say where it starts.', START_FIX);
  }
  if (found.steps.length === 0) {
    refuse('none', bodyLine, 'There are no steps.', 'Write them as a numbered list under "## Steps".');
  } else if (isTest && steps.length === found.steps.length && !steps.some(isAssertion)) {
    const fix = 'Add a step such as `assert: the text "Saved" is visible`.';
    refuse('no-assertion', steps.at(-1)?.line ?? bodyLine, 'The test asserts nothing.', fix);
  }
  for (const { line } of found.strays) {
    const message = 'This line reads like a step, but it is not among the steps, so it would never run.';
    refuse('stray', line, message, 'Move it under "## Steps", or reword it.');
  }

  const script = diagnostics.length === 0 ? { start, steps: steps.filter((step) => step !== leading) } : undefined;
  const all = [...diagnostics, ...steps.flatMap((step) => unnamedTargets(step, file))];
  return { ...(script && { script }), diagnostics: all.sort((a, b) => a.line - b.line) };
}

function stepAt({ text, line }: Line): Step {
  if (text.length <= MAX_STEP_LENGTH) return { ...readStep(text), line, source: text };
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
