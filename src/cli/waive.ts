import { type Diagnostic, errorsOf } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { isTableCode } from '../app/database/findings.ts';
import { findingId } from '../pipeline/evidence/waivers.ts';
import { GOING_ON, updateLocalState } from '../pipeline/local-run.ts';
import { waive } from '../pipeline/person/decisions.ts';
import { refresh } from '../pipeline/refresh.ts';
import { runGate } from '../pipeline/run-gate.ts';
import { DEFINITIONS } from '../pipeline/stages/index.ts';
import { stageName } from '../pipeline/stages/table.ts';
import { isFinished, type Standing, standings } from '../pipeline/standing.ts';
import { Refusal } from '../project/errors.ts';
import { type Command, UsageError } from './command.ts';

export const run: Command = async (invocation) => {
  const code = invocation.positionals[0] ?? '';
  const reason = (invocation.flags.reason as string | undefined)?.replace(/\s+/g, ' ').trim();
  if (!reason) throw new UsageError('A waiver needs a --reason.');
  const context = await refresh(invocation);
  const all = await standings(context);
  const open = all.find((standing) => !isFinished(standing));
  // `check` shows ids too, and keeps no findings.
  const unkept = open && code.includes(':') ? (await runGate(context, open.stage, { live: false })).diagnostics : [];
  const findingIn = (standing: Standing): Diagnostic | undefined =>
    errorsOf([...standing.findings, ...(standing === open ? unkept : [])]).find((item) => findingId(item) === code);
  const hasCode = ({ stage, findings }: Standing): boolean =>
    [...DEFINITIONS[stage.id].checks, ...findings].some((item) => item.code === code);
  // `test` and `preflight` name tables too, and keep none either.
  const owner =
    all.find((standing) => hasCode(standing) || findingIn(standing)) ??
    all.find(({ stage }) => stage.id === 'lifecycle' && isTableCode(code));
  if (!owner) {
    const fix = open
      ? `The checks of ${stageName(open.stage)} are: ${DEFINITIONS[open.stage.id].checks.map((check) => check.code).join(', ')}. \`test-planner complete ${open.stage.id}\` gives the id of each finding.`
      : 'The run is finished.';
    const message = `No check or finding has the code "${code}".`;
    throw new Refusal({ code: 'waive.unknown-code', file: PATHS.evidence, message, fix });
  }
  await waive(context, owner.stage, [hasCode(owner) ? code : (findingIn(owner) ?? code)], reason);
  await updateLocalState(invocation.root, GOING_ON);
  await refresh(invocation);
  return {
    fields: { step: owner.stage.id },
    text: `Waived ${code} in ${stageName(owner.stage)}. \`test-planner next\` says what to do.`,
  };
};
