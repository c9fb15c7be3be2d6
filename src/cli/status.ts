import { readStatus } from '../pipeline/status.ts';
import type { Command } from './command.ts';

export const run: Command = async ({ root, env }) => {
  const { text, ...fields } = await readStatus(root, env);
  return { fields, text };
};
