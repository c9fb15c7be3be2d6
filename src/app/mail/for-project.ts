// A script of its own. It receives a project's mail for as long as a command needs it, or the app is kept warm.
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../../project/errors.ts';
import { withLock } from '../../project/lock.ts';
import { isWanted } from '../warmth.ts';
import { mailFolder, RECEIVER, readReceiver } from './index.ts';
import { receiveMail } from './receiver.ts';

async function main([root = '', port]: string[]): Promise<void> {
  const folder = mailFolder(root, Number(port));
  const failure = await receiveMail(Number(port), folder).catch((cause) => errorCode(cause) ?? 'EINVAL');
  await new Promise((sent) => process.send?.(failure ?? 'listening', sent));
  if (failure) return;
  // Whoever started us holds the lock until they have written us down.
  const isOurs = (): boolean => readReceiver(root)?.mark.startsWith(`${process.pid}-`) ?? false;
  await withLock(root, RECEIVER, () => {});
  const end = (): never => {
    rmSync(folder, { force: true, recursive: true });
    process.exit();
  };
  for (; isOurs(); await sleep(100)) {
    if (!isWanted(root)) await withLock(root, RECEIVER, () => isWanted(root) || end());
  }
  end();
}

void main(process.argv.slice(2)).finally(() => process.exit());
