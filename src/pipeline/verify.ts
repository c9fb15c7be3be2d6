import { type Diagnostic, error, warning } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import type { Context } from './context.ts';
import { stageName } from './stages.ts';
import { isFinished, type Standing, standings } from './standing.ts';

const file = PATHS.evidence;

function findingsOf({ evidence }: Context, { stage, state, changed, recheck }: Standing): Diagnostic[] {
  const fix = `Run \`test-planner complete ${stage.id}\`, and commit ${file}.`;
  const name = stageName(stage);
  if (evidence.forged.includes(stage.id)) {
    return [
      error({ code: 'evidence.forged', file, message: `The record of ${name} was not written by the runtime.`, fix }),
    ];
  }
  if (state === 'failed')
    return [
      error({
        code: 'evidence.failed',
        file: PATHS.failure,
        message: `The run stopped at ${name}.`,
        fix: 'See this file.',
      }),
    ];
  if (state !== 'stale') return [];
  const causes = [
    ...changed.map((path) =>
      error({ code: 'evidence.stale', file: path, message: `This is not what ${name} checked.`, fix }),
    ),
    ...(recheck?.diagnostics.filter(({ severity }) => severity === 'error') ?? []),
  ];
  return causes.length > 0
    ? causes
    : [error({ code: 'evidence.stale', file, message: `The latest run of the gate of ${name} did not pass.`, fix })];
}

/** Whether what the evidence claims still holds. It runs no app and changes nothing. */
export async function verify(context: Context, { mustBeFinished }: { mustBeFinished: boolean }): Promise<Diagnostic[]> {
  const all = await standings(context);
  const findings = all.flatMap((standing) => findingsOf(context, standing));
  const open = all.find((standing) => !isFinished(standing) && standing.state !== 'stale');
  if (!open) return findings;
  const nothingPassed = all.every(({ recheck }) => !recheck);
  const message = `The run is not finished: ${stageName(open.stage)} is ${open.state}.`;
  const report = mustBeFinished || nothingPassed ? error : warning;
  return [...findings, report({ code: 'evidence.unfinished', file, message, fix: 'Type /generate-tests to go on.' })];
}
