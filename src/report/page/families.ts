// Lays out who creates whom as trees, so that no lines cross however many models there are.
import type { AuditModel } from '../../../validators/audit.ts';

export interface Member {
  model: AuditModel;
  column: number;
  /** An owner stands midway between its first and last child. */
  row: number;
  /** The function through which its owner makes it. */
  via?: string;
  children: Member[];
}

export const membersOf = (top: Member): Member[] => [top, ...top.children.flatMap(membersOf)];

/** A model stands under each of its owners, and its own children under the first. Every model is in some tree. */
export function families(models: AuditModel[]): Member[] {
  const placed = new Set<string>();
  let rows = 0;

  function place(model: AuditModel, column: number, via?: string): Member {
    const made = placed.has(model.name) ? [] : models;
    placed.add(model.name);
    const children = made.flatMap((child) => {
      const ways = child.created_by.filter(({ owner }) => owner === model.name).map((way) => way.via);
      return ways.length > 0 ? place(child, column + 1, [...new Set(ways)].join(', ')) : [];
    });
    const [first, last] = [children[0], children.at(-1)];
    return { model, column, via, children, row: first && last ? (first.row + last.row) / 2 : rows++ };
  }

  const unowned = models.filter(({ created_by }) => created_by.length === 0);
  return [...unowned, ...models].flatMap((model) => {
    rows = 0;
    return placed.has(model.name) ? [] : place(model, 0);
  });
}
