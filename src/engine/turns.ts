// A job holds two turns. One is for having data in the app, and a test that is marked `alone` shares it with no other. One is
// for acting, and the proof shares it with no other while it watches the tables.
import { join } from 'node:path';
import { localFile } from '../project/files.ts';
import { takeTurn } from '../runtime/turns.ts';

/** `anew` is for a job that holds no data: it lets go of both, so that whoever waits to be alone comes first. */
export type Turn = 'anew' | 'acting' | 'undisturbed' | 'aside';

export interface Turns {
  take(turn: Turn): Promise<void>;
  end(): void;
}

export function turnsOf(root: string, isAlone: boolean, stop: AbortSignal): Turns {
  const [ofData, ofActing] = [join(root, localFile(root, 'turns')), join(root, localFile(root, 'acting'))];
  let endData: (() => void) | undefined;
  let endActing: (() => void) | undefined;
  return {
    async take(turn) {
      // It is given up first, so two that want to be undisturbed cannot wait for each other.
      endActing?.();
      if (turn === 'anew' && !(isAlone && endData)) {
        endData?.();
        endData = await takeTurn(ofData, isAlone, stop);
      }
      if (turn !== 'aside') endActing = await takeTurn(ofActing, turn === 'undisturbed', stop);
    },
    end() {
      endActing?.();
      endData?.();
    },
  };
}
