import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { FEATURES, WORK } from '../support/artifacts.ts';
import { hook, runAt } from '../support/run.ts';

const asked = async (run) => (await run.next()).input.questions[0].question;
const withMissingFile = (file) => ({ 'autonoma/features.json': { features: [{ ...FEATURES.features[0], file }] } });

async function awaitingApproval() {
  const run = await runAt('knowledge');
  run.write(WORK.knowledge);
  await run.must('complete', 'knowledge');
  return run;
}

describe('an approval', () => {
  it('counts only for the pending question, word for word, and only from the response', async () => {
    const run = await awaitingApproval();
    const question = await asked(run);
    const send = (tool_input, answers) =>
      hook(run, {
        hook_event_name: 'PostToolUse',
        tool_name: 'AskUserQuestion',
        tool_input,
        tool_response: { answers },
      });
    await send({}, { 'Shall I go on?': 'Approve' });
    await send({ answers: { [question]: 'Approve' } }, {});
    await send({}, { [question]: '' });
    run.edit('autonoma/AUTONOMA.md', '# Greenhouse', '# Changed while the person was reading');
    await send({}, { [question]: 'Approve' });
    expect((await run.states())[0]).toBe('awaiting-approval');
    await run.answer('Approve');
    expect(run.evidence().steps.knowledge.approval.by).toBe('person');
  });

  it("can be a request for changes, whose words reach the agent's brief", async () => {
    const run = await awaitingApproval();
    await run.answer('Request changes');
    await run.answer('Go back');
    await run.answer('Request changes');
    await run.answer('Tills are a core flow too');
    expect((await run.next()).tasks[0].brief).toContain('- Tills are a core flow too');
    await run.must('complete', 'knowledge');
    expect((await run.next()).topic).toBe('approval');
  });

  it('can be put off, until the command is typed again', async () => {
    const run = await awaitingApproval();
    await run.answer('Pause');
    expect((await run.next()).kind).toBe('stopped');
    await run.must('start');
    expect((await run.next()).topic).toBe('approval');
  });

  it('fits what Claude Code can show, however long the summary', async () => {
    const run = await awaitingApproval();
    await run.must('waive', 'knowledge.paths', '--reason', 'long '.repeat(900));
    const question = await asked(run);
    expect(question.length).toBeLessThanOrEqual(2000);
    expect(question).toMatch(/Waived: knowledge.paths[\s\S]*question.txt[\s\S]*Approve Step 1/);
    expect(run.read('autonoma/.local/question.txt')).toContain('long '.repeat(899));
    await run.answer('Approve');
    expect((await run.states())[0]).toBe('done');
  });
});

describe('step 4', () => {
  it('names the app files that were touched before the plan, and those touched outside it', async () => {
    const run = await runAt('plan');
    run.write({ ...WORK.plan, 'src/early.js': '' });
    expect((await run.json(['complete', 'factory'])).codes).toEqual(['gate.out-of-order']);
    await run.must('complete', 'plan');
    expect((await run.states())[3]).toBe('awaiting-approval');
    expect(await asked(run)).toContain('Already changed, before your approval: src/early.js');
    expect(await asked(run)).toContain(run.start);
    expect(existsSync(run.path('.env'))).toBe(false);
    await run.answer('Approve');
    run.write({ ...WORK.factory, 'src/shops.js': `${run.read('src/shops.js')}// tidied\n` });
    await run.must('complete', 'factory');
    expect(await asked(run)).toContain('the plan does not list them: src/early.js, src/shops.js');
  });

  it('runs no start command that the person has not seen', async () => {
    const run = await runAt('factory');
    run.write({ ...WORK.factory, 'autonoma/config.json': { baseUrl: run.baseUrl, start: `${run.start} --other` } });
    expect((await run.json(['complete', 'factory'])).diagnostics).toMatchObject([
      { code: 'gate.question-pending', message: expect.stringContaining('`test-planner approve start`') },
    ]);
    expect((await run.json(['check', 'factory'])).codes).toEqual(['app.start-unapproved']);
    expect(run.count('start')).toBe(0);
    expect(await asked(run)).toContain('--other');
    await run.answer('Allow');
    await run.must('complete', 'factory');
  });

  it('asks about another host even under --auto', async () => {
    const run = await runAt('factory');
    await run.must('start', '--auto');
    run.write({ 'autonoma/config.json': { baseUrl: 'https://staging.invalid' } });
    expect(await run.next()).toMatchObject({ kind: 'question', topic: 'host' });
  });
});

