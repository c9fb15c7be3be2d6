// The handlers in a Python file. No import is followed, so only they can be told apart from the rest of it.
import { children, field, type Node } from '../../../analysis/syntax/nodes.ts';

export interface PythonHandler {
  node: Node;
  name: string;
  /** The lines of this file's routes that it serves. */
  lines: number[];
}

const ROUTER_AND_PATH = /^@([\w.]+)\.\w+\(\s*(['"].*?['"])/;

const decoratorsOf = (node: Node): Node[] => children(node).filter(({ type }) => type === 'decorator');
const pathOf = ({ text }: Node): string | undefined => ROUTER_AND_PATH.exec(text)?.slice(1).join();

/** The top-level functions that a decorator routes, and the `views` that another file's list of URLs names. */
export function pythonHandlers(root: Node, routeLines: number[], views: string[]): PythonHandler[] {
  const routed = children(root)
    .flatMap(decoratorsOf)
    .flatMap((decorator) => {
      const { startPosition, endPosition } = decorator;
      const own = routeLines.filter((line) => startPosition.row < line && line <= endPosition.row + 1);
      return own.map((line) => ({ line, id: decorator.id, path: pathOf(decorator) }));
    });
  // The scan gives one line for all the methods of a path.
  const linesOf = (decorator: Node): number[] =>
    routed
      .filter(({ id, path }) => id === decorator.id || (path && path === pathOf(decorator)))
      .map(({ line }) => line);
  return children(root).flatMap((node) => {
    const definition = field(node, 'definition') ?? node;
    const [name, lines] = [field(definition, 'name')?.text ?? '', decoratorsOf(node).flatMap(linesOf)];
    const isHandler = definition.type === 'function_definition' && (lines.length > 0 || views.includes(name));
    return isHandler ? { node, name, lines } : [];
  });
}
