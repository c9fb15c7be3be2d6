// `npm test`: installs what the tests need, runs them, and ends with the totals. Arguments go to vitest.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { installExample } from './example/copy.ts';
import { installSystemPackages } from './test/system-packages.ts';
import { totalsLine } from './test/totals.ts';

await installSystemPackages();
await installExample();

const scratch = mkdtempSync(join(tmpdir(), 'test-planner-totals-'));
const reportFile = join(scratch, 'report.json');
const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${reportFile}`];
const { failed } = await execa('vitest', ['run', ...reporters, ...process.argv.slice(2)], {
  preferLocal: true,
  stdio: 'inherit',
  reject: false,
});
const report = existsSync(reportFile) ? JSON.parse(readFileSync(reportFile, 'utf8')) : undefined;
rmSync(scratch, { recursive: true });
console.log(totalsLine(report, !failed));
process.exitCode = failed ? 1 : 0;
