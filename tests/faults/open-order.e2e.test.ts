import { expect, test } from 'vitest';
import { testCase } from '../support/artifacts.ts';
import { makeShopProject, scenariosWith } from '../support/endpoint.ts';

test('records that the app refuses in another order neither end the run nor mark the test', async () => {
  const users = [...'abc'].map(
    (name) => `    - { name: ${name}, email: "${name}+{{testRunId}}@fern.test", shopId: { _ref: shop } }`,
  );
  const standard = `  Shop:\n    - { _alias: shop, name: Fern }\n  User:\n${users.join('\n')}`;
  const steps = '1. assert: the last item in the "Staff" list contains the text "c+{{testRunId}}"';
  const project = await makeShopProject({
    faults: ['in-order'],
    files: {
      'autonoma/scenarios.md': scenariosWith({ standard }),
      'autonoma/qa-tests/staff.md': testCase(1, { steps }),
    },
  });
  const { exitCode, tests } = await project.json(['test', '--prove']);
  expect([exitCode, tests[0].proof, tests[0].hazards]).toEqual([0, 'proven', undefined]);
  expect(project.count('up')).toBe(project.count('down') + 1);
});
