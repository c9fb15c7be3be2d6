import { children, field, type Node } from '../../nodes.ts';
import { boundNames, declaratorsOf } from '../module.ts';
import { isFunction } from '../nodes.ts';

export interface Binding {
  /** The name where it is declared. */
  name: Node;
  /** A declarator, function, class, enum, parameter or loop. */
  declaration: Node;
  scope: Node;
  /** The keys of the pattern that lead to the name. */
  keys: string[];
  /** Which argument it takes. A loop's variable counts as the first. */
  position?: number;
}

const BLOCKS = new Set(['program', 'statement_block', 'switch_case']);
const NAMED = /^((generator_)?function|(abstract_)?class|enum)_declaration$/;

export function parametersOf(fn: Node | undefined): Node[] {
  const only = field(fn, 'parameter');
  return only ? [only] : children(field(fn, 'parameters'));
}

export function isScope(node: Node): boolean {
  return BLOCKS.has(node.type) || node.type === 'for_in_statement' || isFunction(node);
}

/** The names that a block, function or loop declares. Imports are not among them. */
export function declaredIn(scope: Node): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  const bind = (pattern: Node | undefined, declaration: Node, position?: number): void => {
    for (const { node, keys } of boundNames(pattern)) {
      bindings.set(node.text, { name: node, declaration, scope, keys, position });
    }
  };
  if (scope.type === 'for_in_statement') bind(field(scope, 'left'), scope, 0);
  for (const [position, parameter] of parametersOf(scope).entries()) {
    bind(field(parameter, 'pattern') ?? parameter, parameter, position);
  }
  for (const statement of BLOCKS.has(scope.type) ? children(scope) : []) {
    const declaration = field(statement, 'declaration') ?? statement;
    const name = NAMED.test(declaration.type) && field(declaration, 'name');
    if (name) bindings.set(name.text, { name, declaration, scope, keys: [] });
    for (const declarator of declaratorsOf(declaration)) bind(field(declarator, 'name'), declarator);
  }
  return bindings;
}

export function encloses(outer: Node, inner: Node): boolean {
  return outer.tree === inner.tree && outer.startIndex <= inner.startIndex && inner.endIndex <= outer.endIndex;
}

/** What a function returns, in order, without the returns of the functions inside it. */
export function returnedBy(fn: Node | undefined): Node[] {
  const body = field(fn, 'body');
  if (body?.type !== 'statement_block') return body ? [body] : [];
  const within = (node: Node): Node[] => {
    if (node.type === 'return_statement') return children(node);
    return /_(statement|block|clause|body|case|default)$/.test(node.type) ? children(node).flatMap(within) : [];
  };
  return within(body);
}

/** The right-hand sides of `target = …` below a node. */
export function assignedTo(target: string, within: Node): Node[] {
  return within
    .descendantsOfType('assignment_expression')
    .flatMap((assignment) => (field(assignment, 'left')?.text === target ? (field(assignment, 'right') ?? []) : []));
}
