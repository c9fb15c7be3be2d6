// What the last sweep found, for the first question of a run.
import { readLocal, writeLocal } from '../app/local-state.ts';
import { isFault, totalsLine } from './describe.ts';
import type { Swept } from './types.ts';

const NAME = 'sweep.json';
const MOST_FAULTS = 3;

export function keepLastSweep(root: string, swept: Swept, baseUrl: string): void {
  const faults = swept.findings.filter(isFault).slice(0, MOST_FAULTS);
  writeLocal(root, NAME, [
    totalsLine(swept, baseUrl),
    ...faults.map(({ route, detail }) => `- At ${route}: ${detail}`),
  ]);
}

export function lastSweep(root: string): string[] | undefined {
  const lines = readLocal<unknown>(root, NAME);
  return Array.isArray(lines) ? lines.map(String) : undefined;
}
