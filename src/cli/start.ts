import { announcement } from '../dashboard/settings.ts';
import { start } from '../pipeline/start.ts';
import { type Command, wholeNumber } from './command.ts';

export const run: Command = async ({ root, flags, env }) => {
  const budget = wholeNumber(flags, 'budget', 1, 999_999);
  const options = {
    auto: flags.auto === true,
    restart: flags.restart === true,
    reviewEach: flags['review-each'] === true,
    budget,
  };
  const { resumed, setAside, size } = await start(root, { ...options, session: env.CLAUDE_CODE_SESSION_ID });
  const lines = [
    ...(setAside ? [`The old folder is now ${setAside}.`] : []),
    ...(size ? [size] : []),
    `${resumed ? 'Resumed the' : 'Started a'} run in ${root}. \`test-planner next\` says what to do.`,
    ...announcement(root, env),
  ];
  return { fields: { resumed, setAside }, text: lines.join('\n') };
};
