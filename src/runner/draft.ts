import { error } from '../../validators/diagnostic.ts';
import { readLoosely } from '../../validators/reading/front-matter.ts';
import { readStep } from '../../validators/steps/grammar.ts';
import { parseTest } from '../../validators/steps/index.ts';
import { outline } from '../../validators/steps/outline.ts';
import { readStart } from '../../validators/steps/start.ts';
import type { Script, Step } from '../../validators/steps/types.ts';
import { Refusal } from '../project/errors.ts';
import { readText } from '../project/files.ts';
import { readCase } from './cases.ts';

const UNFINISHED = ['steps.no-assertion', 'steps.none'];

function isStep(text: string): boolean {
  try {
    return Boolean(readStep(text));
  } catch {
    return false;
  }
}

/** A test that may lack its assertions, its steps or its front matter. Only its first `after` steps are read. */
export function readDraft(root: string, file: string, after?: number): { scenario?: string; script: Script } {
  const { value: text, diagnostics } = readText(root, file);
  if (text === undefined) throw new Refusal(diagnostics);
  const { body, bodyLine } = readLoosely(text, file);
  const found = outline(body, bodyLine, isStep);
  const unread = found.steps.slice(after ?? found.steps.length).map(({ line }) => line);
  const problems = parseTest(body, bodyLine, file).diagnostics.filter(
    ({ severity, code, line = 0 }) => severity !== 'warning' && !UNFINISHED.includes(code) && !unread.includes(line),
  );
  if (problems.length > 0) throw new Refusal(problems.map(error));

  const steps = found.steps
    .slice(0, after)
    .map(({ text: source, line }): Step => ({ ...readStep(source), line, source }));
  const opening = found.steps[0]?.text ?? '';
  const first = isStep(opening) ? readStep(opening) : undefined;
  const path = first?.verb === 'navigate' ? first.path : '/';
  const start = found.setup.map(readStart).find(Boolean) ?? { path, signedOut: false, line: bodyLine };
  const scenario = readCase(root, file).test?.scenario ?? /^scenario:\s*["']?([\w-]+)/m.exec(text)?.[1];
  return { scenario, script: { start, steps } };
}
