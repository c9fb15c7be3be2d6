import fc from 'fast-check';
import { expect, it } from 'vitest';
import { planBudget } from '../../src/pipeline/budget.ts';
import { hasWord, slug } from '../../src/pipeline/words.ts';

function budgetFor(flows, lowered) {
  const core_flows = flows.map(({ tier }, n) => ({
    feature: `Flow ${n}`,
    core: tier === 'core',
    admin: tier === 'admin',
  }));
  const features = flows.flatMap(({ size }, n) =>
    Array.from({ length: size }, () => ({ name: 'A page', type: 'page', flow: `Flow ${n}` })),
  );
  return planBudget({ core_flows }, { features }, lowered);
}

it('gives two tests a feature, by tier and not by how many settings pages there are', () => {
  const budget = budgetFor([
    { tier: 'core', size: 5 },
    { tier: 'other', size: 10 },
    { tier: 'admin', size: 38 },
  ]);
  expect([budget.total, budget.journeys, ...budget.flows.map(({ tests }) => tests)]).toEqual([106, 5, 56, 28, 17]);
});

it('always adds up, and leaves no core flow without a test', () => {
  const flow = fc.record({ tier: fc.constantFrom('core', 'other', 'admin'), size: fc.nat(12) });
  const property = fc.property(
    fc.array(flow, { maxLength: 12 }),
    fc.option(fc.integer({ min: 1, max: 200 }), { nil: undefined }),
    (more, lowered) => {
      const { total, full, journeys, flows } = budgetFor([{ tier: 'core', size: 1 }, ...more], lowered);
      expect(flows.reduce((sum, { tests }) => sum + tests, journeys)).toBe(total);
      expect(total).toBeLessThanOrEqual(full);
      expect(journeys).toBeGreaterThanOrEqual(lowered ? 1 : 2);
      expect(flows.filter(({ tier, tests }) => tier === 'core' && tests === 0)).toEqual([]);
    },
  );
  fc.assert(property, { seed: 2 });
});

it('makes a safe folder name of any flow, and finds any name as text', () => {
  const property = fc.property(fc.string({ unit: 'grapheme', minLength: 1 }), (name) => {
    expect(slug(name)).toMatch(/^[\p{L}\p{M}\p{N}-]+$/u);
    expect(hasWord(`a ${name} b`, name)).toBe(true);
  });
  fc.assert(property, { seed: 3 });
  expect(['../Заказы & счета', '..'].map(slug)).toEqual(['заказы-счета', 'flow']);
});
