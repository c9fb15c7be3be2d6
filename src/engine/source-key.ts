// Whether the app is as it was when a result was stored.
import { rmSync } from 'node:fs';
import { localPath, readLocal, writeLocal } from '../app/local-state.ts';
import { stampOf } from '../app/staleness.ts';
import { listAppFiles, readSource, SOURCE_FILE } from '../project/app-files.ts';
import { hashOf } from '../project/hash.ts';

const CARRIED = 'unfinished-gate.json';
const VIEW = /\.(vue|svelte|astro|html|s?css|erb|haml|slim|ejs|hbs|pug|njk|twig|jinja2?|heex|prisma)$/;
const lastGiven = new Map<string, string>();

/** By content, because a dev server writes its generated code anew at each start. */
const codeKey = (root: string): string =>
  hashOf(
    listAppFiles(root)
      .filter((file) => SOURCE_FILE.test(file) || VIEW.test(file))
      .map((file) => hashOf(file, readSource(root, file))),
  );

export function sourceKey(root: string): string {
  const carried = readLocal<{ key: string; code: string }>(root, CARRIED);
  const key = carried && carried.code === codeKey(root) ? carried.key : stampOf(root, listAppFiles(root));
  lastGiven.set(root, key);
  return key;
}

/**
 * The app may write files that git does not ignore, and a gate that needs several calls would never finish if each
 * voided the last. So until it has, only a change of code does.
 */
export function carrySourceKey(root: string, isUnfinished: boolean): void {
  if (isUnfinished) writeLocal(root, CARRIED, { key: lastGiven.get(root), code: codeKey(root) });
  else rmSync(localPath(root, CARRIED), { force: true });
}
