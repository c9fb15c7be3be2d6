// vitest's global set-up: tests run dist/, so it is rebuilt first if it or its source has changed.
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listFiles, readText, writeAtomic } from '../../src/project/files.ts';
import { hashOf } from '../../src/project/hash.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const FOLDERS = ['dist', 'hooks', 'scripts/bundle', 'src', 'templates', 'validators'];
const STAMP = '.cache/dist-stamp';

function stateOfFiles(): string {
  const files = ['pnpm-lock.yaml', ...FOLDERS.flatMap((folder) => listFiles(ROOT, folder))];
  return hashOf(files.map((file) => `${file} ${statSync(join(ROOT, file)).ctimeMs}`));
}

export function setup(): void {
  if (readText(ROOT, STAMP).value === stateOfFiles()) return;
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/bundle.ts'], { cwd: ROOT, stdio: 'inherit' });
  writeAtomic(ROOT, STAMP, stateOfFiles());
}
