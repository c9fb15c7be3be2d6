import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { withLock } from '../../src/project/lock.ts';
import { makeProject, PLUGIN_ROOT } from '../support/project.ts';

function inProcess({ root }, body) {
  const script = `import fs from 'node:fs';
    import { withLock } from ${JSON.stringify(pathToFileURL(join(PLUGIN_ROOT, 'src/project/lock.ts')))};
    const root = process.argv[1];
    ${body}`;
  return execa(process.execPath, ['--import=tsx', '--input-type=module', '-e', script, root], {
    cwd: PLUGIN_ROOT,
    reject: false,
  });
}

test('processes that all find a killed holder recover, and then take turns', async () => {
  const project = makeProject({ count: '0' });
  const holder = inProcess(
    project,
    `await withLock(root, 'a', () => new Promise((done) => { console.log('held'); setTimeout(done, 170_000); }));`,
  );
  await once(holder.stdout, 'data');
  const counting = `console.log('waiting');
    for (let turn = 0; turn < 25; turn++) await withLock(root, 'a', async () => {
      const count = Number(fs.readFileSync(root + '/count', 'utf8'));
      await new Promise((done) => setTimeout(done, 1));
      fs.writeFileSync(root + '/count', String(count + 1));
    });`;
  const counters = Array.from({ length: 4 }, () => inProcess(project, counting));
  await Promise.all(counters.map(({ stdout }) => once(stdout, 'data')));
  const before = project.read('count');
  holder.kill('SIGKILL');
  await Promise.all(counters);
  expect([before, project.read('count')]).toEqual(['0', '100']);
});

test('is released when the work throws', async () => {
  const { root } = makeProject();
  await expect(withLock(root, 'a', () => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(await withLock(root, 'a', () => 'again')).toBe('again');
});

test.runIf(process.platform === 'linux')(
  "does not take a stranger with a dead holder's id for the holder",
  async () => {
    const { root } = makeProject({ [`autonoma/.local/locks/a/${process.pid}-1-1`]: '' });
    expect(await withLock(root, 'a', () => 'taken')).toBe('taken');
  },
);
