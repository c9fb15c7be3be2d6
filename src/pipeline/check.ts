import { repairCounts } from '../artifacts/repair.ts';
import { CannotRun } from '../project/errors.ts';
import { contextOf, type Project } from './context.ts';
import type { Evidence } from './evidence/read.ts';
import { keepInventoryFresh } from './inventory/index.ts';
import { type GateResult, runGate } from './run-gate.ts';
import { definitionOf } from './stages/index.ts';
import type { Stage } from './stages/table.ts';
import { openTopics } from './topics/topics.ts';
import { some } from './words.ts';

function taskAmong<T>(task: string, known: T[], idOf: (one: T) => string): T {
  const found = known.find((one) => idOf(one) === task.normalize('NFC'));
  if (found) return found;
  const fix = `The open ones are: ${some(known.map(idOf), 60)}.`;
  throw new CannotRun({ code: 'usage', message: `There is no task "${task}".`, fix });
}

export const requireOpenTopic = (evidence: Evidence, task: string): Stage =>
  taskAmong(task, openTopics(evidence), (topic) => topic.task);

/** Runs a gate and records nothing, so that an agent can try its work as often as it likes. */
export async function check(project: Project, stage: Stage, task?: string): Promise<GateResult> {
  await keepInventoryFresh(project);
  const context = contextOf(project);
  await repairCounts(project.root);
  const { owns, checks } = task
    ? taskAmong(task, definitionOf(context, stage).assignments(context), ({ id }) => id)
    : {};
  if (!owns) return runGate(context, stage, { live: true });
  const result = await runGate({ ...context, concerns: owns, staysWarm: true }, stage, { live: true, only: checks });
  return { ...result, diagnostics: result.diagnostics.filter(owns) };
}
