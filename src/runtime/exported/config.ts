import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type PlaywrightTestConfig } from '@playwright/test';
import { isThisMachine } from '../hosts.ts';
import { LINEUP, type Lineup, SAYS } from '../processes.ts';
import { baseUrl, root, scratch, secret, settings, smtpPort } from './app.ts';
import { suite } from './suite';

const { env } = process;

type Server = Extract<PlaywrightTestConfig['webServer'], unknown[]>[number];

/** AUTONOMA_BROWSER, else the browser that Playwright has downloaded, else a Chromium on the PATH, else Chrome. */
export function browser(): PlaywrightTestConfig['use'] {
  if (suite.browser) return { browserName: suite.browser };
  if (!env.AUTONOMA_BROWSER && existsSync(chromium.executablePath())) return {};
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = ['chromium', 'chromium-browser'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = env.AUTONOMA_BROWSER || onPath.find(existsSync);
  return executablePath ? { launchOptions: { executablePath } } : { channel: 'chrome' };
}

/** Starts the app unless it is up, with throwaway secrets where it has none. */
function appServer(): Server[] {
  const { hostname, port, protocol } = new URL(baseUrl);
  if (!(suite.start || suite.processes) || !isThisMachine(hostname)) return [];
  for (const name of ['AUTONOMA_SHARED_SECRET', 'AUTONOMA_SIGNING_SECRET']) {
    env[name] = secret(name) ?? randomBytes(32).toString('hex');
  }
  if (smtpPort) env.AUTONOMA_SMTP_PORT = String(smtpPort);
  if (suite.processes) {
    const seconds = Number(env.AUTONOMA_START_TIMEOUT) || 180;
    const lineup: Lineup = { root, processes: suite.processes, seconds, urls: settings.origins };
    const starter = {
      command: `"${process.execPath}" app-processes.cjs`,
      cwd: join(__dirname, '../lib'),
      env: { [LINEUP]: JSON.stringify(lineup) },
      wait: { stdout: new RegExp(`^${SAYS.allReady}`, 'm') },
      gracefulShutdown: { signal: 'SIGTERM' as const, timeout: 5000 },
      timeout: 5000 * seconds,
    };
    return [starter];
  }
  const appPort = Number(port) || (protocol === 'https:' ? 443 : 80);
  return [{ command: suite.start ?? '', cwd: root, port: appPort, reuseExistingServer: true, timeout: 180_000 }];
}

function mailReceiver(): Server[] {
  if (!smtpPort) return [];
  const command = `"${process.execPath}" mail-receiver-for-export.cjs ${smtpPort} "${join(scratch, 'mail')}"`;
  return [{ name: 'Mail', command, cwd: join(__dirname, '../lib'), port: smtpPort }];
}

export const webServer = (): Server[] => [...mailReceiver(), ...appServer()];
