// A script as the calls that play it: its start, and then each step, with what must be set up before it.
import { needsOf } from './call.ts';
import { whoDoes } from './people.ts';
import { isAssertion, type Script, type Step } from './step.ts';
import { pathText } from './text.ts';
import { type Call, call } from './verb.ts';

export interface Scene {
  /** There is none for the start. */
  step?: Step;
  line: number;
  source: string;
  /** For a trace: with who does it, if the test has several people, and with the step of a skill. */
  label: string;
  /** These begin to watch for what a later step asks about. */
  preludes: Call[];
  call: Call;
}

function watchesAfter(steps: Step[], index: number): Call[] {
  const rest = steps.slice(index + 1);
  const end = rest.findIndex((step) => !isAssertion(step) && step.verb !== 'remember');
  return (end < 0 ? rest : rest.slice(0, end)).flatMap((step) =>
    isAssertion(step) && step.that === 'never' ? call('watchFor', step.text) : [],
  );
}

export function scenesOf(script: Script): Scene[] {
  const { start, steps } = script;
  const people = whoDoes(script);
  const isCrowd = steps.some(({ verb }) => verb === 'switch-person');
  const usesClipboard = steps.some((step) => Object.values(step).includes('clipboard'));
  const source = `Start ${start.signedOut ? 'signed out ' : start.as ? `as "${start.as}" ` : ''}at ${start.path}`;
  const opening: Scene = {
    line: start.line,
    source,
    label: source,
    preludes: [...(usesClipboard ? [call('watchClipboard')] : []), ...watchesAfter(steps, -1)],
    call: call('visit', pathText(start.path)),
  };
  const played = steps.map((step, index): Scene => {
    const { line, source, via = [] } = step;
    const label = `${isCrowd ? `[${people[index]}] ` : ''}${[step, ...via].map(({ source }) => source).join(' › ')}`;
    const isAction = !isAssertion(step) && step.verb !== 'remember';
    return { step, line, source, label, preludes: isAction ? watchesAfter(steps, index) : [], call: step.call };
  });
  return [opening, ...played];
}

export const callsOf = (script: Script): Call[] =>
  scenesOf(script).flatMap(({ preludes, call }) => [...preludes, call]);

export const tokensIn = (script: Script): string[] => [
  ...new Set(
    callsOf(script)
      .flatMap(needsOf)
      .flatMap((need) => ('token' in need ? need.token : [])),
  ),
];
