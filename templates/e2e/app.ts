// Where the app is, and its secrets. They come from the environment or the app's env files, and are never stored here.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { suite } from './suite';

const { env } = process;
const givenEndpoint = env.AUTONOMA_SDK_ENDPOINT || suite.endpoint || 'api/autonoma';
const givenBase = env.AUTONOMA_BASE_URL || suite.baseUrl || /^https?:\/\/[^/]+/.exec(givenEndpoint)?.[0];
if (!givenBase) throw new Error("Set AUTONOMA_BASE_URL to the app's address, such as http://localhost:3000.");

export const root = resolve(__dirname, '..', suite.root);
export const baseUrl = new URL(givenBase).href.replace(/\/$/, '');
export const endpoint = new URL(givenEndpoint, `${baseUrl.replace(/\/?[?#].*/, '')}/`).href;
/** Cookies and headers go nowhere else. */
export const origins = [...new Set([baseUrl, endpoint].map((url) => new URL(url).origin))];

export const isThisMachine = (host: string): boolean =>
  /(^|\.)localhost\.?$|^127(\.\d+){3}$|^\[::1?\]$|^0\.0\.0\.0$/.test(host);

const allowed = (env.AUTONOMA_ALLOW_HOSTS ?? '').split(',').map((host) => host.trim().toLowerCase());
for (const { hostname } of origins.map((origin) => new URL(origin))) {
  if (isThisMachine(hostname) || allowed.includes(hostname)) continue;
  throw new Error(`${hostname} is not this machine. If it holds no real data, set AUTONOMA_ALLOW_HOSTS=${hostname}.`);
}

function readEnvFile(file: string): Record<string, string | undefined> {
  if (!existsSync(resolve(root, file))) return {};
  const bytes = readFileSync(resolve(root, file));
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return parseEnv(new TextDecoder(encoding).decode(bytes)) as Record<string, string>;
}

export function secret(name: string): string | undefined {
  return env[name] || suite.envFiles.map((file) => readEnvFile(file)[name]).find(Boolean);
}
