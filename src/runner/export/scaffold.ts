// What surrounds the specs: their config, their fixture and the suite's data.
import type { Suite } from '../../../templates/e2e/types.ts';
import type { Script } from '../../../validators/steps/types.ts';
import { template } from '../code/runtime.ts';
import { TESTED_VERSION } from '../tools/playwright.ts';
import { loginSource } from './spec.ts';

const SUPPORT = ['app', 'config', 'fixture', 'ids', 'seed', 'session', 'steps', 'types', 'values'];

const CONFIG = `import { defineConfig } from '@playwright/test';
import { baseUrl } from './support/app';
import { browser, webServer } from './support/config';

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

export function scaffold(suite: Suite, login: Script | undefined): Record<string, string> {
  const { imports, code } = loginSource(login);
  // In an object literal, the plain key would set the prototype.
  const data = json(suite).replace(/^( *)"__proto__":/gm, '$1["__proto__"]:');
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
    ...Object.fromEntries(SUPPORT.map((name) => [`support/${name}.ts`, template(`${name}.ts`)])),
    'support/suite.ts': `${imports}import type { Suite } from './types';\n\n${code}\nexport const suite: Suite = ${data.trim()};\n`,
  };
}
