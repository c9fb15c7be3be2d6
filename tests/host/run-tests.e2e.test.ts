import { expect, test } from 'vitest';
import { bash, converse } from '../support/host.ts';
import { makeProject } from '../support/project.ts';

test('/run-tests hands on its filter, needs no permission, and starts no run', async () => {
  const project = makeProject({ 'autonoma/qa-tests/rooms/list.md': '' });
  const { told, permissions } = await converse(project, {
    prompts: ['/run-tests orders'],
    main: [bash('test-planner test orders')],
  });
  expect(told[0].text).toMatch(/request: orders[\s\S]*`test-planner test`/);
  expect(told[1].results[0].text).toContain('No test\'s path holds "orders"');
  expect(permissions).toEqual([]);
  expect(() => project.read('autonoma/evidence.json')).toThrow('ENOENT');
});
