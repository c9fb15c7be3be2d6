// Files that follow from the evidence. They are written for people and for older tools, and never read back.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { errorsOf, formatDiagnostic } from '../../validators/diagnostic.ts';
import { FOLDER, PATHS } from '../../validators/paths.ts';
import { exists, readText, writeAtomic } from '../project/files.ts';
import type { Context } from './context.ts';
import type { StageRecord } from './evidence/schema.ts';
import { handlerFiles } from './factories.ts';
import { blockingCodes, haltReason } from './progress.ts';
import { STAGES, STEPS, type Stage, stageName } from './stages/table.ts';

function sentinels(context: Context): Record<string, string | undefined | false> {
  const { steps } = context.evidence;
  const isProven = ({ passed, checks }: StageRecord): boolean => !!passed && !checks.some(({ waived }) => waived);
  return {
    ...Object.fromEntries(STEPS.map(({ id, number }) => [`.step-${number}-ack`, steps[id].approval && 'approved\n'])),
    '.entity-audit-step2.md': steps.audit.approval && readText(context.root, PATHS.audit).value,
    '.endpoint-implemented': steps.factory.passed && `handler: ${handlerFiles(context).join()}\n`,
    '.endpoint-validated': isProven(steps.lifecycle) && 'validated\n',
    '.pipeline-complete': steps.tests.passed && 'complete\n',
  };
}

function failureReport(stage: Stage, record: StageRecord): string {
  const findings = errorsOf(record.findings).map(formatDiagnostic);
  return `# The run stopped at ${stageName(stage)}

${haltReason(record)} Its latest findings:

${findings.join('\n').replace(/^/gm, '    ')}

## Choices

Type \`/generate-tests\` to be asked, or use a command.

| Choice | How |
|---|---|
| Fix | Mend the cause, then \`test-planner approve retry\` |
| Redo the step | \`test-planner approve redo\` |
| Waive | \`test-planner waive CODE --reason "…"\`, with the id of one finding, or a whole check: ${blockingCodes(record).join(', ')} |
| Abort | Do nothing. The finished steps are kept, and \`test-planner start --restart\` begins afresh |
`;
}

export function writeMarkers(context: Context): void {
  const { root, evidence } = context;
  for (const [name, content] of Object.entries(sentinels(context))) {
    if (content && !exists(root, `${FOLDER}/${name}`)) writeAtomic(root, `${FOLDER}/${name}`, content);
  }
  const halted = STAGES.find(({ id }) => haltReason(evidence.steps[id]));
  if (halted) writeAtomic(root, PATHS.failure, failureReport(halted, evidence.steps[halted.id]));
  else rmSync(join(root, PATHS.failure), { force: true });
}
