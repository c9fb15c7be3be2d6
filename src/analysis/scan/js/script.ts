import { oncePer } from '../../../project/once.ts';
import { JS_FILE } from '../../syntax/js/nodes.ts';
import { Program } from '../../syntax/js/values/program.ts';
import type { Value } from '../../syntax/js/values/value.ts';
import type { AppScan } from '../app-scan.ts';
import type { Gap } from '../inventory.ts';

/** What the JavaScript modules share while they read one app. */
export interface Script {
  program: Program;
  /** `POST /tickets`, by the id of the node that holds the route's handler. */
  routeNames: Map<number, string>;
}

export const scriptOf = oncePer(
  (app: AppScan): Script => ({ program: new Program(app.sources), routeNames: new Map() }),
);

/** The nodes of some types, in the scripts whose text matches. */
export function valuesIn(app: AppScan, text: RegExp, types: string[]): Value[] {
  const { program } = scriptOf(app);
  const nodes = app.treesWith(JS_FILE, text).flatMap((root) => root.descendantsOfType(types));
  // The keyword `class` has the type of a class.
  return nodes.filter(({ isNamed }) => isNamed).map((node) => program.value(node));
}

export function callsIn(app: AppScan, text: RegExp): Value[] {
  return valuesIn(app, text, ['call_expression', 'new_expression']);
}

/** A piece of code, short enough to quote in a gap. */
export function quoted(value: Value): string {
  const code = value.code.replace(/\s+/g, ' ');
  return `\`${code.length > 60 ? `${code.slice(0, 60)}…` : code}\``;
}

/** A value that nothing is written for is no gap. */
export function addGap(app: AppScan, { node }: Value, kind: Gap['kind'], message: string): void {
  if (node) app.addGap(node, kind, message);
}

export function addUnfollowed(app: AppScan, routes: Value, at = routes): void {
  addGap(app, at, 'routes', `The routes of ${quoted(routes)} could not be followed.`);
}
