import { spawn } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pluginPath } from '../project/plugin.ts';
import { isRunning, processMark, uniqueMark } from '../project/processes.ts';
import { type Launch, type LaunchFiles, launchFiles } from './launch-state.ts';
import { followTree } from './process-tree.ts';
import { buildKey, forgetBuild, hasBuild, isBuilt } from './processes/build.ts';
import { BUILD } from './processes/settings.ts';
import { SECRET_NAMES, secretsForStart } from './secrets.ts';
import { withheldKeys } from './services/keys.ts';
import type { Settings } from './settings.ts';
import { wasRebuiltSince } from './staleness.ts';
import { addHelper, coolDown, readWarmth } from './warmth.ts';

const LEAVE_PATIENCE_MS = 30_000;

/** The launch that others are using, if there is one. Call it under the lock. */
export async function liveLaunch(files: LaunchFiles): Promise<Launch | undefined> {
  const launch = files.read();
  if (!launch || launch.exit) return undefined;
  if (isRunning(launch.supervisor)) return launch;
  // The supervisor itself was killed. Only on Linux does a mark prove that the process is still the one we started.
  if (process.platform === 'linux' && launch.leader && isRunning(launch.leader)) {
    await followTree(Number.parseInt(launch.leader, 10)).end();
  }
  return undefined;
}

/** Ends an app that waits for its next user, unless it still is what `key` asks for. Do not call it under the lock. */
export async function endIfStale(wanted: LaunchFiles, key: () => string): Promise<void> {
  const warmth = readWarmth(wanted.root);
  const files = warmth && launchFiles(wanted.root, warmth.app);
  const launch = files?.read();
  if (!warmth || !files || !launch || files.hasUsers()) return;
  if (files.name === wanted.name && launch.key === key() && !wasRebuiltSince(files.root, warmth.since)) return;
  coolDown(files.root);
  await ended(files, launch);
}

async function ended(files: LaunchFiles, { supervisor }: Launch): Promise<void> {
  const deadline = Date.now() + LEAVE_PATIENCE_MS;
  while (isRunning(supervisor) && !files.isWanted() && Date.now() < deadline) await sleep(20);
}

/** Call it under the lock, and `addUser` before the lock is released. */
export function launchApp(
  files: LaunchFiles,
  settings: Settings,
  { start, key, seconds }: Pick<Launch, 'start' | 'key'> & { seconds: number },
  env: NodeJS.ProcessEnv,
): Launch {
  const { sharedSecret, signingSecret } = secretsForStart(settings, env);
  mkdirSync(files.users, { recursive: true });
  writeFileSync(files.log, '', { mode: 0o600 });
  const secrets = { [SECRET_NAMES.sharedSecret]: sharedSecret, [SECRET_NAMES.signingSecret]: signingSecret };
  const smtpPort = settings.mail?.smtpPort;
  const source = hasBuild(settings) ? buildKey(settings, env) : undefined;
  const skipsBuild = source !== undefined && isBuilt(files.root, source);
  // Until this start has ended well, since a build may be cut off, or its output be gone.
  forgetBuild(files.root);
  const processes = settings.processes?.filter(({ name }) => name !== BUILD || !skipsBuild);
  const supervisor = spawn(process.execPath, [pluginPath('dist/app-supervisor.cjs'), files.root, files.name], {
    // BROWSER=none keeps dev servers from opening a tab.
    env: {
      BROWSER: 'none',
      ...env,
      ...withheldKeys(settings, env),
      ...secrets,
      ...(smtpPort && { AUTONOMA_SMTP_PORT: String(smtpPort) }),
    },
    cwd: files.root,
    detached: true,
    stdio: 'ignore',
    windowsHide: true,
  });
  // A failure to start shows as a supervisor that is not running.
  supervisor.on('error', () => {}).unref();
  const launch = {
    start,
    key,
    lineup: processes && { root: files.root, processes, seconds },
    buildKey: source,
    envFiles: settings.envFiles,
    sharedSecret,
    supervisor: processMark(supervisor.pid ?? 0),
  };
  files.write(launch);
  addHelper(files.root, launch.supervisor);
  return launch;
}

/** Counts this process as a user of the app. The result leaves, and the last to leave waits until the app has ended. */
export function addUser(files: LaunchFiles, launch: Launch): () => Promise<void> {
  const user = join(files.users, uniqueMark());
  writeFileSync(user, '');
  return async () => {
    rmSync(user, { force: true });
    await ended(files, launch);
    // Without its supervisor, the app is ours to end.
    if (!files.hasUsers() && !isRunning(launch.supervisor)) await liveLaunch(files);
  };
}
