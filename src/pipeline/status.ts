import { PATHS } from '../../validators/paths.ts';
import { type Context, contextOf } from './context.ts';
import { readEvidence } from './evidence/read.ts';
import type { CheckResult, Waiver } from './evidence/schema.ts';
import { limitsWithoutEndpoint } from './no-endpoint.ts';
import { attemptsUsed, blockingCodes, MAX_ATTEMPTS } from './progress.ts';
import { withFewUnguarded } from './results/worth.ts';
import { STEPS, type StageId } from './stages/table.ts';
import { isFinished, type Standing, type State, standings } from './standing.ts';
import { caveats } from './summary.ts';
import { count, type Line, some, textOf } from './words.ts';

export interface StepStatus {
  id: StageId;
  state: State;
  /** Failed attempts that count towards the limit. */
  attempts: number;
  checks: CheckResult[];
  waivers: Waiver[];
  notes: string[];
}

export interface Status {
  finished: boolean;
  steps: StepStatus[];
  text: string;
}

function staleness({ state, changed, recheck }: Standing): string[] {
  if (state === 'failed') return [`Stopped: see ${PATHS.failure}`];
  if (state !== 'stale') return [];
  const broken = recheck ? blockingCodes(recheck) : [];
  return [
    ...(changed.length > 0 ? [`Changed: ${some(changed)}`] : []),
    ...(broken.length > 0 ? [`No longer passes: ${some(broken)}`] : []),
  ];
}

function describe({ state, attempts, checks, notes }: StepStatus, index: number): string[] {
  const passed = checks.filter(({ status }) => status === 'passed').length;
  const details = [
    ...(checks.length > 0 ? [`${passed} of ${count(checks.length, 'check')} passed`] : []),
    ...(attempts > 0 ? [`${attempts} of ${MAX_ATTEMPTS} attempts used`] : []),
  ];
  const line = `${index + 1}. ${STEPS[index]?.title.padEnd(20)} ${state.padEnd(18)} ${details.join(', ')}`;
  return [line.trimEnd(), ...notes.map((note) => `     ${note}`)];
}

/** Changes nothing. */
export async function readStatus(root: string, env: NodeJS.ProcessEnv): Promise<Status> {
  const evidence = readEvidence(root);
  if (evidence) return statusOf(contextOf({ root, env }, evidence));
  const steps = STEPS.map(
    ({ id }): StepStatus => ({ id, state: 'pending', attempts: 0, checks: [], waivers: [], notes: [] }),
  );
  return { finished: false, steps, text: 'No run has been started here. Type /generate-tests in Claude Code.' };
}

/** The plan is shown as the first half of step 4. */
export async function statusOf(context: Context, isShown: (note: Line) => boolean = () => true): Promise<Status> {
  const { evidence } = context;
  const all = await standings(context);
  const steps = STEPS.map(({ id, number }): StepStatus => {
    const parts = all.filter(({ stage }) => stage.number === number);
    const records = parts.map(({ stage }) => evidence.steps[stage.id]);
    const forged = parts.some(({ stage }) => evidence.forged.includes(stage.id));
    return {
      id,
      state: (parts.find((part) => !isFinished(part)) ?? parts[0])?.state ?? 'pending',
      attempts: Math.max(...records.map(attemptsUsed)),
      checks: records.flatMap(({ checks }) => checks),
      waivers: records.flatMap(({ waivers }) => waivers),
      notes: [
        ...(forged ? ['Its evidence was not written by the runtime, so it counts for nothing.'] : []),
        ...(id === 'factory' ? limitsWithoutEndpoint(context) : []),
        ...parts.flatMap((part) => [
          ...staleness(part),
          ...withFewUnguarded(caveats(context, part.stage).filter(isShown)).map(textOf),
        ]),
      ],
    };
  });
  return { finished: steps.every(isFinished), steps, text: steps.flatMap(describe).join('\n') };
}
