import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findBrowser } from '../../src/engine/tools/browser.ts';
import { makeNotesProject, testFile } from '../support/notes.ts';
import { makeProject } from '../support/project.ts';

test('a headless shell comes first, unless a window is wanted or another browser is named', () => {
  const project = makeProject({ chromium: '', 'chromium-headless-shell': '' });
  const [whole, shell] = ['chromium', 'chromium-headless-shell'].map(project.path);
  for (const program of [whole, shell]) chmodSync(program, 0o755);
  const env = { PATH: project.root, HOME: project.scratch };
  expect([
    findBrowser(env),
    findBrowser(env, { headed: true }),
    findBrowser({ ...env, AUTONOMA_BROWSER: whole }),
  ]).toEqual([shell, whole, whole]);
});

test('a test runs and is proven in the whole Chromium too', async () => {
  const project = await makeNotesProject({
    fonts: testFile('at /fonts', ['assert: the text "Fonts" is visible'], { scenario: 'none' }),
  });
  const { stdout } = await project.cli(['test', 'fonts', '--prove'], {
    env: { AUTONOMA_BROWSER: '/usr/bin/chromium' },
  });
  expect(stdout).toContain('1 passed, 0 failed, 1 proven');
});
