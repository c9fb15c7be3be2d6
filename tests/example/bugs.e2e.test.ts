import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { applyBug, BUGS } from '../../scripts/example/bugs.ts';
import { EXAMPLE_ROOT, installExample } from '../../scripts/example/copy.ts';
import { PROBES, signUp } from './bug-probes.ts';
import { startMailbox } from './mailbox.ts';
import { visitor } from './running-app.ts';

const ENTRY = `export { app } from './src/app.ts'; export * from './src/db/client.ts';`;
const root = mkdtempSync(join(tmpdir(), 'helpdesk-bugs-'));
const require = createRequire(join(root, 'package.json'));
const startedIn = process.cwd();
const read = (file, folder = root) => readFileSync(join(folder, file), 'utf8');
let healthy = null;
let mailbox = null;

/** Serves the copy's source as it is now, in this process, so that the packages load only once. */
async function serveCopy(name) {
  const outfile = join(root, `${name}.cjs`);
  await build({
    stdin: { contents: ENTRY, resolveDir: root },
    define: {
      'process.env.DATABASE_URL': JSON.stringify(`file:${join(root, `${name}.db`)}`),
      'process.env.SMTP_PORT': String(mailbox.port),
    },
    bundle: true,
    packages: 'external',
    platform: 'node',
    outfile,
  });
  const { app, db, migrateDatabase } = require(outfile);
  await migrateDatabase();
  const { serve } = require('@hono/node-server');
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false });
  await once(server, 'listening');
  function stop() {
    server.close();
    db.$client.close();
  }
  return { visit: () => visitor(`http://127.0.0.1:${server.address().port}`), stop };
}

beforeAll(async () => {
  await installExample();
  for (const name of ['src', 'migrations', 'public', 'tsconfig.json']) {
    cpSync(join(EXAMPLE_ROOT, name), join(root, name), { recursive: true });
  }
  symlinkSync(join(EXAMPLE_ROOT, 'node_modules'), join(root, 'node_modules'), 'junction');
  // The app looks for its migrations in the working folder.
  process.chdir(root);
  mailbox = await startMailbox();
  healthy = await serveCopy('healthy');
});

afterAll(async () => {
  healthy?.stop();
  await mailbox?.close();
  process.chdir(startedIn);
  rmSync(root, { recursive: true, force: true });
});

test('every bug has an id of its own and a probe', () => {
  expect(BUGS.map(({ id }) => id)).toEqual(Object.keys(PROBES));
  expect(BUGS.length).toBeGreaterThanOrEqual(20);
});

test.each(BUGS)('$id shows only while it is applied', async ({ id, edits }) => {
  const { right, wrong, observe } = PROBES[id];
  expect(await observe(await signUp(healthy.visit), mailbox)).toEqual(right);

  const undo = applyBug(root, id);
  try {
    const broken = await serveCopy(id);
    onTestFinished(broken.stop);
    expect(await observe(await signUp(broken.visit), mailbox)).toEqual(wrong);
  } finally {
    undo();
  }
  for (const { file } of edits) expect(read(file)).toBe(read(file, EXAMPLE_ROOT));
});

test.each([0, 2])('an edit whose text is found %i times is refused, and nothing is written', (times) => {
  const { id, edits } = BUGS.find((bug) => bug.id === 'ticket-delete-only-hides');
  const [first, last] = [edits[0], edits.at(-1)];
  onTestFinished(() => writeFileSync(join(root, last.file), read(last.file, EXAMPLE_ROOT)));
  writeFileSync(join(root, last.file), last.find.repeat(times));

  expect(() => applyBug(root, id)).toThrow(`${join(root, last.file)} holds "${last.find}" ${times} times`);
  expect(read(first.file)).toBe(read(first.file, EXAMPLE_ROOT));
});

test('an unknown id is refused with the list of bugs', () => {
  expect(() => applyBug(root, 'nope')).toThrow(/no bug "nope".*priority-not-saved/);
});
