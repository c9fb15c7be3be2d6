import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { runAt } from '../support/run.ts';

describe('the store', () => {
  it('loses no change of eight processes at once', async () => {
    const run = await runAt('knowledge');
    const codes = [
      'knowledge.core',
      'knowledge.paths',
      'audit.format',
      'audit.creators',
      'plan.models',
      'plan.files',
      'tests.data',
      'tests.flows',
    ];
    await Promise.all(codes.map((code) => run.cli(['waive', code, '--reason', 'At once'], { reject: true })));
    const { steps } = await run.json(['status']);
    expect(steps.flatMap(({ waivers }) => waivers.map(({ code }) => code)).sort()).toEqual(codes.sort());
  });

  it('resumes after a kill at any moment of a gate', async () => {
    const run = await runAt('lifecycle');
    for (const delay of [60, 120, 200, 300, 450, 650, 900, 1200]) {
      const gate = run.cli(['complete', 'lifecycle']);
      await sleep(delay);
      gate.kill('SIGKILL');
      await gate;
      expect((await run.states()).slice(0, 4)).toEqual(Array(4).fill('done'));
    }
    await run.completeLifecycle();
    expect((await run.states())[4]).toBe('awaiting-approval');
    expect(existsSync(run.path('autonoma/scenario-recipes.json'))).toBe(true);
  });
});
