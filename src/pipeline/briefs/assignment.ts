import type { Diagnostic } from '../../../validators/diagnostic.ts';
import type { Place } from '../../analysis/syntax/sources.ts';

/** One agent's work. What holds for every run of that agent is in its prompt, and not here. */
export interface Assignment {
  id: string;
  /** If it is not the stage's own. */
  agent?: string;
  /** The codes of the checks that concern it. Default: all. The reviewer has no shell, and so none. */
  checks?: string[];
  goal: string[];
  /** Lists that the runtime has computed for the agent. */
  facts?: string[];
  /** Files, or a folder that must hold a file. */
  outputs: string[];
  read: string[];
  /** The brief holds the text of those files. */
  quotes?: boolean;
  /** Whether a finding is this agent's to mend. Default: all are. */
  owns?: (finding: Pick<Diagnostic, 'file' | 'line'>) => boolean;
  /** There is nothing to do unless it has findings. */
  isComplete?: boolean;
  /** It waits for the batches before it. */
  isBatch?: boolean;
}

/** A titled list in a brief. Past `most` items, `rest` says where the others are. */
export function section(title: string, items: string[], most = items.length, rest = ''): string[] {
  const more = items.length > most ? [`- and ${items.length - most} more: ${rest}`] : [];
  return items.length > 0 ? ['', title, ...items.slice(0, most).map((item) => `- ${item}`), ...more] : [];
}

// A large app is described in parts, one after the other, since all of them write the same files.

export const ROUTES_PER_BATCH = 80;
export const MODELS_PER_BATCH = 25;

interface Batching<T> {
  id: string;
  size: number;
  items: T[];
  /** The items that no artifact accounts for yet. */
  open: T[];
  /** Where the gate reports an item that is open. */
  placeOf?: (item: T) => Place;
  assign: (batch: T[]) => Omit<Assignment, 'id'>;
}

export function inBatches<T>({ id, size, items, open, placeOf, assign }: Batching<T>): Assignment[] {
  if (items.length <= size) return [{ id, ...assign(items) }];
  const total = Math.ceil(items.length / size);
  const isOpen = new Set(open);
  return Array.from({ length: total }, (_, index): Assignment => {
    const batch = items.slice(index * size, (index + 1) * size);
    const later = items.slice((index + 1) * size).flatMap((item) => placeOf?.(item) ?? []);
    const { goal, ...rest } = assign(batch);
    const opening = `This is batch ${index + 1} of ${total}. Add its part, and leave the later ones to other agents.`;
    return {
      ...rest,
      id: `${id}/${index + 1}`,
      goal: [opening, ...goal],
      owns: ({ file, line }) => !later.some((place) => place.file === file && place.line === line),
      isComplete: !batch.some((item) => isOpen.has(item)),
      isBatch: true,
    };
  });
}

/** Both are 0 where the work is not cut into batches. */
export function batchProgress(assignments: Assignment[]): { done: number; total: number } {
  const batches = assignments.filter(({ isBatch }) => isBatch);
  return { done: batches.filter(({ isComplete }) => isComplete).length, total: batches.length };
}
