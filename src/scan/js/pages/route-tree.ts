import type { Value } from '../../../syntax/js/values/value.ts';
import type { AppScan } from '../../app-scan.ts';
import { readPaths } from '../route-path.ts';
import { valuesIn } from '../script.ts';
import { sourceFiles } from '../source-files.ts';

/** One route of a router that runs in the browser. */
export interface Branch {
  at: Value;
  path: Value;
  isIndex: boolean;
  redirects?: boolean;
  /** What it shows. Empty where it only groups routes, or redirects. */
  views: Value[];
  children: Value[];
  /** Routes that its component declares for the rest of the address. */
  descendants?: Value[];
}

export interface TreeOptions {
  read: (value: Value) => Branch | undefined;
  /** Objects with a route's shape. They count where no router was seen to use their path. */
  loose: Value[];
  base: string;
  hash: boolean;
}

const DEEPEST = 20;

/** Many apps assemble their routes at run time, such as by the user's role. `view` is the key of what one shows. */
export function looseRoutes(app: AppScan, view: string): Value[] {
  return valuesIn(app, new RegExp(`^(?=[^]*\\bpath:)[^]*\\b${view}:`), ['object']).filter((object) => {
    const props = object.entries();
    return (props.has(view) || props.has('children')) && props.get('path')?.text()?.startsWith('/');
  });
}

/** Reports the routes that no other route holds, and all that lies below them. */
export function reportTree(app: AppScan, candidates: Value[], { read, loose, base, hash }: TreeOptions): void {
  const held = new Set<number | undefined>();
  const used = new Set<number | undefined>();
  const hold = (value: Value, above: (number | undefined)[]): void => {
    const branch = read(value);
    const id = branch?.at.node?.id;
    if (!branch || above.includes(id) || above.length > DEEPEST) return;
    if (above.length > 0) held.add(id);
    used.add(branch.path.resolved().node?.id);
    for (const child of [...branch.children, ...(branch.descendants ?? [])]) hold(child, [...above, id]);
  };
  for (const candidate of candidates) hold(candidate, []);
  const unused = loose.filter((route) => !used.has(route.get('path').resolved().node?.id));
  for (const route of unused) hold(route, []);

  const visit = (
    value: Value,
    root: string,
    parent: string,
    layouts: string[],
    above: (number | undefined)[],
  ): void => {
    const branch = read(value);
    const node = branch?.at.node;
    if (!branch || !node || above.includes(node.id) || above.length > DEEPEST) return;
    const { path, isIndex, views, children, descendants = [] } = branch;
    const source = [...layouts, ...views.flatMap((view) => sourceFiles(view))];
    for (const own of path.node ? readPaths(app, path) : ['']) {
      const whole = `${own.startsWith('/') ? root : parent}/${own}`;
      const inner = whole.replace(/\/\*$/, '');
      const isLayout =
        (!path.node && !isIndex) ||
        (children.length > 0 && (own === '' || views.some((view) => /layout/i.test(view.node?.text ?? '')))) ||
        (inner !== whole && children.length + descendants.length > 0);
      if (views.length > 0 && !isLayout && !branch.redirects) app.addPage(node, whole, { hash, source });
      for (const child of children) visit(child, root, inner, source, [...above, node.id]);
      for (const child of descendants) visit(child, inner === whole ? root : inner, inner, source, [...above, node.id]);
    }
  };
  for (const candidate of [...candidates, ...unused]) {
    if (!held.has(read(candidate)?.at.node?.id)) visit(candidate, base, base, [], []);
  }
}
