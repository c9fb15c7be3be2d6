// Whether any test of real widgets flakes, with twice as many browsers at once as the machine has cores.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { setUpWidgets } from '../scripts/test/widgets.ts';

const pluginPath = (path: string): string => join(import.meta.dirname, '..', path);
const REPEATS = 20;

const root = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-bench-')));
const flags = ['--repeat', REPEATS, '--retries', 0, '--workers', 2 * availableParallelism()].map(String);
const args = [pluginPath('bin/test-planner'), 'test', 'qa-tests/radix', 'qa-tests/mui', 'editor', ...flags];
try {
  await setUpWidgets(root);
  const env = { AUTONOMA_KEEP_WARM: '0' };
  const { exitCode } = await execa(process.execPath, args, { cwd: root, env, stdio: 'inherit', reject: false });
  console.log(`Each test ran ${REPEATS} times with no retry, at load ${loadavg()[1]?.toFixed(1)}.`);
  process.exitCode = exitCode;
} finally {
  rmSync(root, { recursive: true, force: true });
}
