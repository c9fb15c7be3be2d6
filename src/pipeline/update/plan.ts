// What an update will redo. It follows from drift alone, so it can be shown before anything is written.
import { PATHS } from '../../../validators/paths.ts';
import { authoredFiles, isAsAnAgentLeftIt } from '../authors.ts';
import type { Context } from '../context.ts';
import { type Change, type Changes, changeLines, hasDrifted, isOfRoute } from '../drift/compare.ts';
import type { Drift } from '../drift/index.ts';
import { hashFiles } from '../evidence/hashes.ts';
import { type StageId, stageName, stageOf } from '../stages/table.ts';
import { count, some } from '../words.ts';

export interface StepToRedo {
  step: StageId;
  does: string;
  /** Work for the step's agent, whatever its gate says. With none, the agent is called only if the gate fails. */
  work: { file: string; change: string }[];
}

export interface UpdatePlan {
  steps: StepToRedo[];
  /** The files that a person edited. */
  edited: string[];
}

const only = ({ added, removed, changed }: Changes, keep: (change: Change) => unknown): Changes => ({
  added: added.filter(keep),
  removed: removed.filter(keep),
  changed: changed.filter(keep),
});

const workOn = (file: string, changes: Partial<Changes>): StepToRedo['work'] =>
  changeLines({ added: [], removed: [], changed: [], ...changes }).map((change) => ({ file, change }));

function editedFiles({ root, evidence }: Context): string[] {
  const records = Object.values(evidence.steps);
  const personal = new Set(records.flatMap((record) => record.personal ?? []));
  return Object.entries(hashFiles(root, authoredFiles(root)))
    .filter(([file, hash]) => {
      const isChecked = records.some(({ passed }) => passed?.files[file] === hash);
      return personal.has(file) || !(isChecked || isAsAnAgentLeftIt(root, file));
    })
    .map(([file]) => file);
}

export function planUpdate(context: Context, drift: Drift): UpdatePlan {
  const routes = only(drift, isOfRoute);
  const data = only(drift, ({ kind }) => kind === 'model' || kind === 'creator');
  const moved = data.changed.filter(({ kind, movedFrom }) => kind === 'creator' && movedFrom);
  const models = only(drift, ({ kind }) => kind === 'model');
  const isPage = ({ kind }: Change): boolean => kind === 'page';
  const newPages = routes.added.filter(isPage).map(({ name }) => name);
  const gone = workOn(PATHS.features, { removed: routes.removed.filter(isPage) });
  const audit = workOn(PATHS.audit, { ...data, changed: moved });
  const unseeded = workOn(PATHS.scenarios, { added: models.added });
  const toWrite = newPages.length > 0 ? `; write tests for ${some(newPages)}` : '';
  const toMend = `mend those that fail of the ${count(drift.affectedTests.length, 'test')} touched`;
  const redo = (isDue: boolean, step: StageId, does: string, work: StepToRedo['work'] = []): StepToRedo[] =>
    isDue && !context.evidence.steps[step].skipped ? [{ step, does, work }] : [];
  const steps = [
    ...redo(hasDrifted({ ...routes, changed: [] }), 'knowledge', 'describe the routes that came and went', gone),
    ...redo(
      audit.length > 0,
      'audit',
      'revise the entries of the models and functions that came, went or moved',
      audit,
    ),
    ...redo(hasDrifted(models), 'scenarios', 'fit the data to the models', unseeded),
    ...redo(hasDrifted(data), 'factory', 'check the factories; a change of the handler needs your approval'),
    ...redo(hasDrifted(data), 'lifecycle', 'prove each scenario again'),
    ...redo(true, 'tests', `run the suite, and ${toMend}${toWrite}`),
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
