// What an update will redo. It follows from drift alone, so it can be shown before anything is written.
import { PATHS } from '../../../validators/paths.ts';
import { listArtifacts } from '../../artifacts/list.ts';
import { allChanges, type Change, type Changes, isRoute } from '../../drift/compare.ts';
import { isAsAnAgentLeftIt, isAuthored } from '../authors.ts';
import type { Context } from '../context.ts';
import type { Drift } from '../drift/index.ts';
import { changeLines } from '../drift/lines.ts';
import { hashFiles } from '../evidence/hashes.ts';
import { type StageId, stageName, stageOf } from '../stages.ts';
import { count, some } from '../words.ts';

export interface Redo {
  step: StageId;
  does: string;
  /** Work for the step's agent, whatever its gate says. With none, the agent is called only if the gate fails. */
  work: { file: string; change: string }[];
}

export interface UpdatePlan {
  steps: Redo[];
  /** The files that a person edited. */
  edited: string[];
}

const only = ({ added, removed, changed }: Changes, keep: (change: Change) => unknown): Changes => ({
  added: added.filter(keep),
  removed: removed.filter(keep),
  changed: changed.filter(keep),
});

const workOn = (file: string, changes: Partial<Changes>): Redo['work'] =>
  changeLines({ added: [], removed: [], changed: [], ...changes }).map((change) => ({ file, change }));

function editedFiles({ root, evidence }: Context): string[] {
  const records = Object.values(evidence.steps);
  const personal = new Set(records.flatMap((record) => record.personal ?? []));
  return Object.entries(hashFiles(root, listArtifacts(root).filter(isAuthored)))
    .filter(([file, hash]) => {
      const isChecked = records.some(({ passed }) => passed?.files[file] === hash);
      return personal.has(file) || !(isChecked || isAsAnAgentLeftIt(root, file));
    })
    .map(([file]) => file);
}

export function planUpdate(context: Context, drift: Drift): UpdatePlan {
  const routes = only(drift, isRoute);
  const data = only(drift, ({ kind }) => kind === 'model' || kind === 'creator');
  const moved = data.changed.filter(({ kind, movedFrom }) => kind === 'creator' && movedFrom);
  const models = only(drift, ({ kind }) => kind === 'model');
  const isPage = ({ kind }: Change): boolean => kind === 'page';
  const newPages = routes.added.filter(isPage).map(({ name }) => name);
  const redo = (isDue: unknown, step: StageId, does: string, work: Redo['work'] = []): Redo[] =>
    isDue && !context.evidence.steps[step].skipped ? [{ step, does, work }] : [];
  const audit = workOn(PATHS.audit, { ...data, changed: moved });
  const steps = [
    ...redo(
      routes.added.length + routes.removed.length,
      'knowledge',
      'describe the routes that came and went',
      workOn(PATHS.features, { removed: routes.removed.filter(isPage) }),
    ),
    ...redo(audit.length, 'audit', 'revise the entries of the models and functions that came, went or moved', audit),
    ...redo(
      allChanges(models).length,
      'scenarios',
      'fit the data to the models',
      workOn(PATHS.scenarios, { added: models.added }),
    ),
    ...redo(allChanges(data).length, 'factory', 'check the factories; a change of the handler needs your approval'),
    ...redo(allChanges(data).length, 'lifecycle', 'prove each scenario again'),
    ...redo(
      true,
      'tests',
      `run the suite, and mend those that fail of the ${count(drift.affectedTests.length, 'test')} touched` +
        (newPages.length > 0 ? `; write tests for ${some(newPages)}` : ''),
    ),
  ];
  return { steps, edited: editedFiles(context) };
}

export function planLines(drift: Drift, { steps, edited }: UpdatePlan): string[] {
  const asked = edited.filter((file) => file !== PATHS.config);
  return [
    ...changeLines(drift),
    '',
    ...steps.map(({ step, does }) => `${stageName(stageOf(step))}: ${does}.`),
    ...(drift.affectedTests.length > 0 ? [`Touched: ${some(drift.affectedTests)}.`] : []),
    ...(asked.length > 0 ? [`You edited these, and are asked before one is changed: ${some(asked)}.`] : []),
  ];
}
