import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { followTree } from '../../app/process-tree.ts';
import { type Attempt, REPORT_PREFIX } from '../plan.ts';
import type { Playwright } from '../tools/playwright.ts';

/** The app's own Playwright set-up must not steer this run, and a worker needs no secret of the endpoint. */
const NOT_PASSED_ON = /^(PW_?TEST|PWDEBUG$|DEBUG$|PLAYWRIGHT_(JUNIT|TEST)|AUTONOMA_\w*(SECRET|KEY|DATABASE_URL))/;
const GRACE_MS = 5000;

interface Launch {
  playwright: Playwright;
  config: string;
  folder: string;
  env: NodeJS.ProcessEnv;
  stop: AbortSignal;
  onAttempt: (attempt: Attempt) => Promise<void>;
}

/** Returns what Playwright printed besides its attempts, once it and its browsers have ended. */
export async function runPlaywright({ playwright, config, folder, env, stop, onAttempt }: Launch): Promise<string> {
  const inherited = Object.entries(env).filter(([name]) => !NOT_PASSED_ON.test(name));
  const child = spawn(process.execPath, [join(playwright.folder, 'cli.js'), 'test', '--config', config], {
    cwd: folder,
    env: { ...Object.fromEntries(inherited), PLAYWRIGHT_NO_COPY_PROMPT: '1' },
    // In a group of its own, a Ctrl-C reaches it only through us.
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  await once(child, 'spawn');
  const tree = followTree(child.pid as number);
  const exited = once(child, 'exit');
  // The reporter interrupts the run when its input closes, which also happens if this process is killed.
  const halt = async (): Promise<void> => {
    tree.members();
    child.stdin.destroy();
    await Promise.race([exited, sleep(GRACE_MS, undefined, { ref: false })]);
    await tree.end();
  };
  const watch = setInterval(tree.members, 3000);
  stop.addEventListener('abort', halt);
  if (stop.aborted) void halt();
  void exited.then(tree.end);

  let printed = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    printed += text;
  });
  try {
    for await (const line of createInterface({ input: child.stdout, crlfDelay: Number.POSITIVE_INFINITY })) {
      if (!line.startsWith(REPORT_PREFIX)) printed += `${line}\n`;
      else if (!stop.aborted) await onAttempt(JSON.parse(line.slice(REPORT_PREFIX.length)));
    }
    return printed;
  } finally {
    clearInterval(watch);
    stop.removeEventListener('abort', halt);
    await halt();
  }
}
