// A gate may need several calls, and a writer's check is called again and again. Neither runs a test twice on one patch.
import { readLocal, writeLocal } from '../../app/local-state.ts';
import { sourceKey } from '../../engine/source-key.ts';
import { memo } from '../../project/once.ts';
import { keyOfTest } from '../skills.ts';

const FILE = 'challenges/runs.json';

/** `patch` is a patch's hash, or empty for the app as it is. */
export interface Memory {
  get(patch: string, test: string): string | undefined;
  set(patch: string, test: string, result: string): void;
}

/** With no root, it lasts for this call only. */
export function memoryOf(root?: string): Memory {
  const source = root && sourceKey(root);
  const stored = root ? readLocal<{ source: string; runs: Record<string, string> }>(root, FILE) : undefined;
  const runs = stored && stored.source === source ? stored.runs : {};
  const keyOf = memo((test: string) => (root ? keyOfTest(root, test) : test));
  return {
    get: (patch, test) => runs[`${patch} ${keyOf(test)}`],
    set(patch, test, result) {
      runs[`${patch} ${keyOf(test)}`] = result;
      if (root) writeLocal(root, FILE, { source, runs });
    },
  };
}
