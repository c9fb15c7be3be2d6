// What the dashboard is owed follows from the evidence alone. So no process can die between a gate and the queue.

import { artifactKind } from '../../validators/kinds.ts';
import { PATHS } from '../../validators/paths.ts';
import { digest, type Hashes } from '../pipeline/evidence/hashes.ts';
import type { Evidence } from '../pipeline/evidence/read.ts';
import { blockerOf, haltReason, isSettled, unprovenSeeding } from '../pipeline/progress.ts';
import { STAGES, STEPS, type Stage, stageName } from '../pipeline/stages/table.ts';
import { topicsOf } from '../pipeline/topics/topics.ts';
import type { DashboardEvent } from './client.ts';

export type Item = {
  /** An item is sent once under its key. */
  key: string;
  title: string;
  /** It waits until every upload has succeeded. */
  closes?: boolean;
} & ({ kind: 'event'; event: DashboardEvent } | { kind: 'recipes' | 'suite'; files: Hashes } | { kind: 'completion' });

const STEP_NAMES = ['Knowledge Base', 'Entity Audit', 'Scenarios', 'Implement', 'Validate', 'E2E Tests'];
const SUITE_KINDS = ['test', 'skill', 'knowledge', 'scenarios'];

function stepEvent(type: 'step.started' | 'step.completed', { number }: Stage): Item {
  const event = { type, data: { step: number - 1, name: STEP_NAMES[number - 1] } };
  const title = `The ${type === 'step.started' ? 'start' : 'end'} of step ${number}`;
  return { kind: 'event', key: `${type}:${number}`, title, event };
}

/** Never an `error` event: that fails the setup for good, and a stopped run can go on. */
function log(key: string, message: string): Item {
  return { kind: 'event', key, title: 'A note', event: { type: 'log', data: { message } } };
}

function notes({ steps }: Evidence, step: Stage): Item[] {
  if (steps[step.id].skipped)
    return [log(`skipped:${step.id}`, `${stageName(step)} was skipped: the suite has no test data.`)];
  return STAGES.filter(({ number }) => number === step.number).flatMap((stage) => {
    const record = steps[stage.id];
    const halt = haltReason(record);
    const waived = record.waivers.map(({ code }) => log(`waived:${code}`, `A person waived ${code}.`));
    const key = `halted:${stage.id}:${record.attempts.length}`;
    return [...waived, ...(halt ? [log(key, `${stageName(stage)} waits for a person. ${halt}`)] : [])];
  });
}

function upload(kind: 'recipes' | 'suite', title: string, files: Hashes): Item {
  return { kind, key: `${kind}:${digest(files).slice(0, 16)}`, title, files };
}

const completion = (key: string): Item => ({ kind: 'completion', key, title: "The setup's completion", closes: true });

/** Behind a waiver, the file on disk may be an older one that nothing has proven. */
function recipes({ steps: { lifecycle } }: Evidence): Item[] {
  const hash = lifecycle.passed?.files[PATHS.recipes];
  return hash && unprovenSeeding(lifecycle).length === 0
    ? [upload('recipes', 'The recipes', { [PATHS.recipes]: hash })]
    : [];
}

/** Skills go last too: none can be changed once it is sent, and any upload may take the application live. */
function suite({ steps }: Evidence): Item {
  // Where two gates checked a file, the earlier one's hash is the one that follows an edit.
  const passed = (['tests', 'lifecycle', 'scenarios', 'knowledge'] as const).flatMap((id) =>
    Object.entries(steps[id].passed?.files ?? {}),
  );
  const isSent = (file: string): boolean => SUITE_KINDS.includes(artifactKind(file) ?? '') && !file.includes('/../');
  const files = Object.fromEntries(passed.filter(([file]) => isSent(file)));
  return upload('suite', 'The tests, skills and planning files', files);
}

/** Once step 6 has passed, a topic's tests go with the suite. */
function topicItems(evidence: Evidence): Item[] {
  const topics = evidence.steps.tests.passed ? [] : topicsOf(evidence).filter(({ passed }) => passed);
  const uploads = topics.map(({ folder, passed }) => upload('suite', `The tests of ${folder}`, passed?.files ?? {}));
  return uploads.length > 0 ? [...uploads, completion(`completion:${digest(uploads).slice(0, 16)}`)] : [];
}

/** In the order of sending. */
export function dueItems(evidence: Evidence): Item[] {
  const items: Item[] = [];
  for (const step of STEPS) {
    if (blockerOf(evidence, STAGES.find(({ number }) => number === step.number) ?? step)) break;
    const { passed, skipped } = evidence.steps[step.id];
    items.push(stepEvent('step.started', step), ...notes(evidence, step));
    if (!passed && !skipped) break;
    if (step.id === 'tests') {
      // The person may still send the tests back, and one that was uploaded cannot be changed.
      if (!isSettled(evidence, step)) break;
      items.push(suite(evidence), { ...stepEvent('step.completed', step), closes: true }, completion('completion'));
    } else items.push(stepEvent('step.completed', step));
    if (step.id === 'lifecycle' && isSettled(evidence, step)) items.push(...recipes(evidence));
  }
  return [...items, ...topicItems(evidence)];
}
