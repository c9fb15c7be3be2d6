import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { PATHS } from '../../validators/paths.ts';
import { learnSecrets } from '../app/learn-secrets.ts';
import { listTests } from '../artifacts/list.ts';
import type { Project } from '../pipeline/context.ts';
import { errorMessage, Refusal } from '../project/errors.ts';
import { exists, localFile, writeAtomic } from '../project/files.ts';
import { readFacts } from './facts/index.ts';
import { runLine, testsLine } from './headline.ts';
import { GENERATOR, renderPage } from './page/index.ts';

function refuseOthersFile(file: string): void {
  if (!existsSync(file) || readFileSync(file, 'utf8').includes(GENERATOR)) return;
  const message = 'This file is no report of ours, so it was left as it is.';
  throw new Refusal({ code: 'report.not-ours', file, message, fix: 'Give --out another name.' });
}

/** `out` and `file` are absolute. */
export async function writeReport(place: Project, out?: string): Promise<{ file: string; summary: string }> {
  const { root, env } = place;
  if (![PATHS.evidence, PATHS.knowledge].some((file) => exists(root, file)) && listTests(root).length === 0) {
    const message = 'There is no run and no test to report on.';
    throw new Refusal({ code: 'report.nothing', message, fix: 'Type /generate-tests in Claude Code.' });
  }
  if (out) refuseOthersFile(out);
  learnSecrets(root, env);
  const facts = await readFacts(place);
  const file = out ?? join(root, localFile(root, 'report.html'));
  writeAtomic(dirname(file), basename(file), renderPage(facts));
  return { file, summary: `${testsLine(facts)} ${runLine(facts)}` };
}

/** The last line of a finished run, which is finished whether or not its report can be written. */
export function closingLine(place: Project): Promise<string> {
  return writeReport(place).then(
    ({ file }) => `Report: ${file}`,
    (cause) => `The report was not written: ${errorMessage(cause)}`,
  );
}
