import { execaSync } from 'execa';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plainWords } from '../../hooks/shell.ts';
import { CLI } from '../support/project.ts';
import { hook, runAt } from '../support/run.ts';

const decide = (run, command, event) =>
  hook(run, { hook_event_name: 'PreToolUse', tool_name: 'Bash', tool_input: { command }, ...event });

async function expectAll(run, decision, commands) {
  for (const command of commands) expect((await decide(run, command)).permissionDecision, command).toBe(decision);
}

it('allows one plain call, and nothing that does more', async () => {
  const run = await runAt('knowledge');
  await run.must('approve', 'start');
  await expectAll(run, 'allow', [
    'test-planner next',
    'test-planner complete 1 --json',
    `test-planner status --root "${run.root}"`,
    `"${CLI}" approve --help`,
  ]);
  await expectAll(run, undefined, [
    'test-planner next && rm -r src',
    'test-planner next; ls',
    'test-planner next > notes',
    'test-planner next | sh',
    'test-planner next\nls',
    'test-planner validate "$(ls)"',
    'NODE_OPTIONS=--require=./x.js test-planner next',
    './test-planner next',
    'test-planner preflight --root ..',
    'npm run lint # test-planner',
  ]);
});

it('asks the person before a decision of theirs, however it is spelled', async () => {
  await expectAll(await runAt('knowledge'), 'ask', [
    'test-planner approve 1',
    'test-planner --json --root . waive audit.format --reason x',
    'test-planner start --auto',
    'test-planner start --restart',
    'test-planner start --budget=1',
    'test-planner "app"rove 1',
    'cd src && test-planner approve 1 2>&1',
    `node ${CLI} approve 1`,
    'bash -c "test-planner approve 1"',
    'X=approve; test-planner $X 1',
    'AUTONOMA_AUTO_ADVANCE=true test-planner next',
    'test-planner run',
  ]);
});

it('shows a start command before it can run', async () => {
  const run = await runAt('knowledge');
  expect(await decide(run, 'test-planner preflight')).toMatchObject({
    permissionDecision: 'ask',
    permissionDecisionReason: expect.stringContaining(run.start),
  });
  await expectAll(run, 'allow', ['test-planner check knowledge', 'test-planner complete 1']);
  await expectAll(run, 'ask', ['test-planner check factory']);
  await run.must('approve', 'start');
  await expectAll(run, 'allow', ['test-planner preflight']);
});

it("asks before database clients and resets, in the run's session only", async () => {
  const run = await runAt('knowledge');
  await expectAll(run, 'ask', [
    'PGPASSWORD=x psql -c "delete from users"',
    'npx prisma migrate reset',
    'cd api && npm run db:reset',
  ]);
  await expectAll(run, undefined, ['git reset --hard', 'echo psql']);
  expect(await decide(run, 'psql', { session_id: 'another' })).toEqual({});
});

it('reads a plain command as the shell does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab é"\'$;&|<>*~\\`(){}#=-\n'), maxLength: 8 });
  const plain = fc.sample(text, { seed: 4, numRuns: 3000 }).filter((rest) => plainWords(`x ${rest}`));
  expect(plain.length).toBeGreaterThan(100);
  const { stdout } = execaSync('bash', [], {
    input: plain.map((rest) => `printf '[%s]' x ${rest.trim()}; echo`).join('\n'),
  });
  expect(stdout.split('\n')).toEqual(
    plain.map((rest) =>
      plainWords(`x ${rest}`)
        .map((word) => `[${word}]`)
        .join(''),
    ),
  );
});

it('guards PowerShell as it does Bash', async () => {
  const run = await runAt('knowledge');
  const decision = async (command) => (await decide(run, command, { tool_name: 'PowerShell' })).permissionDecision;
  expect(await decision('test-planner next')).toBe('allow');
  for (const command of [
    '& C:\\plugin\\bin\\test-planner.cmd approve 1',
    'test-planner ,approve 1',
    'test-planner ap`prove 1',
    '$env:AUTONOMA_AUTO_ADVANCE = "true"; test-planner next',
    'psql.exe',
  ])
    expect(await decision(command), command).toBe('ask');
});
