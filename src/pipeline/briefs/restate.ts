import { tests } from '../artifacts.ts';
import type { Context } from '../context.ts';
import { section } from './section.ts';

/** Names every one of these imported tests that is still prose. The brief's list of findings is cut short. */
export function restating(context: Context, files: string[]): string[] {
  if (!context.evidence.steps.tests.imported) return [];
  const inProse = tests(context).filter(({ file, value }) => files.includes(file) && !value?.script);
  return section(
    'These tests cannot run as they are written. Restate each in the step language, in its own file, and keep all that it checks:',
    inProse.map(({ file }) => file),
  );
}
