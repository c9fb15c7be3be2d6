// What a person is shown before they approve. Computed from the artifacts, never taken from an agent's reply.
import { PATHS } from '../../validators/paths.ts';
import { listSkills } from '../artifacts/list.ts';
import { appChanges } from './app-changes.ts';
import { audit, features, knowledge, plan, scenarios, usableSettings } from './artifacts.ts';
import type { Context } from './context.ts';
import { topicCaveats } from './focus/lines.ts';
import { handlerFiles } from './gates/factory.ts';
import { NotRun, need } from './gates/gate.ts';
import { plannedFiles } from './gates/plan.ts';
import { resultLines } from './results/lines.ts';
import { STAGES, type Stage, type StageId, stageName } from './stages.ts';
import { budgetOf } from './suite.ts';
import { count, some } from './words.ts';

function budgetLine(context: Context): string {
  const { total, full } = budgetOf(context);
  const tests = `${count(total, 'test')}${total < full ? ` (lowered from ${full})` : ''}`;
  return context.evidence.steps.tests.budget
    ? `Step 6 will write ${tests}, and one for each bug that it finds. To change that, type: budget N`
    : `Step 6 will write at least ${tests}, and often two or three times that. To limit it, type: budget N`;
}

function auditLines(context: Context): string[] {
  const { models, skipped } = need(context, audit);
  const names = (keep: (model: (typeof models)[number]) => unknown): string =>
    some(
      models.filter(keep).map(({ name }) => name),
      25,
    );
  return [
    `Created on their own, each by a factory: ${names((model) => model.independently_created)}`,
    `Created only with another model: ${names((model) => !model.independently_created)}`,
    `Inline code that step 4 will move into a function: ${names((model) => model.needs_extraction)}`,
    ...(skipped.length > 0 ? [`Left out: ${some(skipped.map(({ name }) => name))}`] : []),
  ];
}

function planLines(context: Context): string[] {
  const { packages, login } = need(context, plan);
  const settings = usableSettings(context);
  const early = appChanges(context)?.changed;
  return [
    `Files that will change: ${plannedFiles(context).join(', ')}`,
    `Packages to add: ${packages.join(', ') || 'none'}`,
    `Login: ${login}`,
    `Two secrets will be added to: ${settings?.envFiles[0]}`,
    `Start command: ${settings?.start ?? 'none, so you start the app yourself'}`,
    ...(early === undefined
      ? ['Whether app files were changed before this approval is not known on this machine.']
      : []),
    ...(early?.length ? [`Already changed, before your approval: ${some(early, 30)}`] : []),
  ];
}

const scenarioSizes = (context: Context): string =>
  need(context, scenarios)
    .recipes.map(({ name, create }) => `${name} (${count(Object.values(create).flat().length, 'record')})`)
    .join(', ');

const FACTS: Record<StageId, { read: string; lines: (context: Context) => string[] }> = {
  knowledge: {
    read: PATHS.knowledge,
    lines(context) {
      const { app_name, core_flows } = need(context, knowledge);
      const flows = (core: boolean): string =>
        some(core_flows.filter((flow) => flow.core === core).map(({ feature }) => feature));
      const sizes = `${count(need(context, features).features.length, 'feature')}, ${count(listSkills(context.root).length, 'skill')}`;
      return [
        `${app_name}: ${sizes}`,
        `Core flows: ${flows(true)}`,
        `Other flows: ${flows(false)}`,
        budgetLine(context),
      ];
    },
  },
  audit: { read: PATHS.audit, lines: auditLines },
  scenarios: { read: PATHS.scenarios, lines: (context) => [`Scenarios: ${scenarioSizes(context)}`] },
  plan: { read: PATHS.plan, lines: planLines },
  factory: {
    read: 'the changes with `git diff`',
    lines: (context) => [
      `Handler: ${handlerFiles(context).join()}`,
      `Changed files: ${some(appChanges(context)?.changed ?? plannedFiles(context), 30)}`,
    ],
  },
  lifecycle: {
    read: PATHS.scenarioValidation,
    lines: (context) => [`Scenarios: ${scenarioSizes(context)}`, budgetLine(context)],
  },
  tests: { read: PATHS.index, lines: () => [] },
};

function facts(context: Context, { id }: Stage): string[] {
  try {
    return FACTS[id].lines(context);
  } catch (cause) {
    if (cause instanceof NotRun) return [`There is no summary. ${cause.message}`];
    throw cause;
  }
}

/** What was not proven at a stage, and what else a reader must not miss. */
export function caveats(context: Context, { id }: Stage): string[] {
  const { checks, waivers, edits, notes } = context.evidence.steps[id];
  return [
    ...(id === 'tests' ? [...resultLines(context), ...topicCaveats(context.evidence)] : []),
    ...notes,
    ...checks.filter(({ status }) => status === 'not-run').map(({ code, reason }) => `Not run: ${code}. ${reason}`),
    ...waivers.map(({ code, reason }) => `Waived: ${code}. ${reason}`),
    ...(edits.length > 0 ? [`Edited since its approval, and still valid: ${some(edits)}`] : []),
  ];
}

export function stageSummary(context: Context, stage: Stage): string[] {
  const others = STAGES.filter(({ id }) => id !== stage.id).map(({ id }) => context.evidence.steps[id]);
  const edits = [...new Set(others.flatMap((record) => record.edits))];
  const warnings = context.evidence.steps[stage.id].findings.length;
  return [
    `${stageName(stage)} passed its gate${warnings > 0 ? ` with ${count(warnings, 'warning')}` : ''}. Read ${FACTS[stage.id].read}.`,
    ...facts(context, stage),
    ...caveats(context, stage),
    ...others.flatMap(({ waivers }) => waivers).map(({ code, reason }) => `Waived earlier: ${code}. ${reason}`),
    ...(edits.length > 0 ? [`Edited since you approved them, and still valid: ${some(edits)}`] : []),
  ];
}
