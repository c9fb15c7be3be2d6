// The project's browsers. Each runs in a process of its own, does one job at a time, and serves every command.
import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { readLocal, writeLocal } from '../app/local-state.ts';
import { addHelper, steadyEnv } from '../app/warmth.ts';
import { hashOf } from '../project/hash.ts';
import { tryLock } from '../project/lock.ts';
import { pluginPath } from '../project/plugin.ts';
import { processMark } from '../project/processes.ts';
import type { BrowserName, Settings } from '../runtime/settings.ts';
import { type Channel, channelOn } from './channel.ts';
import type { BrowserAddress, Launch } from './jobs.ts';
import { hasRoom } from './room.ts';
import { findBrowser, findOtherBrowser } from './tools/browser.ts';
import { findPlaywright } from './tools/playwright.ts';

const WORKER = pluginPath('dist/browser-worker.cjs');
/** The app's own Playwright set-up must not steer a browser, and it needs no secret of the endpoint. */
const NOT_PASSED_ON = /^(PW_?TEST|PWDEBUG$|DEBUG$|AUTONOMA_)/;
const SWITCHES = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  // Chromium then keeps a tab's frame from one page to the next, which no page can tell, and loads each a quarter sooner.
  // This takes the place of Playwright's own list, so its two entries come first.
  '--enable-features=CDPScreenshotNewSurface,SkipListAccountsWithoutGaiaCookies,RenderDocument:level/crashed-frame',
];
const THIS_MACHINE = ['localhost', '*.localhost', '127.*', '::1', '0.0.0.0'];

function browserArguments({ blocksExternal, origins }: Settings): string[] {
  if (!blocksExternal) return SWITCHES;
  const allowed = [
    ...THIS_MACHINE,
    ...origins.flatMap((origin) => ['', '*.'].map((start) => start + new URL(origin).hostname)),
  ];
  const rules = ['MAP * ~NOTFOUND', ...allowed.map((host) => `EXCLUDE ${host}`)];
  return [...SWITCHES, '--no-proxy-server', `--host-resolver-rules=${rules.join(', ')}`];
}

export class Browsers {
  private readonly launch: Launch;
  private readonly env: NodeJS.ProcessEnv;
  private readonly key: string;

  constructor(
    private readonly root: string,
    env: NodeJS.ProcessEnv,
    settings: Settings,
    { headed = false, browser: name = 'chromium' }: { headed?: boolean; browser?: BrowserName },
  ) {
    const { folder, version } = findPlaywright(root, env);
    const program =
      name === 'chromium'
        ? { executablePath: findBrowser(env, { headed }), args: browserArguments(settings) }
        : { ...findOtherBrowser(name, folder, env), args: [] };
    const options = { ...program, headless: !headed };
    this.launch = { playwright: folder, name, options };
    this.env = Object.fromEntries(Object.entries(steadyEnv(env)).filter(([name]) => !NOT_PASSED_ON.test(name)));
    const code = [WORKER, options.executablePath].map((file) => [file, statSync(file).mtimeMs]);
    this.key = hashOf(this.launch, version, this.env, code);
  }

  /**
   * Waits until one of the first `most` browsers is free. The writers of step 6 all check at once, and on a machine
   * that is overrun, sound tests time out and get "mended". A `spare` one is taken only while it is not. `stop` cuts the job off.
   */
  async use<T>(
    { most, spare }: { most: number; spare: number },
    stop: AbortSignal,
    work: (open: () => Promise<Channel>) => Promise<T>,
  ): Promise<T> {
    for (;;) {
      stop.throwIfAborted();
      for (let number = 0; number < most + spare; number++) {
        if (number === most && !(await hasRoom())) break;
        const release = tryLock(this.root, `browser-${number}`);
        if (!release) continue;
        const sockets: Socket[] = [];
        const hangUp = (): void => sockets.forEach((socket) => void socket.destroy());
        stop.addEventListener('abort', hangUp);
        try {
          return await work(() => this.open(`browsers/${number}.json`, sockets, stop));
        } finally {
          stop.removeEventListener('abort', hangUp);
          hangUp();
          release();
        }
      }
      await sleep(100 + Math.random() * 200);
    }
  }

  private async open(file: string, sockets: Socket[], stop: AbortSignal): Promise<Channel> {
    const greet = async ({ port, token }: BrowserAddress): Promise<Channel | undefined> => {
      stop.throwIfAborted();
      const socket = connect(port, '127.0.0.1').setTimeout(10_000, () => socket.destroy());
      sockets.push(socket);
      const channel = channelOn(socket);
      // It speaks first, so nothing is sent to another program that has since taken its port.
      if ((await channel.receive()) !== hashOf(token)) return undefined;
      socket.setTimeout(0);
      channel.send(token);
      return channel;
    };
    const known = readLocal<BrowserAddress>(this.root, file);
    const channel = (known?.key === this.key && (await greet(known))) || (await greet(await this.start(file)));
    if (!channel) throw new Error("The browser's process ended as it began");
    return channel;
  }

  private async start(file: string): Promise<BrowserAddress> {
    const { root, env, key, launch } = this;
    // In a group of its own, a Ctrl-C reaches it only through us.
    const worker = fork(WORKER, [root, file], { cwd: tmpdir(), env, execArgv: [], detached: true, stdio: 'ignore' });
    const token = randomUUID();
    addHelper(root, processMark(worker.pid ?? 0));
    worker.send({ launch, token });
    const [port] = await Promise.race([once(worker, 'message'), once(worker, 'exit')]);
    const address = { key, port: Number(port), token };
    writeLocal(root, file, address);
    if (worker.connected) worker.disconnect();
    worker.unref();
    return address;
  }
}