describe('attempts', () => {
  async function failWith(files) {
    const run = await runAt('knowledge');
    for (const file of files) {
      expect((await run.states())[0]).toBe('active');
      run.write({ ...WORK.knowledge, ...withMissingFile(file) });
      expect((await run.call(['complete', 'knowledge'])).exitCode).toBe(1);
    }
    expect((await run.states())[0]).toBe('failed');
    return run;
  }

  it('end after five, and only the person gives more', async () => {
    const run = await failWith(['a.js', 'b.js', 'a.js', 'b.js', 'c.js']);
    expect(run.read('autonoma/failure.md')).toContain('The app has no "c.js"');
    run.write(WORK.knowledge);
    await run.must('start', '--auto');
    expect((await run.json(['complete', 'knowledge'])).codes).toEqual(['gate.halted']);
    await run.answer('Try again');
    expect(existsSync(run.path('autonoma/failure.md'))).toBe(false);
    await run.must('complete', 'knowledge');
  });

  it('end after the same failure three times, and a waiver with its reason lets the run go on', async () => {
    const run = await failWith(['a.js', 'a.js', 'a.js']);
    await run.answer('Waive');
    await run.answer('The file is generated');
    expect(await run.next()).toEqual({ kind: 'command', command: 'test-planner complete knowledge' });
    const { checks } = await run.json(['complete', 'knowledge']);
    expect(checks).toContainEqual(expect.objectContaining({ code: 'knowledge.paths', status: 'failed', waived: true }));
    await run.answer('Approve');
    await run.advanceTo('scenarios', 'audit');
    for (const text of [await run.must('status'), await run.must('verify'), await run.must('approve', 'audit')]) {
      expect(text).toMatch(/knowledge.missing-path:\w{6} \(The app has no "a.js".\). The file is generated/);
    }
  });

  it('are not used by the environment, which is put to the person after three tries', async () => {
    const run = await runAt('lifecycle', { browser: false });
    run.setFaults('exit');
    for (const _ of [1, 2, 3]) expect((await run.json(['complete', 'lifecycle'])).exitCode).toBe(2);
    expect((await run.json(['status'])).steps[4]).toMatchObject({ state: 'active', attempts: 0 });
    await run.answer('Waive');
    await run.answer('The app cannot run here');
    await run.must('complete', 'lifecycle');
    expect(await run.must('status')).toContain('Not run: lifecycle.up');
    expect(
      ['scenario-recipes.json', '.endpoint-validated'].filter((name) => existsSync(run.path(`autonoma/${name}`))),
    ).toEqual([]);
  });
});

describe('waive', () => {
  const missing = (...files) => ({
    'autonoma/features.json': { features: files.map((file) => ({ ...FEATURES.features[0], name: file, file })) },
  });
  const errors = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error');

  it('takes the id of one finding, which outlives a move, while the others of its check still refuse', async () => {
    const run = await runAt('knowledge');
    run.write({ ...WORK.knowledge, ...missing('a.js', 'b.js', 'c.js') });
    const [a, b, c] = errors(await run.json(['complete', 'knowledge'])).map(({ id }) => id);
    expect((await run.call(['check', 'knowledge'])).all).toContain(`(id ${a})`);
    await run.must('waive', a, '--reason', 'Generated');
    await run.must('waive', b, '--reason', 'Generated too');
    expect((await run.next()).tasks[0].brief.match(/has no "\w.js"/g)).toEqual(['has no "c.js"']);

    run.write(missing('c.js', 'b.js', 'a.js'));
    expect(errors(await run.json(['complete', 'knowledge'])).map(({ id }) => id)).toEqual([c]);
    run.write(missing('b.js', 'a.js'));
    await run.must('complete', 'knowledge');
  });

  it('takes an id that only `check` has shown', async () => {
    const run = await runAt('knowledge');
    run.write({ ...WORK.knowledge, ...missing('a.js') });
    const [{ id }] = errors(await run.json(['check', 'knowledge']));
    expect((await run.json(['waive', 'knowledge.missing-path:000000', '--reason', 'x'])).exitCode).toBe(1);
    await run.must('waive', id, '--reason', 'Generated');
    await run.must('complete', 'knowledge');
  });

  it.each([
    ['It is generated', 1],
    ['The check is wrong for this app', 0],
  ])('after the answer "%s", a later finding of that check gives exit %i', async (answer, exitCode) => {
    const run = await runAt('knowledge');
    run.write({ ...WORK.knowledge, ...missing('a.js') });
    for (const _ of [1, 2, 3]) await run.call(['complete', 'knowledge']);
    await run.answer('Waive');
    await run.answer(answer);
    run.write(missing('a.js', 'b.js'));
    expect((await run.json(['complete', 'knowledge'])).exitCode).toBe(exitCode);
  });

  it("takes a finding's code, and refuses an unknown code or no reason", async () => {
    const run = await runAt('knowledge');
    run.write({ ...WORK.knowledge, ...withMissingFile('a.js') });
    await run.call(['complete', 'knowledge']);
    expect((await run.json(['waive', 'nonsense', '--reason', 'x'])).codes).toEqual(['waive.unknown-code']);
    expect((await run.json(['waive', 'knowledge.missing-path'])).exitCode).toBe(2);
    await run.must('waive', 'knowledge.missing-path', '--reason', 'Generated');
    await run.must('complete', 'knowledge');
  });

  it('does not pass the checks that could not run without the waived one', async () => {
    const run = await runAt('knowledge');
    await run.must('waive', 'knowledge.format', '--reason', 'Nothing written');
    expect(await run.json(['complete', 'knowledge'])).toMatchObject({
      exitCode: 1,
      codes: expect.arrayContaining(['knowledge.core']),
    });
  });
});
