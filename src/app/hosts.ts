import { CannotRun } from '../project/errors.ts';
import { withLockSync } from '../project/lock.ts';
import { isThisMachine } from '../runtime/hosts.ts';
import { readLocal, writeLocal } from './local-state.ts';
import type { Settings } from './settings.ts';

const APPROVED = 'hosts.json';

function approvedHosts(root: string): string[] {
  const stored = readLocal<unknown>(root, APPROVED);
  return Array.isArray(stored) ? stored.map(String) : [];
}

/** The hosts that a person has yet to agree to. `urls` is for other addresses than the app's, such as a database. */
export function unapprovedHosts(
  settings: Settings,
  env: NodeJS.ProcessEnv,
  urls: (string | undefined)[] = [settings.baseUrl, settings.endpoint, settings.apiUrl, settings.mail?.mailpit],
): string[] {
  const allowed = [...approvedHosts(settings.root), ...(env.AUTONOMA_ALLOW_HOSTS ?? '').split(',')].map((host) =>
    host.trim().toLowerCase(),
  );
  const hosts = new Set(urls.map((url) => (url ? new URL(url).hostname.toLowerCase() : '')));
  return [...hosts].filter((host) => host && !isThisMachine(host) && !allowed.includes(host));
}

export function approveHosts(root: string, hosts: string[]): void {
  withLockSync(root, 'hosts', () => writeLocal(root, APPROVED, [...new Set([...approvedHosts(root), ...hosts])]));
}

export function requireLocalOrApproved(
  settings: Settings,
  env: NodeJS.ProcessEnv,
  urls?: (string | undefined)[],
): void {
  const hosts = unapprovedHosts(settings, env, urls);
  if (hosts.length === 0) return;
  throw new CannotRun({
    code: 'app.host-not-approved',
    file: '',
    message: `No request was sent: nobody has agreed to test data on a host that is not this machine (${hosts.join(', ')}).`,
    fix: `If it holds no real data, a person runs \`test-planner approve host\`. In CI, set AUTONOMA_ALLOW_HOSTS=${hosts.join(',')}.`,
  });
}
