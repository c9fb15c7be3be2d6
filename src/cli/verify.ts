import { hasErrors } from '../../validators/diagnostic.ts';
import { contextOf } from '../pipeline/context.ts';
import { withFewUnguarded } from '../pipeline/results/worth.ts';
import { STAGES } from '../pipeline/stages/table.ts';
import { caveats } from '../pipeline/summary.ts';
import { verify } from '../pipeline/verify.ts';
import { textOf } from '../pipeline/words.ts';
import type { Command } from './command.ts';

export const run: Command = async (invocation) => {
  const context = contextOf(invocation);
  const diagnostics = await verify(context, { mustBeFinished: invocation.flags.finished === true });
  const notes = STAGES.flatMap((stage) => withFewUnguarded(caveats(context, stage))).map(textOf);
  const verdict = hasErrors(diagnostics) ? 'The evidence does not hold.' : 'The evidence holds for what is on disk.';
  return { diagnostics, fields: { notes }, text: [...notes, verdict].join('\n') };
};
