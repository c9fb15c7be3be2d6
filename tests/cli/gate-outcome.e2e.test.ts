import { expect, test } from 'vitest';
import { WORK } from '../support/artifacts.ts';
import { runAt } from '../support/run.ts';

test('many warnings of a kind do not bury an error, and --json keeps them all', async () => {
  const run = await runAt('tests');
  const [[file, text], [other]] = Object.entries(WORK.tests);
  const clicks = Array.from({ length: 13 }, (_, n) => `1. click: the element matching ".row-${n}"\n`).join('');
  run.write({ ...WORK.tests, [file]: text.replace(/^1\. /m, `${clicks}1. `), [other]: 'No front matter.' });

  const noBrowser = { env: { AUTONOMA_BROWSER: run.path('none') } };
  const { stdout } = await run.cli(['check', 'tests'], noBrowser);
  expect(stdout.match(/\[steps\.unnamed-target\]/g)).toHaveLength(10);
  expect(stdout).toContain('And 3 more warnings');
  expect(stdout.indexOf(': error [')).toBeGreaterThan(stdout.lastIndexOf(': warning ['));
  expect((await run.cli(['validate'])).stdout).toMatch(/: error \[.*\nAnd 3 more warnings/);
  const own = await run.cli(['check', `tests/${file.split('/').at(-2)}`], noBrowser);
  expect(own.stdout.match(/\[steps\.unnamed-target\]|And 3 more warnings/g)).toHaveLength(11);
  const { diagnostics } = await run.json(['check', 'tests'], noBrowser);
  expect(diagnostics.filter(({ code }) => code === 'steps.unnamed-target')).toHaveLength(13);
});
