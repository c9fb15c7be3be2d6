// What a person is shown of a stage, before they approve it and in the status.

import { coverageLine } from '../analysis/scan/coverage.ts';
import { NotRun } from './checks/check.ts';
import type { Context } from './context.ts';
import { recordOf } from './evidence/read.ts';
import type { KeptResult, StageRecord, Topic } from './evidence/schema.ts';
import { waivedText } from './evidence/waivers.ts';
import { faultsCaught, namesOf, suiteCoverage } from './results/coverage.ts';
import { isOfEarlierFaults } from './results/earlier.ts';
import { bugText, byCause } from './results/to-confirm.ts';
import { worthLines } from './results/worth.ts';
import type { StageDefinition } from './stages/definition.ts';
import { definitionOf } from './stages/index.ts';
import { STAGES, type Stage, stageName } from './stages/table.ts';
import { pathOf, topicsOf } from './topics/topics.ts';
import { count, type Line, some } from './words.ts';

function tally(results: KeptResult[], field: 'result' | 'proof'): string {
  const words = results.flatMap((result) => result[field] ?? []);
  const distinct = [...new Set(words)].sort();
  return distinct.map((word) => `${words.filter((other) => other === word).length} ${word}`).join(', ');
}

function resultLines(record: StageRecord, title = ''): Line[] {
  const { results = [], suspectedBugs = [], changedExpectations = [], approval } = record;
  const [caught, tried] = faultsCaught(results);
  const strength = tried > 0 ? ` They caught ${caught} of ${count(tried, 'fault')}.` : '';
  const lines: Line[] = [
    `${title}${count(results.length, 'test')}: ${tally(results, 'result')}. Proofs: ${tally(results, 'proof') || 'none'}.${strength}`,
  ];
  if (results.some(isOfEarlierFaults))
    lines.push('An earlier version gave these proofs. `test-planner test --prove` tries more faults.');
  for (const group of byCause(suspectedBugs)) {
    const standing = approval?.by === 'person' && !group[0].wasNotShown ? 'confirmed' : 'unconfirmed';
    lines.push({ kind: 'suspected-bug', text: `Suspected bug, ${standing}: ${bugText(group)}` });
  }
  for (const { file, failed, now } of changedExpectations) {
    const outcome = now.length > 0 ? `became ${now.map((step) => `\`${step}\``).join(', ')}` : 'was removed';
    const text = `Expectation changed after it failed: ${file} \`${failed}\` ${outcome}`;
    lines.push({ kind: 'changed-expectation', text });
  }
  return lines;
}

const notRunLines = ({ checks }: StageRecord): Line[] =>
  checks
    .filter(({ status }) => status === 'not-run')
    .map(({ code, reason }) => ({ kind: 'not-run', text: `Not run: ${code}. ${reason}` }));

const waiverLines = (title: string, { waivers }: StageRecord): Line[] =>
  waivers.map((waiver) => ({ kind: 'waived', text: `${title}: ${waivedText(waiver)}. ${waiver.reason}` }));

export function topicLines(topic: Topic): Line[] {
  const title = `Topic "${topic.name}" (${pathOf(topic)})`;
  if (topic.before) return [`${title} has not passed its gate.`];
  const waived = topic.checks
    .filter((check) => check.waived)
    .map(({ code }): Line => ({ kind: 'waived', text: `Waived: ${code}.` }));
  return [...resultLines(topic, `${title}, `), ...notRunLines(topic), ...waived];
}

/** How the suite stood when its gate passed. That pass also speaks for the topics that were finished before it. */
function suiteLines(context: Context): Line[] {
  const record = context.evidence.steps.tests;
  const isLater = ({ before, passed, covered }: Topic): boolean =>
    !!before || ((!record.passed || !covered) && (passed?.at ?? '') > (record.passed?.at ?? ''));
  const topics = topicsOf(context.evidence).filter(isLater).flatMap(topicLines);
  if (!record.passed || !record.results?.length) return topics;
  const coverage = suiteCoverage(context, record.results);
  const [reached, missed] = [namesOf(coverage.reached), namesOf(coverage.missed)];
  const unanswered = record.findings.filter(({ code }) => code.startsWith('tests.review.')).length;
  return [
    ...worthLines(context),
    ...resultLines(record),
    ...(reached.length + missed.length > 0 ? [coverageLine(coverage)] : []),
    ...(missed.length > 0 ? [`Not reached: ${some(missed)}.`] : []),
    ...(unanswered > 0 ? [`Nothing was changed for ${count(unanswered, 'finding')} of the reviewer.`] : []),
    ...topics,
  ];
}

/** What was not proven at a stage, and what else a reader must not miss. */
export function caveats(context: Context, { id, topic }: Stage): Line[] {
  if (topic) return topicLines(topic);
  const record = context.evidence.steps[id];
  return [
    ...(id === 'tests' ? suiteLines(context) : []),
    ...record.notes,
    ...notRunLines(record),
    ...waiverLines('Waived', record),
    ...(record.edits.length > 0 ? [`Edited since its approval, and still valid: ${some(record.edits)}`] : []),
  ];
}

function facts(context: Context, { summary }: StageDefinition): string[] {
  try {
    return summary?.(context) ?? [];
  } catch (cause) {
    if (cause instanceof NotRun) return [`There is no summary. ${cause.message}`];
    throw cause;
  }
}

export function stageSummary(context: Context, stage: Stage): Line[] {
  const definition = definitionOf(context, stage);
  const others = STAGES.filter(({ task }) => task !== stage.task).map(({ id }) => context.evidence.steps[id]);
  const edits = [...new Set(others.flatMap((record) => record.edits))];
  const warnings = recordOf(context.evidence, stage).findings.length;
  return [
    `${stageName(stage)} passed its gate${warnings > 0 ? ` with ${count(warnings, 'warning')}` : ''}. Read ${definition.toRead}.`,
    ...facts(context, definition),
    ...caveats(context, stage),
    ...others.flatMap((record) => waiverLines('Waived earlier', record)),
    ...(edits.length > 0 ? [`Edited since you approved them, and still valid: ${some(edits)}`] : []),
  ];
}
