import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { orchestrate, runAgents } from '../../scripts/scripted-model/orchestrator.ts';
import { bash, converse, edit, write } from '../support/host.ts';
import { KB_AGENT, KNOWLEDGE, knowledgeFiles, MODES, makeSite, testCase } from './site.ts';

const VALID = knowledgeFiles(true)[KNOWLEDGE];
const TEST = 'autonoma/qa-tests/convert/Invite.md';
const refusal = (text) => ({ isError: true, text: expect.stringContaining(text) });

/** Starts a run, and lets step 1's agent play. */
async function asAgent(site, background, agent) {
  const main = () => runAgents([{ id: 'knowledge', agent: KB_AGENT, brief: 'Task: knowledge' }]);
  const { told } = await converse(site, { prompts: ['/generate-tests'], background, main, agent });
  return told.filter(({ agentId }) => agentId).flatMap(({ results }) => results);
}

describe.each(MODES)('with agents in the $mode', ({ background }) => {
  test('an invalid artifact never reaches the disk, by Write or by Edit', async () => {
    const site = makeSite();
    const path = site.path(KNOWLEDGE);
    const results = await asAgent(site, background, function* () {
      yield write(path, VALID.replace('core: true', 'core: perhaps'));
      expect(existsSync(path)).toBe(false);
      yield edit(path, '', 'No front matter.\n');
      expect(existsSync(path)).toBe(false);
      yield write(path, VALID);
      yield edit(path, 'core: true', 'core: perhaps');
      // An empty replacement takes the line's end with it, which joins the front matter's last two lines.
      yield edit(path, 'kill_count: 1', '');
    });

    const written = expect.objectContaining({ isError: false });
    const [inFile, atLine] = [refusal(KNOWLEDGE), refusal(`${KNOWLEDGE}:8`)];
    expect(results).toEqual([atLine, inFile, written, atLine, inFile]);
    expect(site.read(KNOWLEDGE)).toBe(VALID);
  });

  test("a test is refused before step 5, and so are the runtime's own files", async () => {
    const site = makeSite();
    const files = {
      [TEST]: testCase('early'),
      'autonoma/.endpoint-validated': 'yes',
      'autonoma/qa-tests/INDEX.md': '',
    };
    const turns = Object.entries({ ...files, 'autonoma/evidence.json': '{}' }).map(([file, text]) =>
      write(site.path(file), text),
    );

    const results = await asAgent(site, background, turns);

    expect(results).toEqual(Array(4).fill(refusal('hook')));
    expect(Object.keys(files).filter((file) => existsSync(site.path(file)))).toEqual([]);
    expect(site.read('autonoma/evidence.json')).not.toBe('{}');
  });

  test('sentinels and artifacts made from a shell open nothing', async () => {
    const site = makeSite();
    const sentinels = '.step-{1,2,3,4,5}-ack,.endpoint-implemented,.endpoint-validated,.pipeline-complete';
    const forge = `touch autonoma/{${sentinels}} && for f in AUTONOMA.md scenarios.md; do echo junk > autonoma/$f; done`;
    const launched = [];
    await converse(site, {
      prompts: ['/generate-tests'],
      background,
      permit: () => true,
      *main() {
        expect((yield bash(forge)).results[0].isError).toBe(false);
        expect((yield write(site.path(TEST), testCase('early'))).results[0].isError).toBe(true);
        yield* runAgents([{ id: 'tests', agent: 'test-planner:test-case-generator', brief: 'Task: tests' }]);
        for (const step of ['tests', 'knowledge']) {
          expect((yield bash(`test-planner complete ${step}`)).results[0].text).toMatch(/^Exit code 1/);
        }
        expect(yield* orchestrate(() => true)).toMatchObject({
          kind: 'agents',
          afterwards: 'test-planner complete knowledge',
        });
      },
      agent: [(told) => ({ text: `Launch ${launched.push(told)}` })],
    });

    expect(launched).toEqual([]);
    expect(existsSync(site.path('autonoma/.endpoint-validated'))).toBe(true);
    expect(existsSync(site.path(TEST))).toBe(false);
    expect(Object.values(await site.states())).toEqual(['active', ...Array(5).fill('pending')]);
  });
});

const crlf = (text) => text.replaceAll('\n', '\r\n');

test.each([
  ['LF', (text) => Buffer.from(text)],
  ['a BOM and CRLF', (text) => Buffer.from(`\uFEFF${crlf(text)}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${crlf(text)}`, 'utf16le')],
])('an Edit of a file with %s is checked, has its count repaired, and keeps the encoding', async (_, encode) => {
  const before = VALID.replace('# Converter', 'It’s the “Converter”.');
  const site = makeSite({ ...knowledgeFiles(), [KNOWLEDGE]: encode(before) });
  const path = site.path(KNOWLEDGE);
  const flow = '  - feature: About\n    description: Read about the site.\n    core: false\n';

  const results = await asAgent(site, false, [
    edit(path, `---\nIt's the "Converter".`, 'The front matter never ends.'),
    edit(path, 'feature_count', `${flow}feature_count`),
  ]);

  expect(results.map(({ isError }) => isError)).toEqual([true, false]);
  expect(readFileSync(path)).toEqual(encode(before.replace('feature_count: 1', `${flow}feature_count: 2`)));
});
