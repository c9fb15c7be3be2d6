// Each example of each verb, as the manual and the writers' brief show it, is played in a browser.
import { expect, test } from 'vitest';
import { VERBS } from '../../src/language/verbs/index.ts';
import { failure, passes } from '../runtime/player.ts';
import { makeProject } from '../support/project.ts';

const DONE = `<body><script>const done = () => document.body.insertAdjacentHTML('beforeend', '<h6>Done</h6>')</script>`;
const IS_DONE = 'assert: the "Done" heading is visible';

const examplesOf = (wanted) =>
  VERBS.flatMap(({ role, examples }) => (wanted(role) ? examples : [])).filter(({ page }) => page);

test.each(examplesOf((role) => role !== 'checks'))('$step has its effect', async ({ step, page }) => {
  const uploads = makeProject({ 'files/plan.png': 'A plan' }).root;
  const steps = ['assert: the "Done" heading is not visible', step, IS_DONE];
  await passes({ '/': DONE + page, '/rooms': DONE + page }, steps, { uploads });
});

test.each(examplesOf((role) => role === 'checks'))('$step holds, and can fail', async (example) => {
  const steps = [example.after, example.step].filter(Boolean);
  await passes(example.page, steps);
  expect(await failure(example.wrongPage, steps)).toMatch(/^\[(mismatch|not-seen|not-found)\]/);
});
