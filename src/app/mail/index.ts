import { fork } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { PATHS } from '../../../validators/paths.ts';
import { CannotRun } from '../../project/errors.ts';
import { withLock } from '../../project/lock.ts';
import { pluginPath } from '../../project/plugin.ts';
import { isRunning, processMark } from '../../project/processes.ts';
import type { MailSource } from '../../runtime/settings.ts';
import { localPath, readLocal, writeLocal } from '../local-state.ts';
import type { Settings } from '../settings.ts';
import { addHelper } from '../warmth.ts';

export const RECEIVER = 'mail-receiver';

export const mailFolder = (root: string, port: number): string => localPath(root, `mail-${port}`);
export const readReceiver = (root: string): { port: number; mark: string } | undefined =>
  readLocal(root, `${RECEIVER}.json`);

async function startReceiver(root: string, port: number): Promise<void> {
  const options = { cwd: tmpdir(), env: {}, execArgv: [], detached: true, windowsHide: true, stdio: 'ignore' as const };
  const receiver = fork(pluginPath('dist/mail-receiver.cjs'), [root, String(port)], options);
  const [answer] = await Promise.race([once(receiver, 'message'), once(receiver, 'exit')]);
  if (receiver.connected) receiver.disconnect();
  receiver.unref();
  if (answer !== 'listening') {
    const isTaken = answer === 'EADDRINUSE';
    throw new CannotRun({
      code: isTaken ? 'mail.port-taken' : 'mail.cannot-listen',
      file: PATHS.config,
      message: `Mail cannot be received on port ${port}: ${isTaken ? 'another program has it' : `the system says ${answer}`}.`,
      fix: `Give "smtpPort" a free port above 1024, and let the app send there.${isTaken ? ' If that program is Mailpit, write "mail": {"mailpit": URL} instead.' : ''}`,
    });
  }
  const mark = processMark(receiver.pid ?? 0);
  writeLocal(root, `${RECEIVER}.json`, { port, mark });
  addHelper(root, mark);
}

/** Where the app's mail can be read. It starts our receiver if that is the setting, so call it as a user of the project. */
export async function openMailSource({ root, mail }: Settings): Promise<MailSource | undefined> {
  const { smtpPort, mailpit } = mail ?? {};
  if (!smtpPort) return mailpit ? { mailpit } : undefined;
  await withLock(root, RECEIVER, async () => {
    const running = readReceiver(root);
    if (running?.port !== smtpPort || !isRunning(running.mark)) await startReceiver(root, smtpPort);
  });
  return { folder: mailFolder(root, smtpPort) };
}
