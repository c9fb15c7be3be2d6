// The time and memory of `scan` on a monorepo, and on one ten times its size.
// `npm run bench -- scan 1` starts from 1,000 files instead of 4,000.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { median } from '../scripts/median.ts';
import { FILES_PER_GROUP, PER_GROUP, writeMonorepo } from './scan/monorepo.ts';

const TARGETS = { timesNode: 100, megabytes: 500, tenfold: 12 };
const ROUNDS = 3;
const CLI = resolve(import.meta.dirname, '../bin/test-planner');
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

interface Sample {
  ms: number;
  megabytes: number;
}

function timed(args: string[]): { ms: number; stdout: string; stderr: string } {
  const since = performance.now();
  const env = { PATH: process.env.PATH };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0) throw new Error(`The scan failed: ${stdout}${stderr}`);
  return { ms: performance.now() - since, stdout, stderr };
}

/** A scan that is quick because it missed something does not count. */
function scan(root: string, groups: number): Sample {
  const { ms, stdout, stderr } = timed(['--import', REPORT_MEMORY, CLI, 'scan', '--root', root, '--json']);
  const found = JSON.parse(stdout);
  for (const [list, each] of Object.entries({ ...PER_GROUP, gaps: 0 })) {
    if (found[list].length !== each * groups) throw new Error(`${list}: ${found[list].length}, not ${each * groups}.`);
  }
  return { ms, megabytes: Number(stderr) / 1024 };
}

function measure(scratch: string, groups: number): void {
  const [small, large] = [join(scratch, 'small'), join(scratch, 'large')];
  writeMonorepo(small, groups);
  writeMonorepo(large, groups * 10);
  const rounds = Array.from({ length: ROUNDS }, () => ({
    node: median(Array.from({ length: 9 }, () => timed(['-e', '0']).ms)),
    small: scan(small, groups),
    large: scan(large, groups * 10),
  }));
  const node = median(rounds.map((round) => round.node));
  const [smallMs, largeMs] = [median(rounds.map((one) => one.small.ms)), median(rounds.map((one) => one.large.ms))];
  const megabytes = Math.max(...rounds.map((one) => one.small.megabytes));
  const files = groups * FILES_PER_GROUP;
  const rows: [string, number, number][] = [
    [
      `${files} files, times node -e 0 (${smallMs.toFixed(0)} / ${node.toFixed(0)} ms)`,
      smallMs / node,
      TARGETS.timesNode,
    ],
    [`${files} files, peak MB`, megabytes, TARGETS.megabytes],
    [`${files * 10} files, times ${files} (${largeMs.toFixed(0)} ms)`, largeMs / smallMs, TARGETS.tenfold],
  ];
  for (const [label, figure, target] of rows) {
    console.log(`${label}: ${figure.toFixed(1)}, target ${target}${figure <= target ? '' : ', missed'}`);
    if (!(figure <= target)) process.exitCode = 1;
  }
  console.log(`Node ${process.versions.node}, load ${loadavg()[0]?.toFixed(1)}`);
}

const groups = Number(process.argv[2] ?? 4);
if (!Number.isInteger(groups) || groups < 1) {
  console.error('Give the size in thousands of files, as a whole number: npm run bench -- scan 4');
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'test-planner-bench-'));
try {
  measure(scratch, groups);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
