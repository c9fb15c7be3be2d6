import { children, field } from '../../nodes.ts';
import type { Value } from './value.ts';

const NOTHING = new Set(['', 'null', 'undefined', 'false']);

export function itemsOf(written: Value): Value[] {
  const list = written.result();
  if (list.known.items) return list.known.items;
  if (NOTHING.has(list.type)) return [];
  if (list.type === 'array') {
    return children(list.node).flatMap((element) =>
      element.type === 'spread_element' ? list.at(children(element)[0]).items() : list.at(element),
    );
  }
  if (list.type === 'ternary_expression')
    return [...list.field('consequence').items(), ...list.field('alternative').items()];
  const operator = list.type === 'binary_expression' ? field(list.node, 'operator')?.text : undefined;
  if (operator === '&&') return list.field('right').items();
  return (list.isCall ? computed(list) : undefined) ?? [written];
}

/** What the methods of Array and Object give. A filter is taken to keep everything. */
function computed(call: Value): Value[] | undefined {
  const name = call.calleeName;
  if (call.receiver.node?.text === 'Object') {
    const entries = [...call.arg(0).entries()];
    if (entries.length === 0) return undefined;
    if (name === 'keys') return entries.map(([key]) => call.as({ text: key }));
    if (name === 'values') return entries.map(([, value]) => value);
    if (name === 'entries') return entries.map(([key, value]) => call.as({ items: [call.as({ text: key }), value] }));
    return undefined;
  }
  switch (name) {
    case 'filter':
    case 'slice':
    case 'sort':
      return call.receiver.items();
    case 'flat':
      return call.receiver.items().flatMap((item) => item.items());
    case 'concat':
      return [call.receiver, ...call.args].flatMap((part) => part.items());
    case 'map':
    case 'flatMap':
      return call.receiver.items().flatMap((item) => call.arg(0).call([item]).items());
    default:
      return undefined;
  }
}
