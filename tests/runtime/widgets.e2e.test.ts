import { expect, test } from 'vitest';
import { setUpWidgets } from '../../scripts/test/widgets.ts';
import { makeProject } from '../support/project.ts';

test('the widgets of Radix and MUI and a rich-text editor are driven by role and name alone', async () => {
  const project = makeProject();
  await setUpWidgets(project.root);
  const { tests, diagnostics } = await project.json([
    'test',
    'qa-tests/radix',
    'qa-tests/mui',
    'editor',
    '--retries',
    '0',
  ]);
  expect(diagnostics).toEqual([]);
  expect(tests.map(({ result }) => result)).toEqual(Array(19).fill('passed'));

  const broken = await project.json(['test', 'broken', '--retries', '0'], { env: { AUTONOMA_STEP_TIMEOUT: '4' } });
  const message = expect.stringMatching(/^The app answered DELETE \/bookings with 500\. The target is visible/);
  expect(broken.tests).toMatchObject(
    Array(2).fill({ failure: { step: 'assert: the "Jonas" row is not visible', message } }),
  );
});
