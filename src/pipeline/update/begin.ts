import { rmSync } from 'node:fs';
import { error } from '../../../validators/diagnostic.ts';
import { localPath } from '../../app/local-state.ts';
import { retakeAppSnapshot } from '../app-changes.ts';
import { authoredFiles } from '../authors.ts';
import { type Context, contextOf, type Project } from '../context.ts';
import { changeLines, hasDrifted } from '../drift/compare.ts';
import { type Drift, findDrift } from '../drift/index.ts';
import { hashFiles } from '../evidence/hashes.ts';
import type { Update } from '../evidence/schema.ts';
import { now, updateEvidence } from '../evidence/write.ts';
import { rescan } from '../inventory/index.ts';
import { readLocalState } from '../local-run.ts';
import { AFRESH } from '../person/decisions.ts';
import { runGate } from '../run-gate.ts';
import { stageName, stageOf } from '../stages/table.ts';
import { firstUnfinished } from '../standing.ts';
import { start } from '../start.ts';
import { hasBudget, quotas } from '../suite.ts';
import { planLines, planUpdate, type UpdatePlan } from './plan.ts';
import { isProtected, keepCopies, UPDATE_FOLDER, updateOf } from './protection.ts';

export interface UpdateOptions {
  dryRun?: boolean;
  auto?: boolean;
  remark?: string;
  session?: string;
  /** The person gave the command, and no model. */
  byPerson: boolean;
}

export interface UpdateStart extends Partial<UpdatePlan> {
  state: 'current' | 'planned' | 'begun' | 'resumed';
  drift?: Drift;
  text: string;
}

/** A new feature moves every flow's share of the budget. An update asks no more of a flow than it was asked before. */
function currentQuotas(context: Context): Record<string, number> | undefined {
  if (!hasBudget(context)) return undefined;
  return Object.fromEntries(quotas(context).map(({ folder, wanted }) => [folder, wanted]));
}

async function open(project: Project, drift: Drift, plan: UpdatePlan, remark?: string): Promise<void> {
  const { root } = project;
  const { edited } = plan;
  const held = currentQuotas(contextOf(project));
  rmSync(localPath(root, UPDATE_FOLDER), { recursive: true, force: true });
  keepCopies(root, edited);
  retakeAppSnapshot(root);
  await rescan(root);
  const onlyByAgents = authoredFiles(root).filter((file) => !edited.includes(file.normalize('NFC')));
  const update: Update = {
    at: now(),
    changes: changeLines(drift),
    remark: remark || undefined,
    newPages: drift.added.filter(({ kind }) => kind === 'page').map(({ name }) => name),
    tests: [...new Set([...drift.affectedTests, ...drift.editedTests])].map((file) => file.normalize('NFC')),
    known: hashFiles(root, onlyByAgents),
    personal: edited,
    allowed: {},
    kept: [],
  };
  await updateEvidence(root, async (evidence) => {
    const context = contextOf(project, evidence);
    for (const record of Object.values(evidence.steps))
      record.remarks = record.remarks.filter((said) => said !== AFRESH);
    for (const { step, work } of plan.steps) {
      const record = evidence.steps[step];
      if (stageOf(step).live) record.outdated = true;
      if (work.length === 0) continue;
      const fix = 'Bring this file up to date with it.';
      record.findings = [
        ...work.map(({ file, change }) => error({ code: 'update.drift', file, message: `${change}.`, fix })),
        ...(await runGate(context, stageOf(step), { live: false })).diagnostics,
      ];
    }
    Object.assign(evidence.steps.tests, { update, quotas: held ?? evidence.steps.tests.quotas });
  });
}

/** The person may have mended or removed a file that they kept, so the gate looks again before anyone is asked. */
async function reconsider(root: string): Promise<void> {
  await updateEvidence(root, ({ steps: { tests } }) => {
    const { update } = tests;
    if (!update) return;
    if (update.kept.length > 0) tests.findings = [];
    update.personal = authoredFiles(root).filter((file) => isProtected(root, update, file) || file in update.allowed);
    update.kept = [];
    const undecided = update.personal.filter((file) => !(file in update.allowed));
    keepCopies(root, undecided);
  });
}

async function nothingToDo(context: Context): Promise<string> {
  const text = 'The app has not changed since its tests passed their gate, so there is nothing to update.';
  const open = await firstUnfinished(context);
  return open
    ? `${text} ${stageName(open.stage)} is ${open.state} all the same: /generate-tests goes on from there.`
    : text;
}

/** Writes nothing for a dry run, or where the app has not changed. */
export async function beginUpdate(project: Project, options: UpdateOptions): Promise<UpdateStart> {
  const { root } = project;
  const { dryRun, auto, remark, session, byPerson } = options;
  const context = contextOf(project);
  if (updateOf(context.evidence) && !dryRun) {
    if (byPerson) await reconsider(root);
    await start(root, { auto: auto || (!byPerson && readLocalState(root).auto), session });
    return { state: 'resumed', text: 'The update is under way.' };
  }
  const drift = await findDrift(project);
  if (!hasDrifted(drift)) return { state: 'current', drift, text: await nothingToDo(context) };
  const plan = planUpdate(context, drift);
  const text = planLines(drift, plan).join('\n');
  if (dryRun)
    return { state: 'planned', drift, ...plan, text: `${text}\nThis was a dry run: nothing has been changed.` };
  await open(project, drift, plan, remark);
  await start(root, { auto, session });
  return { state: 'begun', drift, ...plan, text };
}
