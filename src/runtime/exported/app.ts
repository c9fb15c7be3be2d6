// Where the app is, and its secrets. They come from the environment or the app's env files, and are never stored here.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { isThisMachine } from '../hosts.ts';
import { hideSecretVariables } from '../redact.ts';
import { endpointOf, settingsFor } from '../settings.ts';
import { suite } from './suite';

const { env } = process;
const givenEndpoint = env.AUTONOMA_SDK_ENDPOINT || suite.endpoint || 'api/autonoma';
const givenBase = env.AUTONOMA_BASE_URL || suite.baseUrl || /^https?:\/\/[^/]+/.exec(givenEndpoint)?.[0];
if (!givenBase) throw new Error("Set AUTONOMA_BASE_URL to the app's address, such as http://localhost:3000.");

function scratchFolder(): string {
  const folder = mkdtempSync(resolve(tmpdir(), 'test-planner-'));
  process.on('exit', () => rmSync(folder, { force: true, recursive: true }));
  return folder;
}

export const root = resolve(__dirname, '../..', suite.root);
export const baseUrl = new URL(givenBase).href.replace(/\/$/, '');
const apiUrl = env.AUTONOMA_APP_API_URL || suite.apiUrl;
export const endpoint = endpointOf(givenEndpoint, baseUrl, apiUrl);
export const smtpPort = suite.mail?.smtpPort && (Number(env.AUTONOMA_SMTP_PORT) || suite.mail.smtpPort);

// The workers inherit it.
env.TEST_PLANNER_SCRATCH ??= scratchFolder();
export const scratch = env.TEST_PLANNER_SCRATCH;

const mailpit = suite.mail?.mailpit;
export const settings = settingsFor(
  {
    baseUrl,
    apiUrl,
    endpoint,
    uploads: resolve(__dirname, '../../files'),
    vendor: resolve(__dirname, '../lib/vendor'),
    mail: mailpit ? { mailpit } : smtpPort ? { folder: resolve(scratch, 'mail') } : undefined,
    testIdAttribute: suite.testIdAttribute,
  },
  env,
);

const allowed = (env.AUTONOMA_ALLOW_HOSTS ?? '').split(',').map((host) => host.trim().toLowerCase());
for (const { hostname } of [...settings.origins, ...(mailpit ? [mailpit] : [])].map((origin) => new URL(origin))) {
  if (isThisMachine(hostname) || allowed.includes(hostname)) continue;
  throw new Error(`${hostname} is not this machine. If it holds no real data, set AUTONOMA_ALLOW_HOSTS=${hostname}.`);
}

function readEnvFile(file: string): Record<string, string | undefined> {
  if (!existsSync(resolve(root, file))) return {};
  const bytes = readFileSync(resolve(root, file));
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return parseEnv(new TextDecoder(encoding).decode(bytes)) as Record<string, string>;
}

const sources = [env, ...suite.envFiles.map(readEnvFile)];
sources.forEach(hideSecretVariables);

export const secret = (name: string): string | undefined => sources.map((source) => source[name]).find(Boolean);
