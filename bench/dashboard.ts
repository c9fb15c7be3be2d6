// The streamer: how soon a transcript's line reaches the server, and the memory that a long transcript takes.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type StandIn, startStandIn } from '../scripts/stand-in-dashboard/server.ts';
import { localPath } from '../src/app/local-state.ts';
import { OUTBOX_BYTES, readWritten } from '../src/dashboard/outbox.ts';
import { STREAMER_LOCK } from '../src/dashboard/wake.ts';
import { listFiles } from '../src/project/files.ts';
import { liveMarks } from '../src/project/lock.ts';

const LINES = 40;
const MB = 1_000_000;
const TARGETS = { delayMs: 1000, memory: 150 * MB, transcript: 200 * MB };

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-bench-')));
const root = join(scratch, 'app');
const transcript = join(scratch, 'session.jsonl');

const line = (type: string, block: object): string => `${JSON.stringify({ type, message: { content: [block] } })}\n`;
const prose = (bytes: number): string => 'The order page lists each café order. '.repeat(bytes / 39);

async function until<T>(find: () => T | undefined | false): Promise<T> {
  for (const deadline = Date.now() + 300_000; Date.now() < deadline; await sleep(20)) {
    const found = find();
    if (found) return found;
  }
  throw new Error('The streamer made no headway in five minutes.');
}

function startRun(server: StandIn): void {
  mkdirSync(root);
  const event = { hook_event_name: 'UserPromptExpansion', session_id: 's', cwd: root, transcript_path: transcript };
  const hook = resolve(import.meta.dirname, '../dist/hook.cjs');
  spawnSync(process.execPath, [hook], { input: JSON.stringify(event), env: server.env });
}

async function measureDelays({ requests }: StandIn): Promise<number[]> {
  const delays: number[] = [];
  for (let count = 0; count < LINES; count++) {
    // Out of step with the streamer's own rhythm.
    await sleep((count * 37) % 200);
    const [words, written] = [`Line ${count}.`, performance.now()];
    appendFileSync(transcript, line('assistant', { type: 'text', text: words }));
    delays.push((await until(() => requests.find(({ text }) => text.includes(words)))).at - written);
  }
  return delays.sort((a, b) => a - b);
}

/** Messages, results and records that are not forwarded; now and then a line of 3 MB, and one past the limit. */
async function followLongTranscript(): Promise<void> {
  const turn = [
    line('assistant', { type: 'text', text: prose(6000) }),
    line('assistant', { type: 'tool_use', id: 'a', name: 'Bash', input: { command: 'npm run typecheck' } }),
    line('user', { type: 'tool_result', tool_use_id: 'a', content: prose(4000) }),
    line('api-request-blob', { text: prose(10_000) }),
  ].join('');
  const long = [3, 6].map((size) => line('assistant', { type: 'text', text: prose(size * MB) })).join('');
  while (statSync(transcript).size < TARGETS.transcript) appendFileSync(transcript, turn.repeat(2000) + long);
  const { size } = statSync(transcript);
  type Bookmark = { positions: Record<string, { offset: number }> };
  await until(() => readWritten<Bookmark>(root).bookmark?.positions[transcript]?.offset === size);
}

function peakMemory(pid: number): number {
  if (process.platform !== 'linux') return Number.NaN;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) * 1024;
}

function report(what: string, figure: string, target: string, isMet: boolean): void {
  console.log(`| ${what} | ${figure} | ${target} |`);
  if (!isMet) process.exitCode = 1;
}

const server = await startStandIn('august');
try {
  startRun(server);
  await until(() => server.requests.length > 0);
  const pid = Number.parseInt(liveMarks(localPath(root, `locks/${STREAMER_LOCK}`))[0] ?? '', 10);
  const delays = await measureDelays(server);
  const usualPeak = peakMemory(pid);
  server.fault = () => 'down';
  await followLongTranscript();

  console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}\n`);
  console.log('| What | Figure | Target |\n|---|---|---|');
  const [median = 0, slowest = 0] = [delays[LINES / 2], delays.at(-1)];
  const delay = `median ${median.toFixed(0)} ms, slowest ${slowest.toFixed(0)} ms`;
  report('From a line to the server', delay, 'Under 1 s', slowest < TARGETS.delayMs);
  const inMb = (bytes: number): string => `${(bytes / MB).toFixed(1)} MB`;
  if (process.platform === 'linux') {
    const peak = peakMemory(pid);
    const what = `Peak memory for a transcript of ${inMb(statSync(transcript).size)}`;
    const figure = `${inMb(peak)}, ${(peak / usualPeak).toFixed(2)} times that for a short one`;
    report(what, figure, `Under ${inMb(TARGETS.memory)}`, peak < TARGETS.memory);
  } else report('Peak memory', 'not measured: it is read from /proc', '', false);
  const batches = listFiles(root, 'autonoma/.local/dashboard/outbox');
  const queued = batches.reduce((bytes, file) => bytes + statSync(join(root, file)).size, 0);
  const { dropped } = readWritten(root);
  const outbox = `${inMb(queued)}, ${dropped} events dropped`;
  report('The outbox after it', outbox, `At most ${inMb(OUTBOX_BYTES)}`, queued <= OUTBOX_BYTES && dropped > 0);
} finally {
  server.close();
  // With its run gone, the streamer ends.
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
