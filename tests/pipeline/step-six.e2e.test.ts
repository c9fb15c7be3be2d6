import { describe, expect, it } from 'vitest';
import { FEATURES, KNOWLEDGE, testCase, WORK } from '../support/artifacts.ts';
import { hook, makeApp, NO_BROWSER } from '../support/run.ts';

const SHOP_TEST = 'autonoma/qa-tests/shops/001.md';
const HEADING = '1. assert: the "Shops" heading is visible';
const shopTest = (steps, more = '') => ({
  [SHOP_TEST]: testCase(1, { scenario: 'none', steps }).replace('flow:', `${more}flow:`),
});

/** At step 6 of an app that stores nothing, with a budget of one test for its flow and one journey. */
async function atStepSix({ flags = [], files, routes } = {}) {
  const run = await makeApp({ files });
  await run.must('start', '--budget', '2', ...flags);
  run.write({
    ...WORK.knowledge,
    'autonoma/AUTONOMA.md': KNOWLEDGE.replace('core_flows:', 'stores_data: false\ncore_flows:'),
    'autonoma/features.json': { features: [{ ...FEATURES.features[0], routes }] },
  });
  await run.must('complete', 'knowledge');
  if (!flags.includes('--auto'))
    for (const subject of ['knowledge', 'skip', 'start']) await run.must('approve', subject);
  run.write({ ...shopTest(HEADING), 'autonoma/qa-tests/journey/002.md': testCase(2, { scenario: 'none' }) });
  return run;
}

const reviewerSays = (run, text, more = {}) =>
  hook(run, {
    hook_event_name: 'SubagentStop',
    agent_type: 'test-planner:test-reviewer',
    last_assistant_message: text,
    ...more,
  });

describe('the gate', () => {
  it('refuses a test that fails, cannot fail, cannot run, or is weak in a core flow', async () => {
    const run = await atStepSix();
    run.setFaults('toast');
    const write = (name, steps, more) =>
      run.write({ [`autonoma/qa-tests/shops/${name}.md`]: shopTest(steps, more)[SHOP_TEST] });
    write('001', '1. assert: the "Tills" heading is visible');
    write('vacuous', '1. click: the "Shops" heading\n2. assert: the "Shops" heading is visible');
    write('prose', '1. Look around');
    write(
      'bug',
      '1. click: the "Close" button\n2. assert: the text "Closed" is visible',
      'suspected_bug: It is gone.\n',
    );
    write('weak', '1. click: the "Open a shop" button\n2. assert: the text "Opened" is visible');

    const { exitCode, diagnostics } = await run.json(['check', 'tests/shops'], { env: { AUTONOMA_STEP_TIMEOUT: '2' } });
    const errorsIn = (end) =>
      diagnostics.filter(({ file, severity }) => file.endsWith(end) && severity === 'error').map(({ code }) => code);
    expect(exitCode).toBe(1);
    expect(['001.md', 'vacuous.md', 'bug.md', 'weak.md', 'shops'].map(errorsIn)).toEqual([
      ['tests.failed'],
      ['tests.vacuous'],
      ['tests.suspicion-without-assertion'],
      ['tests.weak'],
      ['tests.core-unproven'],
    ]);
    expect(errorsIn('prose.md')).toContain('steps.unreadable-step');
  });

  it("ends a writer's check in time, with what has failed so far", async () => {
    const run = await atStepSix();
    const more = Array.from({ length: 12 }, (_, n) => [
      `autonoma/qa-tests/shops/1${n}.md`,
      testCase(10 + n, { scenario: 'none' }),
    ]);
    run.write({ ...Object.fromEntries(more), ...shopTest('1. assert: the text "Oops" is not visible') });
    const { exitCode, codes } = await run.json(['check', 'tests/shops'], { env: { AUTONOMA_GATE_TIMEOUT: '0.1' } });
    expect([exitCode, codes]).toEqual([1, ['tests.vacuous', 'gate.more-tests']]);
  });

  it('refuses the short run id', async () => {
    const run = await atStepSix();
    run.write(shopTest('1. assert: the text "{{testRunShortId}}" is visible'));
    const { codes } = await run.json(['check', 'tests/shops'], { env: NO_BROWSER });
    expect(codes).toContain('tests.unknown-token');
  });

  it('does not pass without a browser, and uses no attempt', async () => {
    const run = await atStepSix();
    const { exitCode, checks } = await run.json(['complete', 'tests'], { env: NO_BROWSER });
    expect([exitCode, checks.find(({ code }) => code === 'tests.run').status]).toEqual([2, 'not-run']);
    expect(run.evidence().steps.tests).toMatchObject({ attempts: [{ outcome: 'blocked' }] });
    expect(await run.next()).toEqual({ kind: 'command', command: 'test-planner complete tests --review' });
  });

  it('keeps each result with the routes that it reached, and names the routes that none reached', async () => {
    const app =
      "import express from 'express';\nconst app = express();\napp.get('/', show);\napp.post('/close', close);\napp.listen(1);\n";
    const files = { 'package.json': { dependencies: { express: '5' } }, 'src/app.js': app };
    const run = await atStepSix({ files, routes: ['/close'] });
    expect((await run.json(['complete', 'tests'])).diagnostics).toMatchObject([
      { severity: 'warning', code: 'tests.unreached', message: expect.stringContaining('POST /close') },
    ]);
    expect(run.evidence().steps.tests.results[1]).toMatchObject({ file: SHOP_TEST, result: 'passed', proof: 'proven' });
    expect(await run.must('status')).toMatch(
      /2 tests: 2 passed. Proofs: 2 proven.*Not reached: POST \/close.*Not run: tests.review/s,
    );
    expect((await run.json(['test', 'shops'])).coverage.missed.api).toEqual(['POST /close']);
  });
});

