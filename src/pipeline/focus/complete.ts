import { PATHS } from '../../../validators/paths.ts';
import { CannotRun } from '../../project/errors.ts';
import { withLock } from '../../project/lock.ts';
import { recordAuthors } from '../authors.ts';
import { fingerprint, refuse } from '../complete.ts';
import { type Context, contextOf, type Place } from '../context.ts';
import { digest } from '../evidence/digest.ts';
import { type Hashes, hashFiles } from '../evidence/hashes.ts';
import type { KeptResult, StageRecord, TopicRecord } from '../evidence/schema.ts';
import { now, updateEvidence } from '../evidence/write.ts';
import type { GateResult } from '../gates/run-gate.ts';
import { checkInTime } from '../gates/time-limit.ts';
import { settle } from '../person/settle.ts';
import { haltReason } from '../progress.ts';
import { latestResults } from '../results/coverage.ts';
import { doubtsOf } from '../results/doubts.ts';
import { writeIndex, writeTopicIndexes } from '../test-index.ts';
import { some } from '../words.ts';
import { ownFiles, runTopicGate } from './gate.ts';
import { isOpen, isOwnFile, TASK_PREFIX, type Topic, topicsOf } from './topics.ts';
import { asStage, isPrepared } from './turn.ts';

function topicOfTask({ evidence }: Context, task: string): Topic {
  const open = topicsOf(evidence).filter(isOpen);
  const topic = open.find(({ folder }) => `${TASK_PREFIX}${folder}` === task.normalize('NFC'));
  if (topic) return topic;
  const fix = `The open ones are: ${some(open.map(({ folder }) => `${TASK_PREFIX}${folder}`))}.`;
  throw new CannotRun({ code: 'usage', file: '', message: `There is no task "${task}".`, fix });
}

export function checkTopic(place: Place, task: string): Promise<GateResult> {
  const context = contextOf(place);
  return checkInTime(context, (timed) => runTopicGate(timed, topicOfTask(context, task)));
}

const withResults = (old: KeptResult[] = [], fresh: KeptResult[]): KeptResult[] =>
  [...old.filter(({ file }) => !fresh.some((result) => result.file === file)), ...fresh].sort((a, b) =>
    a.file < b.file ? -1 : 1,
  );

function recordPass(context: Context, topic: Topic, record: TopicRecord, files: Hashes): KeptResult[] {
  const isOwn = ({ file }: { file: string }): boolean => isOwnFile(topic, file);
  const ran = topic.remoteScenarios ? [] : latestResults(context);
  const results = ownFiles(context.root, topic).map(
    (file) =>
      ran.find((result) => result.file === file) ?? { file, result: 'not-run', reached: { pages: [], api: [] } },
  );
  const { suspectedBugs, changedExpectations } = doubtsOf(context.root);
  const [bugs, changed] = [suspectedBugs.filter(isOwn), changedExpectations.filter(isOwn)];
  record.passed = { at: now(), files: { ...record.passed?.files, ...files } };
  record.results = withResults(record.results, results);
  record.suspectedBugs = [...record.suspectedBugs, ...bugs];
  record.changedExpectations = [...record.changedExpectations, ...changed];
  if (bugs.length + changed.length > 0) record.approval = undefined;
  record.before = undefined;
  return results;
}

/** From here on they are tests of the suite like any other, and its evidence still holds. */
function joinSuite(context: Context, suite: StageRecord, files: Hashes, results: KeptResult[]): void {
  if (!suite.passed) return;
  writeIndex(context);
  Object.assign(suite.passed.files, files, hashFiles(context.root, [PATHS.index]));
  suite.results = withResults(suite.results, results);
  recordAuthors(context.root, suite, Object.keys(files));
}

export function completeTopic(place: Place, task: string): Promise<GateResult> {
  return withLock(place.root, `topic-${digest(task).slice(0, 16)}`, async () => {
    const context = await settle(place);
    const topic = topicOfTask(context, task);
    if (!(await isPrepared(context, topic))) throw refuse('gate.out-of-order', 'Steps 1 to 5 must hold first.');
    const halt = haltReason(asStage(topic));
    if (halt) throw refuse('gate.halted', `${halt} The person must decide how to go on.`);
    // Hashed first, so that an edit made while the checks run is not taken for checked.
    const files = hashFiles(place.root, ownFiles(place.root, topic));
    const result = await runTopicGate(context, topic);
    const { outcome, checks, diagnostics } = result;
    await updateEvidence(place.root, (evidence) => {
      const record = evidence.steps.tests.topics?.[topic.folder];
      if (!record) return;
      record.attempts.push({
        at: now(),
        outcome,
        ...(outcome === 'failed' && { fingerprint: fingerprint(diagnostics) }),
      });
      Object.assign(record, {
        checks,
        findings: diagnostics,
        refused: outcome === 'failed' ? digest(files) : undefined,
      });
      if (outcome !== 'passed') return;
      const locked = contextOf(place, evidence);
      joinSuite(locked, evidence.steps.tests, files, recordPass(locked, topic, record, files));
      writeTopicIndexes(locked);
    });
    await settle(place);
    return result;
  });
}
