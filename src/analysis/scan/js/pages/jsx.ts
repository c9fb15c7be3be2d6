import type { Value } from '../../../syntax/js/values/value.ts';
import { children, field, type Node } from '../../../syntax/nodes.ts';

export const ELEMENTS = ['jsx_element', 'jsx_self_closing_element'];

const openingTag = ({ node }: Value): Node | undefined => field(node, 'open_tag') ?? node;

export function tagOf(element: Value): Value {
  return element.at(ELEMENTS.includes(element.type) ? field(openingTag(element), 'name') : undefined);
}

export function tagName(element: Value): string {
  return tagOf(element).code;
}

/** An attribute with no value is its own node. */
export function attributesOf(element: Value): Map<string, Value> {
  const entries = children(openingTag(element)).flatMap((attribute): [string, Value][] => {
    const [name, value] = children(attribute);
    if (attribute.type === 'jsx_attribute' && name) return [[name.text, element.at(value ?? attribute)]];
    return name?.type === 'spread_element' ? [...element.at(children(name)[0]).entries()] : [];
  });
  return new Map(entries);
}

/** The elements inside an element, through lists and conditions. */
export function contentOf(element: Value): Value[] {
  const inside = element.type === 'jsx_element' ? children(element.node) : [];
  const content = inside.filter(({ type }) => ELEMENTS.includes(type) || type === 'jsx_expression');
  return content.flatMap((child) => element.at(child).items()).map((child) => child.result());
}
