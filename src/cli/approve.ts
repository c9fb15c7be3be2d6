import { PATHS } from '../../validators/paths.ts';
import { approveHosts, unapprovedHosts } from '../app/hosts.ts';
import { loadSettings } from '../app/settings.ts';
import { refuse } from '../pipeline/complete.ts';
import type { Context } from '../pipeline/context.ts';
import { recordOf } from '../pipeline/evidence/read.ts';
import { GOING_ON, updateLocalState } from '../pipeline/local-run.ts';
import * as decide from '../pipeline/person/decisions.ts';
import { summaryOfAll } from '../pipeline/person/questions.ts';
import { settle } from '../pipeline/person/settle.ts';
import { currentStage, hasStopped } from '../pipeline/progress.ts';
import { refresh } from '../pipeline/refresh.ts';
import { type Stage, stageName } from '../pipeline/stages/table.ts';
import { agendaOf, firstUnfinished, standingOf } from '../pipeline/standing.ts';
import { allowChanges, filesInTheWay } from '../pipeline/update/edited-files.ts';
import { textOf } from '../pipeline/words.ts';
import type { Refusal } from '../project/errors.ts';
import { type Command, type Invocation, UsageError } from './command.ts';
import { stageNamed } from './gate-outcome.ts';

const nothingToApprove = (message: string): Refusal => refuse('approve.nothing', message);

/** These two concern the machine, and need no run. */
const CONSENTS: Record<string, (invocation: Invocation) => Promise<string>> = {
  async start({ root, env }) {
    const { start } = loadSettings(root, env);
    if (!start) throw nothingToApprove(`${PATHS.config} has no start command.`);
    await updateLocalState(root, { start });
    return `Allowed on this machine: ${start}`;
  },
  async host({ root, env }) {
    const hosts = unapprovedHosts(loadSettings(root, env), env);
    await approveHosts(root, hosts);
    return hosts.length > 0 ? `Allowed from this machine: ${hosts.join(', ')}` : 'No host needs approval.';
  },
};

async function unfinishedStage(context: Context): Promise<Stage> {
  const standing = await firstUnfinished(context);
  if (!standing) throw nothingToApprove('The run is finished.');
  return standing.stage;
}

const DECISIONS: Record<string, (context: Context, changes?: string) => Promise<string>> = {
  async skip(context, changes) {
    if (changes) return decide.keepDataSteps(context).then(() => 'Steps 2 to 5 will run.');
    if (!['audit', 'scenarios', 'plan'].includes(currentStage(context.evidence)?.id ?? ''))
      throw nothingToApprove('Steps 2 to 5 can be skipped only after step 1, and before the plan is approved.');
    return decide.skipDataSteps(context, 'person').then(() => 'Steps 2 to 5 are skipped.');
  },
  async edits(context) {
    const standing = await firstUnfinished(context);
    const files = standing ? filesInTheWay(context, standing).undecided : [];
    if (files.length === 0) throw nothingToApprove('No update waits to change a file that you edited.');
    await allowChanges(context.root, files);
    return `The update may change or delete: ${files.join(', ')}`;
  },
  async retry(context, changes) {
    const stopped = (await agendaOf(context)).due.find(({ stage }) => hasStopped(recordOf(context.evidence, stage)));
    const stage = stopped?.stage ?? (await unfinishedStage(context));
    await decide.retry(context, stage, changes);
    return `${stageName(stage)} may be tried again.`;
  },
  async redo(context, changes) {
    const stage = await unfinishedStage(context);
    await decide.requestChanges(context, stage);
    if (changes) await decide.addRemark(context.root, changes);
    return `${stageName(stage)} will be done again.`;
  },
};

async function decideOnStage(context: Context, stage: Stage, changes?: string): Promise<string> {
  const { state } = await standingOf(context, stage);
  if (changes && state !== 'pending' && state !== 'skipped') {
    await decide.requestChanges(context, stage, changes);
    return `${stageName(stage)} goes back to its agent.`;
  }
  if (state !== 'awaiting-approval' && state !== 'done') {
    const isPlanning = stage.id === 'factory' && currentStage(context.evidence)?.id === 'plan';
    const hint = isPlanning ? ' Its plan comes first: `approve plan`.' : '';
    throw nothingToApprove(`${stageName(stage)} is ${state}, so there is nothing to approve.${hint}`);
  }
  await decide.approve(context, stage, 'person');
  if (stage.id === 'plan') await decide.approveStart(context);
  return [...summaryOfAll(context, stage).map(textOf), 'Approved.'].join('\n');
}

export const run: Command = async (invocation) => {
  const subject = invocation.positionals[0] ?? '';
  const changes = (invocation.flags.changes as string | undefined)?.trim();
  if (changes === '') throw new UsageError('--changes needs your words.');
  if (Object.hasOwn(CONSENTS, subject)) {
    if (changes) throw new UsageError(`"${subject}" takes no --changes: edit ${PATHS.config} instead.`);
    return { text: await CONSENTS[subject]?.(invocation) };
  }
  const stage = Object.hasOwn(DECISIONS, subject) ? undefined : stageNamed(subject);
  const context = await refresh(invocation);
  const text = await (stage ? decideOnStage(context, stage, changes) : DECISIONS[subject]?.(context, changes));
  await updateLocalState(invocation.root, GOING_ON);
  await settle(invocation);
  return { text };
};
