import { ancestor, field, type Node } from '../../nodes.ts';
import { type Import, requiredSpecifier } from '../module.ts';
import { CLASSES } from '../nodes.ts';
import { assignedTo, type Binding } from './scope.ts';
import type { Value } from './value.ts';

/** Library functions that give their argument back. */
const TRANSPARENT = /^(freeze|seal|markRaw|readonly|useMemo|define(Nuxt)?Config)$/;

/** One step towards a value's definition. Undefined where there is none to take. */
export function resolveOnce(value: Value): Value | undefined {
  const { node } = value;
  switch (node?.type) {
    case 'identifier':
    case 'type_identifier':
    case 'shorthand_property_identifier':
    case 'shorthand_property_identifier_pattern':
      return variable(value);
    case 'member_expression':
      return ifKnown(value.field('object').get(field(node, 'property')?.text ?? ''));
    case 'subscript_expression':
      return ifKnown(value.field('object').get(value.field('index').text() ?? ''));
    case 'assignment_expression':
      return value.field('right');
    case 'this':
      return ifKnown(value.at(ancestor(node, ...CLASSES, 'object')));
    case 'call_expression': {
      const specifier = requiredSpecifier(node);
      return specifier === undefined ? undefined : imported(value, { specifier, name: '*', node });
    }
    default:
      return undefined;
  }
}

/** What a call gives, if it calls a function of the project. */
export function returnOnce(call: Value): Value | undefined {
  const callee = call.callee.result();
  if (callee.isFunction) return ifKnown(callee.call(call.args, call));
  const name = call.calleeName;
  if (TRANSPARENT.test(name)) return call.arg(0).call();
  if (name === 'bind') return call.receiver;
  const isLoading = name === 'then' && requiredSpecifier(call.receiver.node) !== undefined;
  return isLoading ? call.arg(0).call([call.receiver]) : undefined;
}

export function imported(user: Value, { specifier, name, node }: Import): Value {
  const { program } = user;
  const file = program.resolve(specifier, program.sources.fileOf(node));
  if (file === undefined) return program.value(node).as({ imported: { from: specifier, name } });
  const module = program.module(file);
  // A component or another file that is not a script.
  if (!module.node) return program.value(node).as({ imported: { from: file, name } });
  if (name !== '*') return module.get(name);
  return ifKnown(program.value(program.moduleOf(file)?.commonJs)) ?? module;
}

export function ifKnown(value: Value): Value | undefined {
  return value.node && value;
}

/** Of a variable or member that gets its real value later. */
export function isUnset(initial: Node | undefined): boolean {
  return !initial || initial.type === 'null' || initial.type === 'undefined';
}

function variable(value: Value): Value | undefined {
  const { node, program, file } = value;
  if (!node || file === undefined) return undefined;
  const binding = program.bindingOf(node);
  if (binding) return bound(value, binding);
  const declared = program.moduleOf(file)?.imports.get(node.text);
  if (declared) return ifKnown(imported(value, declared));
  return node.text === 'exports' ? program.module(file) : undefined;
}

function bound(use: Value, { name, declaration, scope, keys, position }: Binding): Value | undefined {
  const picked = (whole: Value | undefined): Value | undefined =>
    whole && ifKnown(keys.reduce((part, key) => (key === '...' ? part : part.get(key)), whole));
  const atDeclaration = name.id === use.node?.id ? undefined : use.at(name);
  if (position !== undefined) {
    let { frame } = use;
    while (frame && frame.scope.id !== scope.id) frame = frame.outer;
    const fallback = name.parent?.type === 'object_assignment_pattern' ? field(name.parent, 'right') : undefined;
    const given = picked(frame?.args[position] ?? use.at(field(declaration, 'value')));
    return given ?? ifKnown(use.at(fallback)) ?? atDeclaration;
  }
  if (declaration.type !== 'variable_declarator') return use.at(declaration);
  const written = field(declaration, 'value');
  return picked(use.at(isUnset(written) ? assignedTo(name.text, scope)[0] : written)) ?? atDeclaration;
}
