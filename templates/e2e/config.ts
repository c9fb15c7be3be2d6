import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type PlaywrightTestConfig } from '@playwright/test';
import { baseUrl, isThisMachine, root, secret } from './app';
import { suite } from './suite';

const { env } = process;

/** AUTONOMA_BROWSER, else the browser that Playwright has downloaded, else a Chromium on the PATH, else Chrome. */
export function browser(): PlaywrightTestConfig['use'] {
  if (!env.AUTONOMA_BROWSER && existsSync(chromium.executablePath())) return {};
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = ['chromium', 'chromium-browser'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = env.AUTONOMA_BROWSER || onPath.find(existsSync);
  return executablePath ? { launchOptions: { executablePath } } : { channel: 'chrome' };
}

/** Starts the app unless it is up, with throwaway secrets where it has none. */
export function webServer(): PlaywrightTestConfig['webServer'] {
  const { hostname, port, protocol } = new URL(baseUrl);
  if (!suite.start || !isThisMachine(hostname)) return undefined;
  for (const name of ['AUTONOMA_SHARED_SECRET', 'AUTONOMA_SIGNING_SECRET']) {
    env[name] = secret(name) ?? randomBytes(32).toString('hex');
  }
  return {
    command: suite.start,
    cwd: root,
    port: Number(port) || (protocol === 'https:' ? 443 : 80),
    reuseExistingServer: true,
    timeout: 180_000,
  };
}
