import { expect, test } from 'vitest';
import { loadSettings } from '../../src/app/settings.ts';
import { withApp } from '../../src/app/with-app.ts';
import { runSuite } from '../../src/engine/suite.ts';
import { makeNotesProject, testFile, testPath } from '../support/notes.ts';
import { cleanEnv } from '../support/project.ts';

test('a pinned bug is told without the wait, and in full', async () => {
  const [claim, step] = ['The note is missing.', 'assert: the text "Water the cat" is visible'];
  const { root } = await makeNotesProject({ bug: testFile('at /notes', [step], { extra: `suspected_bug: ${claim}` }) });
  // The test would be ended long before such a step had used its time.
  const options = { root, env: { ...cleanEnv(), AUTONOMA_STEP_TIMEOUT: '900' }, progress() {} };
  const sightings = [{ file: testPath('bug'), claim, line: 1, step, seen: 'Nothing matched the target within .' }];
  const { tests } = await withApp(loadSettings(root, options.env), options, (app) =>
    runSuite(app, { ...options, sightings }),
  );
  expect(tests).toMatchObject([{ result: 'suspected-bug' }]);
  expect(tests[0].failure.nearest.join()).toContain('Water the ferns');
});
