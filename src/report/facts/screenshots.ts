import { lstatSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { localPath } from '../../app/local-state.ts';
import { type TestFacts, withResult } from './tests.ts';

const MOST_BYTES = 20 * 1024 * 1024;

/** Data URLs by test, those of suspected bugs first, for as long as the page stays small enough to send. */
export function readScreenshots(root: string, tests: TestFacts[]): Map<string, string> {
  const images = new Map<string, string>();
  let room = MOST_BYTES;
  for (const { file, failure } of [...withResult(tests, 'suspected-bug'), ...withResult(tests, 'failed', 'flaky')]) {
    if (!failure?.screenshot?.endsWith('.png')) continue;
    const path = localPath(root, `failures/${basename(failure.screenshot)}`);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.size > room) continue;
    room -= stats.size;
    images.set(file, `data:image/png;base64,${readFileSync(path, 'base64')}`);
  }
  return images;
}
