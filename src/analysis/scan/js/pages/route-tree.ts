import type { Value } from '../../../syntax/js/values/value.ts';
import type { AppScan } from '../../app-scan.ts';
import { readPaths } from '../route-path.ts';
import { addUnfollowed, valuesIn } from '../script.ts';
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
  /** Gives nothing for a value that is no route. */
  read: (value: Value) => Branch | undefined;
  /** Objects with a route's shape. They count where no router was seen to use their path. */
  loose: Value[];
  base: string;
  hash: boolean;
}

/** A branch with all that lies below it. */
type Tree = Omit<Branch, 'children' | 'descendants'> & { children: Tree[]; descendants: Tree[] };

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
  const grow = (value: Value, above: (number | undefined)[] = []): Tree[] => {
    const branch = read(value);
    const id = branch?.at.node?.id;
    if (!branch) addUnfollowed(app, value, value.result());
    if (!branch || above.includes(id) || above.length > DEEPEST) return [];
    if (above.length > 0) held.add(id);
    used.add(branch.path.resolved().node?.id);
    const below = (routes: Value[] = []): Tree[] => routes.flatMap((route) => grow(route, [...above, id]));
    return [{ ...branch, children: below(branch.children), descendants: below(branch.descendants) }];
  };
  const trees = candidates.flatMap((candidate) => grow(candidate));
  const unused = loose.filter((route) => !used.has(route.get('path').resolved().node?.id));
  trees.push(...unused.flatMap((route) => grow(route)));

  const visit = (tree: Tree, root: string, parent: string, layouts: string[]): void => {
    const { at, path, isIndex, redirects, views, children, descendants } = tree;
    const source = [...layouts, ...views.flatMap((view) => sourceFiles(view))];
    for (const own of path.node ? readPaths(app, path) : ['']) {
      const whole = `${own.startsWith('/') ? root : parent}/${own}`;
      const inner = whole.replace(/\/\*$/, '');
      const isLayout =
        (!path.node && !isIndex) ||
        (children.length > 0 && (own === '' || views.some((view) => /layout/i.test(view.code)))) ||
        (inner !== whole && children.length + descendants.length > 0);
      if (at.node && views.length > 0 && !isLayout && !redirects) app.addPage(at.node, whole, { hash, source });
      for (const child of children) visit(child, root, inner, source);
      for (const child of descendants) visit(child, inner === whole ? root : inner, inner, source);
    }
  };
  for (const tree of trees) if (!held.has(tree.at.node?.id)) visit(tree, base, base, []);
}
