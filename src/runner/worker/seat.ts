// The writers of step 6 all check at once. On a machine that is overrun, sound tests time out and get "mended".
import { setTimeout as sleep } from 'node:timers/promises';
import { tryLock } from '../../project/lock.ts';
import type { Plan } from '../plan.ts';

/** Waits for one of the seats that all commands in the project share. No step's time runs meanwhile. */
export async function withSeat<T>({ root, seats }: Plan, work: () => Promise<T>): Promise<T> {
  for (;;) {
    for (let seat = 0; seat < seats; seat++) {
      const release = tryLock(root, `seat-${seat}`);
      if (release) return work().finally(release);
    }
    await sleep(200 + Math.random() * 300);
  }
}
