// Whether the proof gives the right verdict to tests for which that is known, and what it costs beside a plain run.
// npm run bench -- proof [memory|sqlite|german|next]... [--only TEXT]
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import getPort from 'get-port';
import { installExample } from '../scripts/example/copy.ts';
import type { TestResult } from '../src/engine/types.ts';
import { type Case, casesOf, fileOf, saidOf } from './proof/cases.mjs';
import { NEXT_APP } from './proof/next-app.mjs';
import { stockFiles } from './proof/project.mjs';

type App = { cases: Case[]; files: Record<string, string>; prepare?: (root: string) => Promise<unknown> };

const CLI = join(import.meta.dirname, '../bin/test-planner');
const NEXT = join(import.meta.dirname, '../tests/fixtures/next');
const { values, positionals } = parseArgs({ options: { only: { type: 'string' } }, allowPositionals: true });
const chosen = (cases: Case[]): Case[] => cases.filter(({ name }) => new RegExp(values.only ?? '').test(name));

async function stock(store: string, language: string): Promise<App> {
  const cases = chosen(casesOf(language));
  return { cases, files: await stockFiles(cases, { store, language }) };
}

async function next(): Promise<App> {
  const cases = chosen(casesOf('en', { action: '/enter' })).map((one) => ({ ...one, scenario: 'none' }));
  const [port, program] = [await getPort(), 'node_modules/next/dist/bin/next'];
  const config = { start: `node ${program} start -H 127.0.0.1 -p ${port}`, baseUrl: `http://127.0.0.1:${port}` };
  const files = {
    ...NEXT_APP,
    ...Object.fromEntries(cases.map(fileOf)),
    '.gitignore': '.next\nnode_modules\n',
    'package.json': readFileSync(join(NEXT, 'package.json'), 'utf8'),
    'autonoma/config.json': JSON.stringify(config),
  };
  async function prepare(root: string): Promise<unknown> {
    await installExample(NEXT);
    symlinkSync(join(NEXT, 'node_modules'), join(root, 'node_modules'));
    return execa('node', [program, 'build', '--webpack'], { cwd: root, env: { NEXT_TELEMETRY_DISABLED: '1' } });
  }
  return { cases, files, prepare };
}

const APPS: Record<string, () => Promise<App>> = {
  memory: () => stock('memory', 'en'),
  sqlite: () => stock('sqlite', 'en'),
  german: () => stock('memory', 'de'),
  next,
};

/** Unless it is told how many, a proof uses more browsers than a plain run, which would flatter it. */
async function timed(root: string, ...flags: string[]): Promise<{ ms: number; tests: TestResult[] }> {
  const options = { cwd: root, env: { AUTONOMA_KEEP_WARM: '0' }, reject: false };
  const { stdout, durationMs } = await execa(
    process.execPath,
    [CLI, 'test', '--json', '--workers', '2', ...flags],
    options,
  );
  const { tests } = JSON.parse(stdout);
  if (!tests?.length) throw new Error(stdout);
  return { ms: durationMs, tests };
}

async function measure(name: string, root: string): Promise<void> {
  const { cases, files, prepare } = await (APPS[name] as () => Promise<App>)();
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  await prepare?.(root);
  const { tests } = await timed(root, '--prove');
  const wrong = cases.flatMap((known) => {
    const test = tests.find(({ file }) => file.endsWith(`/${known.name}.md`)) as TestResult;
    const isRight = test.proof === known.verdict && String(saidOf(test)) === String(known.said);
    const why = test.proofReason ?? test.failure?.message ?? test.problems?.[0]?.message;
    return isRight
      ? []
      : `  ${known.name}: ${test.proof} [${saidOf(test)}], not ${known.verdict} [${known.said}]. ${why}`;
  });
  console.log(
    [
      `${name}: ${cases.length - wrong.length} of ${cases.length} get their verdict and their survivors.`,
      ...wrong,
    ].join('\n'),
  );
  if (wrong.length > 0) process.exitCode = 1;
  if (values.only) return;

  // A suite that has passed its gate holds only good tests.
  for (const { name, verdict } of cases) if (verdict !== 'proven') rmSync(join(root, `autonoma/qa-tests/${name}.md`));
  rmSync(join(root, 'autonoma/.local/proofs'), { recursive: true });
  const [plain, first, again] = [await timed(root), await timed(root, '--prove'), await timed(root, '--prove')];
  const ratio = ({ ms }: { ms: number }): string => (ms / plain.ms).toFixed(2);
  console.log(
    `  Of its good tests, a first proof takes ${ratio(first)} plain runs (target: 4), and the next ${ratio(again)} (target: 1.1).`,
  );
}

for (const name of positionals.length > 0 ? positionals : Object.keys(APPS)) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-bench-')));
  await measure(name, root).finally(() => rmSync(root, { recursive: true, force: true }));
}
