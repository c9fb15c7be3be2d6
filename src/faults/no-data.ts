// A test with no action is shown no data, or else a blank page. If it still passes, it would pass on anything.
import { FIRST_USER, type Who } from '../runtime/roles.ts';
import { NO_SCENARIO } from '../runtime/seeding.ts';
import { tokens } from '../runtime/values.ts';
import { START, type Subject, type Trial, trialOf } from './fault.ts';
import { BLANK_PAGE } from './traffic/requests.ts';

/** The scenario that holds a user and nothing else. */
const EMPTY_SCENARIO = 'empty';
const NO_DATA = { kind: 'no-data', index: START } as const;

function onEmptyScenario(subject: Subject, values: Record<string, unknown>): Promise<Trial> {
  const advice = 'Assert a record that the scenario seeds, by its name or by a count of rows.';
  const standIn = (who: Who): Who => (typeof who === 'string' ? who : FIRST_USER);
  return subject.rerun({ scenario: EMPTY_SCENARIO, standIn }, async ({ world, lease, play }) => {
    // The start must lead to this user's page, and the assertions still ask for the data that is gone.
    world.setData(values);
    const failure = await play({ startData: tokens({ ...world.data, ...lease.values }) });
    return trialOf({ ...NO_DATA, fault: "its scenario's data is left out", advice }, failure);
  });
}

function onBlankPage(subject: Subject): Promise<Trial> {
  const advice = 'Assert something that the page does show, and not only what it lacks.';
  return subject.rerun({}, async ({ tap, play }) => {
    tap.answer = ({ sent }) => (sent.isDocument ? BLANK_PAGE : undefined);
    return trialOf({ ...NO_DATA, fault: 'its pages are blank', advice }, await play());
  });
}

/** `values` are those of a seeding of the test's own scenario. */
export function withoutData(subject: Subject, values: Record<string, unknown>): Promise<Trial> {
  const { script, scenario, scenarios } = subject;
  const hasData = ![NO_SCENARIO, EMPTY_SCENARIO].includes(scenario) && scenarios.includes(EMPTY_SCENARIO);
  // What a signed-out visitor sees is mostly not the scenario's data.
  return hasData && !script.start.signedOut ? onEmptyScenario(subject, values) : onBlankPage(subject);
}
