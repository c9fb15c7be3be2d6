import { parseArgs } from 'node:util';
import { parseBudget } from '../src/pipeline/budget.ts';
import { start } from '../src/pipeline/start.ts';
import type { Handler } from './event.ts';

const OPTIONS = { auto: { type: 'boolean' }, restart: { type: 'boolean' }, budget: { type: 'string' } } as const;
const USAGE = 'The command is: /generate-tests [--auto] [--restart] [--budget N] [remarks]';

/** The person typed /generate-tests, so its flags are their own decision. */
export const handle: Handler = async (event, { root }) => {
  const words = (event.command_args ?? '').split(/\s+/).filter(Boolean);
  const { values, positionals, tokens } = parseArgs({ args: words, options: OPTIONS, strict: false, tokens: true });
  const unknown = tokens.find((token) => token.kind === 'option' && !Object.hasOwn(OPTIONS, token.name));
  const budget = parseBudget(String(values.budget));
  if (unknown || (values.budget !== undefined && !budget)) return { block: USAGE };
  const options = {
    auto: values.auto === true,
    restart: values.restart === true,
    budget,
    remark: positionals.join(' '),
  };
  const { resumed, setAside, size } = await start(root, { ...options, session: event.session_id });
  const notice = `Test Planner ${resumed ? 'resumes its run' : 'starts a run'} in ${root}.`;
  return { notice: [notice, setAside && `The old folder is now ${setAside}.`, size].filter(Boolean).join(' ') };
};
