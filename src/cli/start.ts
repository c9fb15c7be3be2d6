import { announcement } from '../dashboard/notice.ts';
import { parseBudget } from '../pipeline/budget.ts';
import { start } from '../pipeline/start.ts';
import type { Command } from './command.ts';
import { usageError } from './usage.ts';

export const run: Command = async ({ root, flags, env }) => {
  const budget = parseBudget(String(flags.budget));
  if (flags.budget !== undefined && !budget) throw usageError('--budget takes a whole number above 0.', 'start');
  const options = {
    auto: flags.auto === true,
    restart: flags.restart === true,
    budget,
    session: env.CLAUDE_CODE_SESSION_ID,
  };
  const { resumed, setAside, size } = await start(root, options);
  const lines = [
    ...(setAside ? [`The old folder is now ${setAside}.`] : []),
    ...(size ? [size] : []),
    `${resumed ? 'Resumed the' : 'Started a'} run in ${root}. \`test-planner next\` says what to do.`,
    ...announcement(root, env),
  ];
  return { fields: { resumed, setAside }, text: lines.join('\n') };
};
