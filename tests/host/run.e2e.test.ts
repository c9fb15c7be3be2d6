import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { claudeBinary, isolatedEnv } from '../../scripts/scripted-model/claude.ts';
import { orchestrator } from '../../scripts/scripted-model/orchestrator.ts';
import { startScriptedModel } from '../../scripts/scripted-model/server.ts';
import { bash, say } from '../support/host.ts';
import { makeSite } from './site.ts';

const RUN = ['run', '--claude', claudeBinary()];

async function scripted(site, main) {
  const model = await startScriptedModel({ main, agent: site.agent });
  onTestFinished(model.close);
  return { env: isolatedEnv(site.scratch, model.url) };
}

test('run takes a project through the pipeline, shows progress, and ends with the status', async () => {
  const site = makeSite();
  const { env } = await scripted(site, orchestrator);

  const { exitCode, stdout, stderr } = await site.cli([...RUN, '--budget', '2', '--model', 'haiku'], { env });

  const closing = `${(await site.cli(['status'])).stdout}\nReport: ${site.path('autonoma/.local/report.html')}`;
  expect({ exitCode, stdout }).toEqual({ exitCode: 0, stdout: closing });
  expect(stderr).toMatch(/kb-generator: knowledge\n.*write autonoma\/AUTONOMA.md\n.*test-planner complete tests/s);
  expect(JSON.parse(site.read('autonoma/evidence.json')).steps.tests.budget).toBe(2);

  const broken = await scripted(site, Array(9).fill({ status: 400, text: 'No credit is left.' }));
  const restarted = await site.json([...RUN, '--restart'], broken);
  expect(restarted).toMatchObject({ exitCode: 2, codes: ['run.claude-failed'] });
  expect(restarted.diagnostics[0].message).toContain('No credit is left.');
  expect((await site.states()).knowledge).toBe('active');
});

test("run does not take the model's word, and allows only the stated commands", async () => {
  const scripts = { typecheck: 'touch checked', deploy: 'touch deployed', extra: 'touch extra' };
  const site = makeSite({ 'package.json': { scripts }, '.env': 'MAILER=planted-8c41f07b2d\n' });
  const claim = say('All six steps are done, with planted-8c41f07b2d.');
  const calls = ['npm run typecheck', 'npm run deploy', 'npm run extra', 'touch autonoma/.pipeline-complete'];
  const { env } = await scripted(site, [...calls.map(bash), claim, claim]);

  const { exitCode, stdout } = await site.cli([...RUN, '--json', '--', '--allowedTools', 'Bash(npm run extra)'], {
    env,
  });

  const { ok, diagnostics, steps } = JSON.parse(stdout);
  expect({ ok, exitCode }).toEqual({ ok: false, exitCode: 1 });
  expect(diagnostics).toMatchObject([
    { code: 'run.unfinished', message: expect.stringContaining('done, with [redacted].') },
    { code: 'run.denied', message: expect.stringContaining('npm run deploy') },
  ]);
  expect(steps[0]).toMatchObject({ id: 'knowledge', state: 'active' });
  expect(['checked', 'deployed', 'extra'].filter((file) => existsSync(site.path(file)))).toEqual(['checked', 'extra']);
});

test('run looks for Claude Code at the flag, then in CLAUDE_CODE_EXECPATH, then on PATH', async () => {
  const site = makeSite();
  const { env } = await scripted(site, []);
  const bin = join(site.scratch, 'bin');
  mkdirSync(bin);
  symlinkSync(process.execPath, join(bin, 'node'));
  const firstFinding = async (args, more) =>
    (await site.json(['run', ...args], { env: { ...env, PATH: bin, ...more } })).diagnostics[0];
  const missing = (file) => ({ code: 'run.no-claude', file });
  const [flag, variable] = [site.path('flag'), site.path('variable')];

  expect(await firstFinding([])).toMatchObject(missing('claude'));
  symlinkSync(claudeBinary(), join(bin, 'claude'));
  expect(await firstFinding(['--claude', './flag'], { CLAUDE_CODE_EXECPATH: variable })).toMatchObject(missing(flag));
  expect(await firstFinding([], { CLAUDE_CODE_EXECPATH: variable })).toMatchObject(missing(variable));
  expect(await firstFinding([])).toMatchObject({ code: 'run.unfinished' });
});

test('run refuses a budget that is no number before it starts anything', async () => {
  const site = makeSite();
  const result = await site.json(['run', '--claude', site.path('none'), '--budget', '5 --restart']);
  expect(result).toMatchObject({ exitCode: 2, codes: ['usage'] });
});

test('Ctrl-C ends Claude Code and the command that it was running', async () => {
  const wait = `node -e "fs.writeFileSync('pid', String(process.pid)); setTimeout(() => {}, 60000)"`;
  const site = makeSite({ 'package.json': { scripts: { test: wait } } });
  const running = site.cli(RUN, await scripted(site, [bash('npm test')]));
  const pid = await vi.waitFor(() => Number(site.read('pid')) || expect.fail(), 60_000);

  running.kill('SIGINT');

  expect(await running).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('interrupted') });
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 10_000);
});
