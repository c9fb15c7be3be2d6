import { mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect } from 'vitest';
import { cleanEnv, PLUGIN_ROOT } from './project.ts';
import { CHROMIUM } from './steps.ts';

export const PLAYWRIGHT = realpathSync(join(PLUGIN_ROOT, 'node_modules/@playwright/test'));

export function withoutPlugin(project) {
  rmSync(project.path('autonoma'), { recursive: true });
  mkdirSync(project.path('e2e/node_modules/@playwright'), { recursive: true });
  symlinkSync(PLAYWRIGHT, project.path('e2e/node_modules/@playwright/test'));
}

export async function playwright(project, env = {}, folder = 'e2e', workers = 1) {
  const { stdout, stderr } = await execa(
    process.execPath,
    [join(PLAYWRIGHT, 'cli.js'), 'test', '--reporter=json', `--workers=${workers}`],
    {
      cwd: project.path(folder),
      env: cleanEnv({ AUTONOMA_BROWSER: CHROMIUM, ...env }),
      extendEnv: false,
      reject: false,
    },
  );
  if (!stdout) throw new Error(stderr);
  const { suites, errors } = JSON.parse(stdout);
  expect(errors).toEqual([]);
  const results = suites.map(({ file, specs }) => {
    const [{ status, results }] = specs[0].tests;
    return [file.replace('.spec.ts', ''), status === 'expected' ? results[0].status : results[0].error?.message];
  });
  return Object.fromEntries(results);
}
