import { resolve } from 'node:path';
import { writeReport } from '../report/index.ts';
import { type Command, UsageError } from './command.ts';

export const run: Command = async (invocation) => {
  const out = invocation.flags.out as string | undefined;
  if (out !== undefined && !/\.html?$/i.test(out)) throw new UsageError(`--out takes an .html file, not "${out}".`);
  const { file, summary } = await writeReport(invocation, out && resolve(out));
  return { fields: { file, summary }, text: `${summary}\nReport: ${file}` };
};