describe('the person', () => {
  const BUG = 'autonoma/qa-tests/shops/003.md';
  const withBug = () => ({
    [BUG]: testCase(3, { scenario: 'none', steps: '1. assert: the "Tills" heading is visible' }).replace(
      'flow:',
      'suspected_bug: The tills are missing.\nflow:',
    ),
  });
  const quickly = { env: { AUTONOMA_STEP_TIMEOUT: '2' } };

  it('confirms a suspected bug, and sees an expectation that was changed after it failed', async () => {
    const run = await atStepSix();
    run.write({ ...withBug(), ...shopTest('1. assert: the "Stores" heading is visible') });
    expect((await run.json(['complete', 'tests'], quickly)).exitCode).toBe(1);
    run.write(shopTest(HEADING));
    expect((await run.json(['complete', 'tests'], quickly)).exitCode).toBe(0);

    expect((await run.states())[5]).toBe('awaiting-approval');
    const { question } = (await run.next()).input.questions[0];
    expect(question).toContain(`Suspected bug, unconfirmed: ${BUG}:13 The tills are missing.`);
    expect(question).toMatch(/\nApprove .*, and confirm its 1 suspected bug\? \(ref \w+\)$/);
    expect(question).toMatch(/Expectation changed.*"Stores".*became.*"Shops"/);
    await run.answer('Approve');
    expect(await run.must('status')).toMatch(/6\. Tests +done.*Suspected bug, confirmed/s);
  });

  it('is not asked under --auto, and is told when a test fails before the step that showed its suspected bug', async () => {
    const run = await atStepSix({ flags: ['--auto'] });
    const steps = '1. assert: the "Open a shop" button is not visible\n2. assert: the "Tills" heading is visible';
    const text = testCase(3, { scenario: 'none', steps }).replace('flow:', 'suspected_bug: No tills.\nflow:');
    run.write({ [BUG]: text });
    expect((await run.json(['complete', 'tests'], quickly)).exitCode).toBe(0);
    expect(await run.must('status')).toMatch(/6\. Tests +done.*Suspected bug, unconfirmed/s);
    await run.must('export');
    expect(run.read('autonoma/e2e/tests/shops/003.spec.ts')).toMatch(/Open a shop.*test\.fail.*Tills/s);

    const outcome = async () => {
      const { exitCode, tests, diagnostics } = await run.json(
        ['test', BUG, '--junit', 'report.xml', '--retries', '0'],
        quickly,
      );
      return [exitCode, tests[0].result, /<(failure|error) /.test(run.read('report.xml')), diagnostics[0].message];
    };
    expect(await outcome()).toEqual([0, 'suspected-bug', false, expect.stringContaining('Tills')]);
    run.setFaults('toast');
    expect(await outcome()).toEqual([
      1,
      'failed',
      true,
      expect.stringMatching(/not its suspected bug, which shows at line 14.*Open a shop.*The target is visible/),
    ]);
    for (const command of ['complete', 'check'])
      expect((await run.json([command, 'tests'], quickly)).codes).toContain('tests.failed');

    run.write({ [BUG]: text.replace('No tills.', 'Anyone may open a shop.') });
    expect(await outcome()).toEqual([0, 'suspected-bug', false, expect.stringContaining('Open a shop')]);
  });
});

describe('the review', () => {
  const ids = async (run) => (await run.next()).tasks.map(({ id }) => id);
  const reviewCheck = (run) => run.evidence().steps.tests.checks.find(({ code }) => code === 'tests.review');

  it("comes once the gate would pass, and its findings go to that folder's writer once", async () => {
    const run = await atStepSix();
    expect(await run.next()).toEqual({ kind: 'command', command: 'test-planner complete tests --review' });
    await run.must('complete', 'tests', '--review');
    const beforeReview = run.read('autonoma/evidence.json');
    expect([await ids(run), (await run.states())[5]]).toEqual([['review'], 'active']);
    expect((await run.next()).tasks[0].brief).toContain(SHOP_TEST);

    expect((await reviewerSays(run, 'It looks thin.')).decision).toBe('block');
    await reviewerSays(run, '- gap shops: Nothing opens a shop.');
    await run.must('complete', 'tests', '--review');
    expect(await ids(run)).toEqual(['tests/shops']);
    expect((await run.next()).tasks[0].brief).toContain('Nothing opens a shop.');

    expect((await run.json(['complete', 'tests', '--review'])).codes).toEqual(['tests.review.gap']);
    expect(await run.must('status')).toMatch(/6\. Tests +done.*Nothing was changed for 1 finding/s);
    expect([reviewCheck(run).status, run.evidence().steps.tests.attempts.length]).toEqual(['passed', 1]);

    // The same from a terminal.
    const handIn = async (text) => {
      run.write({ 'verdict.txt': text });
      return (await run.json(['review', run.path('verdict.txt')])).codes;
    };
    expect(await handIn('No findings.')).toEqual(['review.not-due']);
    run.write({ 'autonoma/evidence.json': beforeReview });
    expect([await handIn('Thin.'), await handIn('- gap shops: No till.')]).toEqual([['review.no-verdict'], []]);
    expect(run.evidence().steps.tests.review.findings).toMatchObject([{ text: 'No till.' }]);

    // Had the reviewer given no verdict, the check would be not-run.
    run.write({ 'autonoma/evidence.json': beforeReview });
    expect(await reviewerSays(run, 'I ran out of time.', { stop_hook_active: true })).toEqual({});
    await run.must('complete', 'tests', '--review');
    expect([reviewCheck(run).status, (await run.next()).kind]).toEqual(['not-run', 'done']);
  });
});
