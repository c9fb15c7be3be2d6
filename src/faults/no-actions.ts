// The test's actions are left out. If it still passes, it checks nothing that it did.
import { isAssertion, type Script, type Step } from '../language/step.ts';
import { type FailedStep, type Subject, type Trial, trialOf } from './fault.ts';

/** START if it has none. */
export const firstAction = ({ steps }: Script): number => steps.findIndex(({ role }) => role === 'acts');

/** What a skill asserts is not the test's own. */
const isLeftOut = (step: Step): boolean => step.role === 'acts' || (isAssertion(step) && step.via !== undefined);

/** `settledBy` is an assertion that is known to need what an action stored. */
export function withoutActions(subject: Subject, settledBy?: FailedStep): Promise<Trial> | Trial {
  const fault = {
    kind: 'no-actions',
    index: firstAction(subject.script),
    fault: 'its actions are left out',
    advice: 'Assert something that is true only after the actions, such as the new row or the changed value.',
  } as const;
  if (settledBy) return trialOf(fault, settledBy);
  return subject.rerun({}, async ({ world, play }) => {
    function skips(step: Step): boolean {
      // The answer to an earlier step must not pass for that of a request which was never sent.
      if (step.verb === 'request') world.person.answer = undefined;
      return isLeftOut(step);
    }
    // With no click, there may be no page to go back to. That checks nothing.
    const excuses = (_failure: FailedStep, { call }: Step): boolean => call.name === 'goBack';
    const before = async (index: number): Promise<void> => {
      const isLost = subject.script.steps[index - 1]?.call.name === 'goBack' && world.page.url() === 'about:blank';
      if (isLost) await world.page.goForward();
    };
    return trialOf(fault, await play({ skips, excuses, before }));
  });
}
