import { type Diagnostic, error, errorsOf, warning } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import type { Context } from './context.ts';
import { changedFiles, hashFiles } from './evidence/hashes.ts';
import { topicsOf } from './focus/topics.ts';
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
    ...errorsOf(recheck?.diagnostics ?? []),
  ];
  if (evidence.steps[stage.id].outdated) {
    const message = `An update has yet to check ${name} against the changed app.`;
    causes.push(error({ code: 'evidence.stale', file, message, fix: 'Type /update-tests to go on.' }));
  }
  return causes.length > 0
    ? causes
    : [error({ code: 'evidence.stale', file, message: `The latest run of the gate of ${name} did not pass.`, fix })];
}

/** Once step 6 has passed, its own record covers a topic's tests. */
function staleTopics({ root, evidence }: Context): Diagnostic[] {
  return (evidence.steps.tests.passed ? [] : topicsOf(evidence)).flatMap(
    ({ name, passed: { files } = { files: {} } }) =>
      changedFiles(files, hashFiles(root, Object.keys(files))).map((path) =>
        error({
          code: 'evidence.stale',
          file: path,
          message: `This is not what the gate of the topic "${name}" checked.`,
          fix: 'Undo the edit, or type /generate-tests: step 6 checks every test.',
        }),
      ),
  );
}

/** Whether what the evidence claims still holds. It runs no app and changes nothing. */
export async function verify(context: Context, { mustBeFinished }: { mustBeFinished: boolean }): Promise<Diagnostic[]> {
  const all = await standings(context);
  const findings = [...all.flatMap((standing) => findingsOf(context, standing)), ...staleTopics(context)];
  const open = all.find((standing) => !isFinished(standing) && standing.state !== 'stale');
  if (!open) return findings;
  const nothingPassed =
    all.every(({ recheck }) => !recheck) && !topicsOf(context.evidence).some(({ passed }) => passed);
  const message = `The run is not finished: ${stageName(open.stage)} is ${open.state}.`;
  const report = mustBeFinished || nothingPassed ? error : warning;
  return [...findings, report({ code: 'evidence.unfinished', file, message, fix: 'Type /generate-tests to go on.' })];
}
