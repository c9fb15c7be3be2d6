import { PATHS } from '../../validators/paths.ts';
import { isTableCode } from '../factory/database/findings.ts';
import { GATES } from '../pipeline/gates/index.ts';
import { updateLocalState } from '../pipeline/local-run.ts';
import { waive } from '../pipeline/person/decisions.ts';
import { refresh } from '../pipeline/refresh.ts';
import { stageName } from '../pipeline/stages.ts';
import { isFinished, standings } from '../pipeline/standing.ts';
import { Refusal } from '../project/errors.ts';
import type { Command } from './command.ts';
import { usageError } from './usage.ts';

export const run: Command = async (invocation) => {
  const code = invocation.positionals[0] ?? '';
  const reason = (invocation.flags.reason as string | undefined)?.replace(/\s+/g, ' ').trim();
  if (!reason) throw usageError('A waiver needs a --reason.', 'waive');
  const context = await refresh(invocation);
  const all = await standings(context);
  const known = all.find(({ stage, recheck }) =>
    [...GATES[stage.id].checks, ...context.evidence.steps[stage.id].findings, ...(recheck?.diagnostics ?? [])].some(
      (item) => item.code === code,
    ),
  );
  // `test` and `preflight` name tables too, and keep no findings.
  const owner = known ?? all.find(({ stage }) => stage.id === 'lifecycle' && isTableCode(code));
  if (!owner) {
    const open = all.find((standing) => !isFinished(standing))?.stage;
    const fix = open
      ? `The checks of ${stageName(open)} are: ${GATES[open.id].checks.map((check) => check.code).join(', ')}.`
      : 'The run is finished.';
    throw new Refusal({
      code: 'waive.unknown-code',
      file: PATHS.evidence,
      message: `No check or finding has the code "${code}".`,
      fix,
    });
  }
  await waive(context, owner.stage, [code], reason);
  await updateLocalState(invocation.root, { followUp: undefined, paused: undefined });
  await refresh(invocation);
  return {
    fields: { step: owner.stage.id },
    text: `Waived ${code} in ${stageName(owner.stage)}. \`test-planner next\` says what to do.`,
  };
};
