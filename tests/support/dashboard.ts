import { appendFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { STAND_IN_KEY, sequenceOf, startStandIn } from '../../scripts/stand-in-dashboard/server.ts';
import { checklist } from '../../scripts/stand-in-dashboard/store.ts';
import { recipesFile } from '../../src/app/endpoint/recipes/file.ts';
import { readEnvFile } from '../../src/app/env-file.ts';
import { readBacklog } from '../../src/dashboard/backlog.ts';
import { hashFiles } from '../../src/pipeline/evidence/hashes.ts';
import { createEvidence, now, updateEvidence } from '../../src/pipeline/evidence/write.ts';
import { listFiles } from '../../src/project/files.ts';
import { looksSecret } from '../../src/runtime/redact.ts';
import { artifactKind } from '../../validators/kinds.ts';
import { WORK } from './artifacts.ts';
import { makeProject } from './project.ts';
import { hook } from './run.ts';

export const GENERATIONS = ['april', 'august'];

export const stepEvents = (...steps) => steps.flatMap((step) => [`step.started:${step}`, `step.completed:${step}`]);
const ENDING = ['step.started:5', 'artifacts', 'step.completed:5', 'completed'];
export const WHOLE_SEQUENCE = [...stepEvents(0, 1, 2, 3, 4), 'scenario-recipe-versions', ...ENDING];

export const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 100 });

export async function standIn(generation) {
  const server = await startStandIn(generation);
  onTestFinished(server.close);
  return server;
}

export const storedEvents = (server, type) =>
  server.setups.flatMap(({ events }) => events.filter((event) => event.type === type).map(({ data }) => data));

/** The streamers of this project, from the system's own list of processes. */
export function streamersOf({ root }) {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const words = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0');
      const isOurs = words.includes(root) && words.some((word) => word.endsWith('streamer.cjs'));
      return isOurs ? [{ pid: Number(pid), words }] : [];
    } catch {
      return [];
    }
  });
}

export const streamerEnds = (project) => eventually(() => expect(streamersOf(project)).toEqual([]));

/** A whole run in Claude Code at `root` has reached the stand-in, once, without its secrets, and its streamer is gone. */
export async function expectWholeRun(server, root, { storesData = true } = {}) {
  await streamerEnds({ root });
  expect(readBacklog(root, {})).toMatchObject({ pending: 0, reasons: [], notes: [] });
  const sequence = WHOLE_SEQUENCE.filter((word) => storesData || word !== 'scenario-recipe-versions');
  expect(sequenceOf(server).filter((word) => word !== 'setups')).toEqual(sequence);
  expect(server.setups.filter(({ events }) => events.length > 0)).toMatchObject([{ status: 'completed' }]);
  if (storesData) expect(Object.values(checklist(server))).not.toContain(false);

  const tests = listFiles(root, 'autonoma/qa-tests').filter((file) => artifactKind(file) === 'test');
  expect(tests).not.toEqual([]);
  expect(server.tests.map(({ name }) => name).sort()).toEqual(tests.map((file) => basename(file)).sort());
  expect(new Set(storedEvents(server, 'transcript').map(({ is_sidechain }) => is_sidechain)).size).toBe(2);
  expect(storedEvents(server, 'activity')).toContainEqual({ tool: 'Write', preview: 'autonoma/AUTONOMA.md' });

  const variables = ['.env', '.env.local'].flatMap((file) => Object.entries(readEnvFile(root, file)));
  const secrets = [STAND_IN_KEY, ...variables.filter((pair) => looksSecret(...pair)).map(([, value]) => value)];
  const bodies = server.requests.map(({ text }) => text).join();
  expect(secrets.filter((secret) => bodies.includes(secret))).toEqual([]);
}

export const recipesWith = (shop) => ({
  'autonoma/scenario-recipes.json': recipesFile(
    [{ name: 'standard', description: 'A shop', create: { Shop: [shop] } }],
    {
      standard: { up_ms: 1, down_ms: 1 },
    },
  ),
});

/** A finished run's files and evidence, made without its gates. `more` adds files by stage. */
export async function finishedRun(more = {}) {
  const project = makeProject();
  const work = { ...WORK, lifecycle: recipesWith({ name: 'Fern' }) };
  await createEvidence(project.root);
  await updateEvidence(project.root, ({ steps }) => {
    for (const [id, usual] of Object.entries(work)) {
      const files = { ...usual, ...more[id] };
      project.write(files);
      steps[id].passed = { at: now(), files: hashFiles(project.root, Object.keys(files)) };
      steps[id].approval = { by: 'auto', at: now() };
    }
  });
  return project;
}

export const assistant = (...content) => ({ type: 'assistant', timestamp: now(), message: { content } });
export const said = (text) => assistant({ type: 'text', text });
export const toolCall = (name, input, output, id = 'toolu_1') => [
  assistant({ type: 'tool_use', id, name, input }),
  {
    type: 'user',
    timestamp: now(),
    message: { content: [{ type: 'tool_result', tool_use_id: id, content: output }] },
    toolUseResult: { stdout: output },
  },
];

/** A project with a conversation in it, whose hooks are fired by hand. */
export function makeSession(env, files) {
  const project = makeProject(files);
  const transcript = join(project.scratch, 'session-1.jsonl');
  const fire = (event) => hook(project, { transcript_path: transcript, ...event }, env);
  const appendTo = (path, records) => {
    mkdirSync(dirname(path), { recursive: true });
    appendFileSync(path, records.map((record) => `${JSON.stringify(record)}\n`).join(''));
  };
  // The streamer was started by this test's hooks.
  onTestFinished(() => streamersOf(project).forEach(({ pid }) => void process.kill(pid)));
  return {
    ...project,
    transcript,
    fire,
    begin: (command_args = '') => fire({ hook_event_name: 'UserPromptExpansion', command_args }),
    revive: (more) =>
      fire({ hook_event_name: 'PreToolUse', tool_name: 'Bash', tool_input: { command: 'test-planner next' }, ...more }),
    append: (...records) => appendTo(transcript, records),
    appendAsAgent: (...records) => appendTo(join(project.scratch, 'session-1/subagents/agent-a1.jsonl'), records),
  };
}
