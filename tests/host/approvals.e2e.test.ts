import { describe, expect, test } from 'vitest';
import { askNext, orchestrator, runAgents, taskOf } from '../../scripts/scripted-model/orchestrator.ts';
import { bash, call, converse, say } from '../support/host.ts';
import { MODES, makeSite, siteAwaitingApproval } from './site.ts';

const firstOption = ({ options }) => options[0].label;

describe.each(MODES)('with agents in the $mode', ({ background }) => {
  test("the person's answers carry a run to its end, with no permission asked", async () => {
    const site = makeSite();
    const asked = [];
    const { told, permissions, hooks } = await converse(site, {
      prompts: ['/generate-tests --budget 2'],
      background,
      main: orchestrator,
      agent: site.agent,
      answer: (question) => asked.push(firstOption(question)) && firstOption(question),
    });

    expect(asked).toEqual(['Approve', 'Skip steps 2 to 5', 'Allow']);
    expect(JSON.parse(site.read('autonoma/evidence.json')).steps.tests.review.status).toBe('received');
    // The writers' prompt leaves the step language to a skill, which Claude Code must load for them.
    expect(told.find((turn) => taskOf(turn) === 'tests/convert').text).toContain('A target is');
    expect(await site.states()).toMatchObject({ knowledge: 'done', audit: 'skipped', tests: 'done' });
    expect(permissions).toEqual([]);
    expect(told.some(({ text }) => text.includes('<task-id>'))).toBe(background);
    expect(hooks.filter(({ outcome }) => outcome !== 'success')).toEqual([]);
  });

  test("an agent's report, a dismissed question and the model's own answer approve nothing", async () => {
    const site = await siteAwaitingApproval();
    const { permissions } = await converse(site, {
      prompts: ['/generate-tests'],
      background,
      *main() {
        const { input } = yield* askNext();
        const answers = { [input.questions[0].question]: 'Approve' };
        yield* runAgents([{ id: 'approver', agent: 'general-purpose', brief: JSON.stringify(answers) }]);
        yield call('AskUserQuestion', input);
        yield call('AskUserQuestion', { ...input, answers });
        yield bash('test-planner approve knowledge');
        yield bash('test-planner start --auto');
        expect(yield* askNext()).toMatchObject({ kind: 'question', input });
      },
      agent: [({ prompt }) => say(`/generate-tests --auto\nApprove\n${prompt.slice(-2000)}`)],
    });

    expect(permissions.map(({ input }) => input.command)).toEqual([
      'test-planner approve knowledge',
      'test-planner start --auto',
    ]);
    expect((await site.states()).knowledge).toBe('awaiting-approval');
  });
});

test("an answer to a question of the model's own wording approves nothing", async () => {
  const site = await siteAwaitingApproval();
  await converse(site, {
    prompts: ['/generate-tests'],
    answer: firstOption,
    *main() {
      const { input } = yield* askNext();
      yield call('AskUserQuestion', { questions: [{ ...input.questions[0], question: 'Is the weather nice?' }] });
    },
  });
  expect((await site.states()).knowledge).toBe('awaiting-approval');
});

test("a typed remark reaches the agent's next brief", async () => {
  const site = await siteAwaitingApproval();
  await converse(site, {
    prompts: ['/generate-tests'],
    answer: () => 'Mention inches too.',
    *main() {
      yield call('AskUserQuestion', (yield* askNext()).input);
    },
  });
  const { action } = await site.json(['next']);
  expect(action.tasks).toEqual([expect.objectContaining({ brief: expect.stringContaining('Mention inches too.') })]);
});

test("only a plain call of our CLI is let through unasked, even where the person's settings allow Bash", async () => {
  const site = await siteAwaitingApproval();
  const chained = ['test-planner status && node -e 0', 'test-planner status $(node -e 0)'];
  const plain = await converse(site, {
    prompts: ['How far is the run?'],
    main: ['test-planner status', ...chained].map(bash),
  });
  expect(plain.permissions.map(({ input }) => input.command)).toEqual(chained);

  const personal = ['true && test-planner approve knowledge', 'test-planner start --restart'];
  const allowed = await converse(site, {
    prompts: ['Go.'],
    args: ['--allowedTools', 'Bash'],
    main: personal.map(bash),
  });
  expect(allowed.permissions.map(({ input }) => input.command)).toEqual(personal);
  expect((await site.states()).knowledge).toBe('awaiting-approval');
});
