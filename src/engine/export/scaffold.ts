// What surrounds the specs: their config, their fixture and the suite's data.
import { readFileSync } from 'node:fs';
import type { Script } from '../../language/step.ts';
import { listFiles } from '../../project/files.ts';
import { pluginPath } from '../../project/plugin.ts';
import type { Suite } from '../../runtime/exported/types.ts';
import { TESTED_VERSION } from '../tools/playwright.ts';
import { dataCode, loginSource } from './spec.ts';

/** The very files that `test` runs, with imports that any compiler settings accept. */
function runtimeFiles(): Record<string, string> {
  const files = listFiles(pluginPath('src'), 'runtime').filter((file) => !file.endsWith('.d.ts'));
  const source = (file: string): string => readFileSync(pluginPath('src', file), 'utf8');
  return Object.fromEntries(files.map((file) => [file, source(file).replace(/\.ts';$/gm, "';")]));
}

const FOR_MAIL = ['mail-receiver-for-export.cjs', 'vendor/postal-mime.cjs', 'vendor/smtp-server.cjs'];

/** Compiled files of ours, so that the specs need no package but Playwright. */
function libraries(files: string[]): Record<string, string> {
  const all = files.length > 0 ? [...files, 'vendor/LICENSES.txt'] : [];
  return Object.fromEntries(all.map((file) => [`runtime/lib/${file}`, readFileSync(pluginPath('dist', file), 'utf8')]));
}

const CONFIG = `import { defineConfig } from '@playwright/test';
import { baseUrl } from './runtime/exported/app';
import { browser, webServer } from './runtime/exported/config';

export default defineConfig({
  testDir: './tests',
  outputDir: './test-results',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  timeout: 180_000,
  expect: { timeout: 10_000 },
  use: {
    baseURL: baseUrl,
    actionTimeout: 10_000,
    navigationTimeout: 60_000,
    screenshot: 'only-on-failure',
    ...browser(),
  },
  webServer: webServer(),
});
`;

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export function scaffold(suite: Suite, login: Script | undefined, needsAxe = false): Record<string, string> {
  const { imports, code } = loginSource(login);
  return {
    '.gitignore': 'node_modules/\nplaywright-report/\ntest-results/\n',
    // With these two, neither the app's module type nor its compiler settings reach the specs.
    'package.json': json({
      private: true,
      type: 'commonjs',
      scripts: { test: 'playwright test' },
      devDependencies: { '@playwright/test': `^${TESTED_VERSION}` },
    }),
    'tsconfig.json': json({ compilerOptions: { target: 'es2023', module: 'preserve', strict: true, noEmit: true } }),
    'playwright.config.ts': CONFIG,
    ...runtimeFiles(),
    ...libraries([
      ...(suite.mail?.smtpPort ? FOR_MAIL : []),
      ...(suite.processes ? ['app-processes.cjs'] : []),
      ...(needsAxe ? ['vendor/axe.min.js'] : []),
    ]),
    'runtime/exported/suite.ts': `${imports}import type { Suite } from './types';\n\n${code}\nexport const suite: Suite = ${dataCode(suite, 2)};\n`,
  };
}
