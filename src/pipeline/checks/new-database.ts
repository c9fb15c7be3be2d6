// CI has a new database, and the person's is full. So each test also runs once as the only one in a new database.
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import type { Content } from '../../app/copy/databases.ts';
import type { Copy } from '../../app/copy/index.ts';
import { AppDatabase } from '../../app/database/app-database.ts';
import { readLocal, writeLocal } from '../../app/local-state.ts';
import { describeFailure } from '../../engine/findings.ts';
import type { TestResult } from '../../engine/types.ts';
import { CannotRun } from '../../project/errors.ts';
import { type Context, hasData } from '../context.ts';
import { keyOfTest } from '../skills.ts';
import { NotApplicable, OutOfTime } from './check.ts';

const PASSED = 'new-database.json';

/** An app that sets up its own tables gets none. Any other gets the person's, without their users. */
async function runOnNew(copy: Copy, files: string[], stopAt: number | undefined): Promise<TestResult[]> {
  const { runSuite } = await import('../../engine/suite.ts');
  const run = (content: Content): Promise<TestResult[]> =>
    copy.start(content, (app) =>
      copy.withOwnData(
        app,
        async () => (await runSuite(app, { ...copy, progress: () => {}, files, stopAt, workers: 1 })).tests,
      ),
    );
  const onBlank = await run('blank').catch((cause) =>
    cause instanceof CannotRun && !copy.signal.aborted ? [] : Promise.reject(cause),
  );
  return onBlank.some(({ result }) => result === 'passed') ? onBlank : run('unused');
}

export async function passOnNewDatabase(
  context: Context,
  passing: string[],
  stopAt: number | undefined,
): Promise<Diagnostic[]> {
  const { root, env, concerns, progress } = context;
  if (concerns || !hasData(context))
    throw new NotApplicable(concerns ? 'Only the whole gate makes one.' : 'No data is seeded.');
  const database = new AppDatabase(root, env);
  if ((await database.reach()).length === 0) throw new NotApplicable(database.obstacle);
  const known = new Set(readLocal<string[]>(root, PASSED));
  const files = passing.filter((file) => !known.has(keyOfTest(root, file)));
  if (files.length === 0) return [];

  progress('Running the tests on a new database');
  const { withCopy } = await import('../../app/copy/index.ts');
  const results = await withCopy(context, (copy) => runOnNew(copy, files, stopAt)).catch((cause) => {
    throw cause instanceof CannotRun && cause.diagnostics[0]?.code !== 'app.interrupted'
      ? new NotApplicable(cause.message.split('\n')[0])
      : cause;
  });
  writeLocal(root, PASSED, [
    ...known,
    ...results.flatMap(({ file, failure }) => (failure ? [] : keyOfTest(root, file))),
  ]);
  const findings = results.flatMap(({ file, failure }) => {
    if (!failure) return [];
    const message = `The test fails as the only one in a new database, such as CI has. ${describeFailure({ ...failure, screenshot: undefined, trace: undefined })}`;
    const fix =
      "Seed what it needs in a block of its own, and rely on nothing that differs for the app's very first user.";
    return error({ code: 'tests.needs-old-data', file, line: failure.line, message, fix });
  });
  if (results.length === files.length || findings.length > 0) return findings;
  throw new OutOfTime(`${results.length} of ${files.length} tests have run on a new database.`);
}
