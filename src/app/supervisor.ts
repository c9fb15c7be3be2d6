// A script of its own. It runs the app's start command, and ends the app once no live process uses it and it is not kept warm.
// It outlives whoever started it, so the app also ends when its users are killed.
import { appendFileSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { withLock } from '../project/lock.ts';
import { pluginPath } from '../project/plugin.ts';
import { processMark } from '../project/processes.ts';
import { LINEUP, SAYS } from '../runtime/processes.ts';
import { redact } from '../runtime/redact.ts';
import { type Launch, type LaunchFiles, launchFiles } from './launch-state.ts';
import { followTree } from './process-tree.ts';
import { noteBuilt } from './processes/build.ts';
import { readSecrets } from './secrets.ts';

const LOG_BYTES = 4 * 1024 * 1024;
const POLL_MS = 50;
const POLLS_PER_CENSUS = 10;

function keepLog(path: string, output: Readable, onLine: (line: string) => void): void {
  let size = 0;
  createInterface({ input: output }).on('line', (line) => {
    const text = `${redact(stripVTControlCharacters(line))}\n`;
    onLine(text.trimEnd());
    size += text.length;
    try {
      (size > LOG_BYTES ? writeFileSync : appendFileSync)(path, text);
    } catch {
      // A full disk or a removed project must not take the supervisor down and leave the app behind.
    }
    if (size > LOG_BYTES) size = text.length;
  });
}

async function supervise(files: LaunchFiles, launch: Launch): Promise<void> {
  const { root, name } = files;
  readSecrets({ root, envFiles: launch.envFiles }, process.env);
  let toldToStop: string | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => (toldToStop = `was ended by ${signal}`));

  // Its stdin stays an open pipe, because some dev servers quit when it closes.
  const { lineup } = launch;
  const app = execa(lineup ? process.execPath : launch.start, lineup ? [pluginPath('dist/app-processes.cjs')] : [], {
    shell: !lineup,
    env: lineup && { [LINEUP]: JSON.stringify(lineup) },
    cwd: root,
    preferLocal: true,
    localDir: root,
    detached: process.platform !== 'win32',
    buffer: false,
    all: true,
    reject: false,
  });
  if (app.pid === undefined) return files.write({ ...launch, exit: { how: 'could not be run', log: '' } });
  const tree = followTree(app.pid);
  const end = async (): Promise<void> => {
    if (process.platform !== 'win32' || app.exitCode === null) await tree.end();
  };

  function ending(): string | undefined {
    if (app.signalCode) return `was ended by ${app.signalCode}`;
    // A command may put the server in the background and return.
    const isOver = app.exitCode !== null && (app.exitCode !== 0 || tree.members().length === 0);
    return isOver ? `exited with code ${app.exitCode}` : toldToStop;
  }

  let ofProcess: string | undefined;
  function follow(line: string): void {
    if (lineup && line.startsWith(SAYS.failed)) ofProcess = line.slice(SAYS.failed.length);
    if (lineup && line === SAYS.allReady && existsSync(files.state)) files.write(Object.assign(launch, { isUp: true }));
  }

  try {
    launch.leader = processMark(app.pid);
    files.write(launch);
    keepLog(files.log, app.all, follow);
    for (let poll = 0; existsSync(files.state); poll++) {
      if (poll % POLLS_PER_CENSUS === 0) tree.members();
      if (!files.isWanted()) {
        await withLock(root, name, async () => {
          if (files.isWanted()) return;
          await end();
          if (launch.buildKey && launch.isUp) noteBuilt(root, launch.buildKey);
          rmSync(files.state, { force: true });
        });
        continue;
      }
      const how = ending();
      if (how) {
        await end();
        await Promise.race([app, sleep(500)]);
        return files.write({ ...launch, exit: { how, log: files.logTail(), ofProcess } });
      }
      await sleep(files.hasUsers() ? POLL_MS : 4 * POLL_MS);
    }
  } finally {
    await end();
  }
}

async function main([root = '', name = '']: string[]): Promise<void> {
  const files = launchFiles(root, name);
  // Whoever started us holds the lock until the launch is written down.
  const launch = await withLock(root, name, files.read);
  if (launch?.supervisor.startsWith(`${process.pid}-`)) await supervise(files, launch);
}

void main(process.argv.slice(2)).finally(() => process.exit());
