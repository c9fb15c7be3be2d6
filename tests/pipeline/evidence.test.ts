import { rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { WORK } from '../support/artifacts.ts';
import { runAt } from '../support/run.ts';

const KNOWLEDGE = 'autonoma/AUTONOMA.md';

describe('an edit after approval', () => {
  it('is stale until the static checks have run, keeps its approval, and shows in the next summary', async () => {
    const run = await runAt('audit');
    run.edit(KNOWLEDGE, '# Greenhouse', '# The greenhouse');
    expect((await run.states())[0]).toBe('stale');
    expect(await run.json(['verify'])).toMatchObject({
      exitCode: 1,
      diagnostics: [{ code: 'evidence.stale', file: KNOWLEDGE }, {}],
    });
    expect((await run.next()).stage).toBe('audit');
    expect((await run.states())[0]).toBe('done');
    run.write(WORK.audit);
    await run.must('complete', 'audit');
    expect((await run.next()).input.questions[0].question).toContain(`still valid: ${KNOWLEDGE}`);
  });

  it('that breaks a rule holds up the later steps until it is mended', async () => {
    const run = await runAt('audit');
    run.write(WORK.audit);
    run.edit(KNOWLEDGE, 'feature: Shops', 'feature: Stores');
    expect((await run.json(['complete', 'audit'])).codes).toEqual(
      expect.arrayContaining(['knowledge.unknown-flow', 'gate.out-of-order']),
    );
    expect((await run.next()).tasks[0].brief).toContain('knowledge.unknown-flow');
    run.edit(KNOWLEDGE, 'feature: Stores', 'feature: Shops');
    await run.must('complete', 'audit');
  });

  it('of the plan needs a new approval only if it reaches further', async () => {
    const run = await runAt('factory');
    run.edit('autonoma/.factory-plan.md', '| Shop |', '| Shop (read twice) |');
    expect((await run.next()).stage).toBe('factory');
    run.edit('autonoma/.factory-plan.md', 'src/server.js', 'src/server.js, src/db.js');
    expect((await run.next()).input.questions[0].question).toContain('src/db.js');
  });
});

describe('what the runtime did not write', () => {
  it('opens nothing, as a sentinel', async () => {
    const run = await runAt('knowledge');
    run.write({
      'autonoma/.endpoint-validated': '',
      'autonoma/.step-1-ack': '',
      'autonoma/.pipeline-complete': '',
      ...WORK.tests,
    });
    expect(await run.states()).toEqual(['active', ...Array(5).fill('pending')]);
    expect((await run.json(['complete', 'tests'])).codes).toEqual(['gate.out-of-order']);
  });

  it('completes nothing, as an approval or a copied record in the evidence', async () => {
    const run = await runAt('knowledge');
    run.write(WORK.knowledge);
    await run.must('complete', 'knowledge');
    const evidence = JSON.parse(run.read('autonoma/evidence.json'));
    evidence.steps.audit = structuredClone(evidence.steps.knowledge);
    evidence.steps.knowledge.approval = { by: 'person', at: 'now' };
    run.write({ 'autonoma/evidence.json': evidence });
    expect((await run.states()).slice(0, 2)).toEqual(['active', 'pending']);
    expect((await run.json(['verify'])).codes).toEqual(['evidence.forged', 'evidence.forged', 'evidence.unfinished']);
  });

  it.each([
    ['{"version": 1, <<<<<<< HEAD', 'evidence.unreadable'],
    ['{"version": 99}', 'evidence.newer'],
  ])('is left as it is when it cannot be read: %s', async (text, code) => {
    const run = await runAt('knowledge');
    run.write({ 'autonoma/evidence.json': text });
    for (const command of ['start', 'next', 'status']) expect((await run.json([command])).codes).toEqual([code]);
    expect(run.read('autonoma/evidence.json')).toBe(text);
  });

  it('does not outlive the files that it speaks of', async () => {
    const run = await runAt('audit');
    rmSync(run.path(KNOWLEDGE));
    expect((await run.next()).stage).toBe('knowledge');
  });
});
