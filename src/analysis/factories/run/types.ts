// A declared type stands in for a value that cannot be traced.
import { children, field, type Node } from '../../syntax/nodes.ts';
import { instanceOf } from './calls.ts';
import { lookUp, objectOf } from './evaluate.ts';
import { memberOf } from './members.ts';
import type { Scope } from './scope.ts';
import { BLANK, type Value, type Work } from './values.ts';

const TRANSPARENT = /^(Promise|Awaited|Readonly|Required|Partial|Pick|Omit|NonNullable|InstanceType)$/;
const PYTHON_CLASS = /^['"]?(?:(?:Optional|Annotated)\[)?([\w.]+)\s*(?:['"\],|]|$)/;

function instanceNamed(path: string, scope: Scope): Value {
  const [first = '', ...rest] = path.split('.');
  const type = rest.reduce((holder, key) => memberOf(scope.machine, holder, key), lookUp(first, scope));
  return instanceOf(scope.machine, type);
}

/** Makes a value of the type, where that names a class or lists its fields. */
export function typeOf(node: Node | undefined, scope: Scope): Work | undefined {
  switch (node?.type) {
    case 'type': {
      const path = PYTHON_CLASS.exec(node.text)?.[1];
      return path ? () => instanceNamed(path, scope) : undefined;
    }
    case 'type_annotation':
    case 'union_type':
    case 'parenthesized_type':
      return typeOf(children(node)[0], scope);
    case 'type_identifier':
    case 'nested_type_identifier':
      return () => instanceNamed(node.text, scope);
    case 'generic_type': {
      const base = field(node, 'name');
      return typeOf(TRANSPARENT.test(base?.text ?? '') ? children(field(node, 'type_arguments'))[0] : base, scope);
    }
    case 'object_type':
    case 'interface_body': {
      const typeIn = (entry: Node): Work | undefined => typeOf(field(entry, 'type'), scope);
      return () => objectOf(children(node).filter(typeIn), scope, (entry) => typeIn(entry)?.() ?? BLANK);
    }
    default:
      return undefined;
  }
}

/** The value, or one of the declaration's type if that says more. */
export function typed(declaration: Node, value: Value, scope: Scope): Value {
  const isVague = value.kind === 'constant' || (value.kind === 'opaque' && value.origin === 'unknown');
  const made = isVague ? typeOf(field(declaration, 'type'), scope)?.() : undefined;
  return made?.kind === 'object' || (made?.kind === 'opaque' && made.origin === 'package') ? made : value;
}
