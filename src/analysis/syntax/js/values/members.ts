import { children, field, type Node } from '../../nodes.ts';
import { CLASSES, calledName, nameText } from '../nodes.ts';
import { ifKnown, imported, isUnset } from './follow.ts';
import { assignedTo, parametersOf } from './scope.ts';
import type { Value } from './value.ts';

export function memberOf(owner: Value, key: string): Value | undefined {
  const from = owner.known.imported?.from;
  if (from) return owner.as({ imported: { from, name: key } });
  if (owner.known.items || owner.type === 'array') return /^\d+$/.test(key) ? owner.items()[Number(key)] : undefined;
  if (owner.type === 'program') return exportOf(owner, key);
  if (CLASSES.includes(owner.type)) return classMember(owner, key);
  if (owner.type === 'new_expression' && CLASSES.includes(owner.callee.result().type)) {
    return classMember(owner.callee.result(), key, owner);
  }
  // An ES module sees the whole of `module.exports` as the default.
  return owner.entries().get(key) ?? (key === 'default' && owner.type !== 'object' ? owner : undefined);
}

export function entriesOf(owner: Value): Map<string, Value> {
  const { node, program, file = '' } = owner;
  if (owner.type === 'program') {
    const { exports = new Map(), stars = [] } = program.moduleOf(file) ?? {};
    const passedOn = stars.flatMap((star) => [...program.module(program.resolve(star, file)).entries()]);
    const own = [...exports.keys()].map((name): [string, Value] => [name, owner.get(name)]);
    return new Map([...passedOn.filter(([name]) => name !== 'default'), ...own]);
  }
  if (owner.isCall && calledName(node) === 'assign') return new Map(owner.args.flatMap((part) => [...part.entries()]));
  if (owner.type === 'enum_declaration') {
    const entry = (member: Node): [string, Value] => {
      const name = nameText(field(member, 'name') ?? member);
      return [name, ifKnown(owner.at(field(member, 'value'))) ?? owner.at(member).as({ text: name })];
    };
    return new Map(children(field(node, 'body')).map(entry));
  }
  return new Map(owner.type === 'object' ? children(node).flatMap((entry) => objectEntries(owner.at(entry))) : []);
}

function objectEntries(entry: Value): [string, Value][] {
  const { node } = entry;
  if (!node) return [];
  if (node.type === 'spread_element') {
    const branches = entry.at(children(node)[0]).items();
    return branches.flatMap((branch) => [...branch.entries()]);
  }
  const key = field(node, 'key') ?? field(node, 'name') ?? node;
  const name = key.type === 'computed_property_name' ? entry.at(children(key)[0]).text() : nameText(key);
  return [[name ?? key.text, node.type === 'pair' ? entry.field('value') : entry]];
}

function exportOf(module: Value, name: string): Value | undefined {
  const { program, file = '' } = module;
  const { exports, stars = [], commonJs } = program.moduleOf(file) ?? {};
  const own = exports?.get(name);
  if (own) return own.from ? imported(module, own.from) : program.value(own.node);
  if (name === 'default') return module;
  for (const star of stars) {
    const found = program.module(program.resolve(star, file)).get(name);
    if (found.node) return found;
  }
  return ifKnown(program.value(commonJs).get(name));
}

export function superclassOf(type: Value): Value {
  const heritage = children(type.node).find((part) => part.type === 'class_heritage');
  return type.at(field(children(heritage)[0], 'value'));
}

/** Static members and those of an instance are not told apart. A member with no known value is its declaration. */
function classMember(type: Value, key: string, instance?: Value): Value | undefined {
  const { node, program } = type;
  const members = children(field(node, 'body'));
  const named = (name: string): Node | undefined => members.find((member) => field(member, 'name')?.text === name);
  const [declared, setUp] = [named(key), named('constructor')];
  if (!node) return undefined;
  if (declared?.type === 'method_definition') {
    const isGetter = declared.children.some((token) => token.type === 'get');
    return isGetter ? type.at(declared).call() : type.at(declared);
  }
  const written = field(declared, 'value');
  if (!isUnset(written)) return type.at(written);
  const parameter = parametersOf(setUp).find((one) => field(one, 'pattern')?.text === key);
  const assigned = ['this', field(node, 'name')?.text].flatMap((owner) => assignedTo(`${owner}.${key}`, node));
  const given = assigned.find((value) => !isUnset(value)) ?? field(parameter, 'pattern');
  const frame = instance && setUp ? { scope: setUp, args: instance.args, outer: type.frame } : type.frame;
  if (given) return program.value(given, frame);
  return ifKnown(superclassOf(type).get(key)) ?? ifKnown(type.at(declared));
}
