// A long page is mostly one row many times. Its tree shows that row once.
import { shortened } from '../../runtime/failure.ts';

const LONG_PAGE = 60;
const FEWEST_ROWS = 5;
/** A list whose items have no control in common may be a menu, in which each item matters. */
const FEWEST_ITEMS = 15;
const LONGEST_UNIT = 8;
const NAMED_CONTROL = /^\s*- '?(button|link|checkbox|switch|combobox) "[^"]*"/;

const depthOf = (line: string): number => line.search(/\S|$/);
const roleOf = ([line = '']: string[]): string => /- '?([\w/]+)/.exec(line)?.[1] ?? '';
const isHeader = (node: string[]): boolean => node.some((line) => /^\s*- '?columnheader/.test(line));

/** Each with the lines below it. */
function nodesOf(lines: string[]): string[][] {
  const nodes: string[][] = [];
  for (const line of lines) {
    if (nodes.length > 0 && depthOf(line) > depthOf(lines[0] ?? '')) nodes.at(-1)?.push(line);
    else nodes.push([line]);
  }
  return nodes;
}

/** The units of `size` nodes that follow each other with the same roles, if they are rows. */
function rowsAt(nodes: string[][], size: number): string[][] {
  const first = nodes.slice(0, size);
  const controls = first.flat().flatMap((line) => NAMED_CONTROL.exec(line)?.[0] ?? []);
  const role = size === 1 ? roleOf(first[0] ?? []) : '';
  const isMarkedUp = ['row', 'listitem', 'article'].includes(role);
  const units: string[][] = [];
  for (let at = 0; at + size <= nodes.length; at += size) {
    const unit = nodes.slice(at, at + size);
    const isLike = unit.every((node, index) => roleOf(node) === roleOf(first[index] ?? []) && !isHeader(node));
    if (!isLike || !(isMarkedUp || unit.flat().some((line) => controls.includes(NAMED_CONTROL.exec(line)?.[0] ?? ''))))
      break;
    units.push(unit.flat());
  }
  const sharesControl = controls.some((control) =>
    units.every((unit) => unit.some((line) => line.startsWith(control))),
  );
  return units.length >= (role === 'row' || sharesControl ? FEWEST_ROWS : FEWEST_ITEMS) ? units : [];
}

function fold(lines: string[]): string[] {
  const folded: string[] = [];
  for (let nodes = nodesOf(lines); nodes.length > 0; ) {
    const size = Array.from({ length: LONGEST_UNIT }, (_, index) => index + 1).find(
      (size) => rowsAt(nodes, size).length > 0,
    );
    const [first, ...others] = size ? rowsAt(nodes, size) : [];
    const [head = '', ...children] = nodes[0] ?? [];
    if (first) {
      const last =
        others
          .at(-1)
          ?.find((line) => /"|: \S/.test(line))
          ?.replace(/^\s*- |:$/g, '') ?? '';
      folded.push(
        ...first,
        `${' '.repeat(depthOf(head))}- (${others.length} more like it, which --all shows. The last: ${shortened(last, 120)})`,
      );
    } else folded.push(head, ...(roleOf([head]) === 'navigation' ? children : fold(children)));
    nodes = nodes.slice((size ?? 1) * (others.length + 1));
  }
  return folded;
}

export const foldRepeats = (lines: string[]): string[] => (lines.length > LONG_PAGE ? fold(lines) : lines);
