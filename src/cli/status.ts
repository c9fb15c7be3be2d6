import { describeBacklog, readBacklog } from '../dashboard/backlog.ts';
import { readStatus } from '../pipeline/status.ts';
import type { Command } from './command.ts';

export const run: Command = async ({ root, env }) => {
  const { text, ...fields } = await readStatus(root, env);
  const dashboard = readBacklog(root, env);
  return { fields: { ...fields, dashboard }, text: [text, ...describeBacklog(dashboard)].join('\n') };
};
