// Starts an app's processes one after the other. Whoever runs this ends them, as its own children.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { type AppProcess, type Lineup, SAYS } from '../../runtime/processes.ts';
import { answers, isListening } from '../listening.ts';
import { addressOf } from './settings.ts';

/** A build, a migration or the first pull of an image takes longer than a server's start. */
const TASK_FACTOR = 5;
const NO_SUCH_PROGRAM = 127;

function envOf({ env: own }: AppProcess, folders: string[], env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const all = { ...env, ...own };
  // Windows spells it Path.
  const path = Object.keys(all).find((name) => /^path$/i.test(name)) ?? 'PATH';
  const programs = folders.map((folder) => join(folder, 'node_modules', '.bin'));
  return { ...all, [path]: [...programs, all[path]].filter(Boolean).join(delimiter) };
}

/** Resolves once all are ready. `failure` rejects when one of them fails later. */
export async function startInOrder(
  { root, processes, seconds }: Lineup,
  env: NodeJS.ProcessEnv,
  print: (line: string) => void,
): Promise<{ failure: Promise<never> }> {
  let fail: (cause: Error) => void = () => {};
  const failure = new Promise<never>((_, reject) => {
    fail = reject;
  });
  failure.catch(() => {});

  async function start(one: AppProcess): Promise<void> {
    const { name, run, isTask, port, url, log } = one;
    const cwd = join(root, one.cwd ?? '');
    const fault = (what: string): Error => new Error(`"${name}" (\`${run}\`) ${what}`);
    if (!existsSync(cwd)) throw fault(`has no folder ${one.cwd} to run in`);
    // Its stdin stays an open pipe, because some dev servers quit when it closes.
    const child = spawn(run, { shell: true, cwd, env: envOf(one, [cwd, root], env), windowsHide: true });
    let [hasSaidIt, hasEnded] = [!log, false];
    for (const input of [child.stdout, child.stderr]) {
      createInterface({ input }).on('line', (line) => {
        hasSaidIt ||= stripVTControlCharacters(line).includes(log ?? '');
        print(`[${name}] ${line}`);
      });
    }
    child.on('error', ({ message }) => fail(fault(`could not be run: ${message}`)));
    child.on('exit', (code, signal) => {
      hasEnded = code === 0;
      if (isTask && hasEnded) return;
      const lacksDocker = one.isCompose && code === NO_SUCH_PROGRAM;
      const how = signal ? `was ended by ${signal}` : `exited with code ${code}`;
      const what = lacksDocker
        ? 'needs Docker. Install it, or start these services yourself and give "ready" their port'
        : `${how}${hasEnded ? '. If it is meant to end, give it "ready": "exit"' : ''}`;
      // Its last words may still be on their way.
      setTimeout(fail, 200, fault(what));
    });

    async function lacking(): Promise<string | undefined> {
      if (isTask && !hasEnded) return 'it has not ended';
      if (!hasSaidIt) return `it has not printed "${log}"`;
      if (port && !(await isListening(addressOf(one) ?? ''))) return `nothing listens on port ${port}`;
      return url && !(await answers(url)) ? `${url} gives no answer below 500` : undefined;
    }
    const most = seconds * (isTask ? TASK_FACTOR : 1);
    const deadline = Date.now() + most * 1000;
    for (;;) {
      const lack = await Promise.race([failure, lacking()]);
      if (!lack) return;
      if (Date.now() > deadline) throw fault(`was not ready after ${most} s (AUTONOMA_START_TIMEOUT): ${lack}`);
      await sleep(50);
    }
  }

  for (const one of processes) {
    const address = addressOf(one);
    if (address && (await isListening(address))) print(`"${one.name}" is up already, and is left as it is.`);
    else await start(one).then(() => print(SAYS.ready + one.name));
  }
  return { failure };
}
