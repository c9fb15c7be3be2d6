// A large app is described in parts, one after the other, since all of them write the same files.
import type { Place } from '../../syntax/sources.ts';
import type { Assignment } from './assignment.ts';

export interface Batching<T> {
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
    return {
      ...rest,
      id: `${id}/${index + 1}`,
      goal: [
        `This is batch ${index + 1} of ${total}. Add its part, and leave the later ones to other agents.`,
        ...goal,
      ],
      owns: ({ file, line }) => !later.some((place) => place.file === file && place.line === line),
      isComplete: !batch.some((item) => isOpen.has(item)),
      isBatch: true,
    };
  });
}

/** Undefined where the work is not cut into batches. */
export function batchProgress(assignments: Assignment[]): { done: number; total: number } | undefined {
  const batches = assignments.filter(({ isBatch }) => isBatch);
  const done = batches.filter(({ isComplete }) => isComplete).length;
  return batches.length > 0 ? { done, total: batches.length } : undefined;
}
