import { type Diagnostic, error, errorsOf, warning } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import type { Context } from './context.ts';
import { changedFiles, hashFiles } from './evidence/hashes.ts';
import { stageName } from './stages/table.ts';
import { isFinished, type Standing, standings } from './standing.ts';
import { topicsOf } from './topics/topics.ts';

const file = PATHS.evidence;

const stale = (file: string, message: string, fix: string): Diagnostic =>
  error({ code: 'evidence.stale', file, message, fix });

function findingsOf({ evidence }: Context, { stage, state, changed, recheck }: Standing): Diagnostic[] {
  const fix = `Run \`test-planner complete ${stage.id}\`, and commit ${file}.`;
  const name = stageName(stage);
  if (evidence.forged.includes(stage.id)) {
    const message = `The record of ${name} was not written by the runtime.`;
    return [error({ code: 'evidence.forged', file, message, fix })];
  }
  if (state === 'failed') {
    const message = `The run stopped at ${name}.`;
    return [error({ code: 'evidence.failed', file: PATHS.failure, message, fix: 'See this file.' })];
  }
  if (state !== 'stale') return [];
  const causes = [
    ...changed.map((path) => stale(path, `This is not what ${name} checked.`, fix)),
    ...errorsOf(recheck?.diagnostics ?? []),
  ];
  if (evidence.steps[stage.id].outdated)
    causes.push(
      stale(file, `An update has yet to check ${name} against the changed app.`, 'Type /update-tests to go on.'),
    );
  return causes.length > 0 ? causes : [stale(file, `The latest run of the gate of ${name} did not pass.`, fix)];
}

/** Once step 6 has passed, its own record covers a topic's tests. */
function staleTopics({ root, evidence }: Context): Diagnostic[] {
  const fix = 'Undo the edit, or type /generate-tests: step 6 checks every test.';
  return (evidence.steps.tests.passed ? [] : topicsOf(evidence)).flatMap(({ name, passed }) => {
    const changed = passed ? changedFiles(passed.files, hashFiles(root, Object.keys(passed.files))) : [];
    return changed.map((path) => stale(path, `This is not what the gate of the topic "${name}" checked.`, fix));
  });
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
