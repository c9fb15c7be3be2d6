// The person typed the command, so its flags are their own decision.

import { parseArgs } from 'node:util';
import { readExisting } from '../src/dashboard/existing.ts';
import { parseBudget } from '../src/pipeline/budget.ts';
import { beginHardening } from '../src/pipeline/challenges/harden.ts';
import { AGENT_PREFIX } from '../src/pipeline/stages/table.ts';
import { start } from '../src/pipeline/start.ts';
import { beginFocus, splitTopics } from '../src/pipeline/topics/begin.ts';
import { beginUpdate } from '../src/pipeline/update/begin.ts';
import type { Decision, Handler, HookEvent } from './event.ts';

const usage = (line: string): Decision => ({ block: `The command is: ${line}` });

const wordsOf = (event: HookEvent): string[] => (event.command_args ?? '').split(/\s+/).filter(Boolean);

/** The switches of a command whose other words are free text. Undefined where a switch is unknown. */
function readArguments(event: HookEvent, known: string[]): { flags: string[]; text: string } | undefined {
  // An editor may have made a dash of the two hyphens.
  const flagOf = (word: string): string | undefined => /^(?:--|[–—])([a-z][\w=-]*)$/i.exec(word)?.[1];
  const flags = wordsOf(event).flatMap((word) => flagOf(word) ?? []);
  const others = wordsOf(event).filter((word) => !flagOf(word));
  return flags.every((flag) => known.includes(flag)) ? { flags, text: others.join(' ') } : undefined;
}

const generateTests: Handler = async (event, { root }) => {
  const options = {
    auto: { type: 'boolean' },
    'review-each': { type: 'boolean' },
    restart: { type: 'boolean' },
    budget: { type: 'string' },
  } as const;
  const { values, positionals } = parseArgs({ args: wordsOf(event), options, strict: false });
  const budget = parseBudget(String(values.budget));
  if (Object.keys(values).some((flag) => !Object.hasOwn(options, flag)) || (values.budget !== undefined && !budget))
    return usage('/generate-tests [--auto] [--review-each] [--restart] [--budget N] [remarks]');
  const given = { auto: values.auto === true, restart: values.restart === true, budget, remark: positionals.join(' ') };
  const { resumed, setAside, size } = await start(root, {
    ...given,
    reviewEach: values['review-each'] === true,
    session: event.session_id,
  });
  const notice = `Test Planner ${resumed ? 'resumes its run' : 'starts a run'} in ${root}.`;
  return { notice: [notice, setAside && `The old folder is now ${setAside}.`, size].filter(Boolean).join(' ') };
};

/** A plan, or the news that nothing has changed, needs no model. */
const updateTests: Handler = async (event, project) => {
  const given = readArguments(event, ['dry-run', 'auto']);
  if (!given) return usage('/update-tests [--dry-run] [--auto] [remarks]');
  const options = { dryRun: given.flags.includes('dry-run'), auto: given.flags.includes('auto'), remark: given.text };
  const { state, text } = await beginUpdate(project, { ...options, session: event.session_id, byPerson: true });
  return state === 'current' || state === 'planned' ? { block: text } : { notice: text };
};

/** The one hook that waits for the dashboard, briefly: a key in the plugin's settings reaches hooks and no command. */
const generateAdhocTests: Handler = async (event, { root, env }) => {
  const given = readArguments(event, ['auto']);
  if (!given) return usage('/generate-adhoc-tests [--auto] [topic; another topic]');
  const project = { root, env: { ...env, CLAUDE_CODE_SESSION_ID: event.session_id } };
  const options = { auto: given.flags.includes('auto'), remote: await readExisting(root, env) };
  return { notice: (await beginFocus(project, splitTopics(given.text), options)).join('\n') };
};

const hardenTests: Handler = async (event, project) => {
  const options = { auto: { type: 'boolean' }, since: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args: wordsOf(event), options, strict: false });
  if (Object.keys(values).some((flag) => !Object.hasOwn(options, flag)) || values.since === true)
    return usage('/harden-tests [--auto] [--since REF] [topic]');
  const given = { topic: positionals.join(' '), since: values.since || undefined, auto: values.auto === true };
  return { notice: await beginHardening(project, { ...given, session: event.session_id }) };
};

const HANDLERS: Record<string, Handler> = {
  'harden-tests': hardenTests,
  'update-tests': updateTests,
  'generate-adhoc-tests': generateAdhocTests,
};

export const handle: Handler = (event, project) =>
  (HANDLERS[event.command_name?.slice(AGENT_PREFIX.length) ?? ''] ?? generateTests)(event, project);
