import type { StepReport } from '../adopt/assess.ts';
import { type Adoption, adopt } from '../adopt/index.ts';
import { stageName, stageOf } from '../pipeline/stages/table.ts';
import type { Command } from './command.ts';

const MOST_NEEDS = 10;

function stepLines({ id, holds, needs }: StepReport): string[] {
  const more = needs.length > MOST_NEEDS ? [`and ${needs.length - MOST_NEEDS} more, which --json lists`] : [];
  return [
    `${stageName(stageOf(id))} ${holds ? 'holds.' : 'needs:'}`,
    ...[...needs.slice(0, MOST_NEEDS), ...more].map((need) => `  ${need}`),
  ];
}

function opening({ source, copy, finished }: Adoption, dryRun: boolean): string {
  if (finished) return `${source} was imported before, so nothing was changed. The original is in ${copy}.`;
  if (dryRun) return `Nothing was written. An import would copy ${source} to ${copy}, and make these changes.`;
  return `Imported ${source}. The original is in ${copy}.`;
}

export const run: Command = async (invocation) => {
  const dryRun = invocation.flags['dry-run'] === true;
  const adoption = await adopt(invocation, invocation.positionals[0], { dryRun });
  const { source, copy, changes, steps, refusals } = adoption;
  const lines = [
    opening(adoption, dryRun),
    ...changes.map(({ file, change }) => `  ${file}: ${change}`),
    '',
    ...steps.flatMap(stepLines),
    ...(dryRun ? [] : ['', 'Nothing is approved yet. Type /generate-tests in Claude Code to go on.']),
  ];
  return { diagnostics: refusals, fields: { source, copy, dryRun, changes, steps }, text: lines.join('\n') };
};
