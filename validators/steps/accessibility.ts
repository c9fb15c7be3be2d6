import { type Diagnostic, warning } from '../diagnostic.ts';
import { CONTROLS } from './kinds.ts';
import type { Step, Target } from './types.ts';

const WAYS: Record<string, string> = {
  testId: 'its test id',
  title: 'its title',
  placeholder: 'its placeholder',
  css: 'a CSS selector',
};

const chain = (target: Target | undefined): Target[] => (target ? [target, ...chain(target.within)] : []);

/** What a step cannot find by name, a screen reader cannot announce. A row or a list needs no name. */
export function unnamedTargets(step: Step, file: string): Diagnostic[] {
  const targets = [
    ...chain('target' in step ? step.target : undefined),
    ...chain('onto' in step ? step.onto : undefined),
  ];
  return targets.flatMap(({ kind, name }) => {
    if (!WAYS[kind] && (name || !CONTROLS.includes(kind))) return [];
    return warning({
      code: 'steps.unnamed-target',
      file,
      line: step.line,
      message: `The step finds ${WAYS[kind] ? `an element by ${WAYS[kind]}` : `a ${kind} without a name`}.`,
      fix: 'Use its role and name if it has them. A control without a name is an accessibility fault: give it a label in the app. To assert an attribute or a style, keep the selector.',
    });
  });
}
