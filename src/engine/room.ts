// A proof spends much of its time waiting for pages, so more browsers than cores pay while the machine is idle.
import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { sum } from '../project/collections.ts';

export const SPARE_BROWSERS = 2;
const WATCHED_MS = 700;
const LEAST_IDLE = 0.25;

function ticks(): { idle: number; all: number } {
  const times = cpus().map((core) => core.times);
  return { idle: sum(times.map(({ idle }) => idle)), all: sum(times.flatMap(Object.values)) };
}

export async function hasRoom(read = ticks): Promise<boolean> {
  const before = read();
  await sleep(WATCHED_MS);
  const after = read();
  return (after.idle - before.idle) / (after.all - before.all) >= LEAST_IDLE;
}
