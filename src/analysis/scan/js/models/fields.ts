import type { Value } from '../../../syntax/js/values/value.ts';
import { ancestor, field } from '../../../syntax/nodes.ts';

/** The values of a list, an enum or an object of constants. Undefined unless all are known. */
export function enumValues(value: Value): string[] | undefined {
  const entries = [...value.entries().values()];
  const texts = (entries.length > 0 ? entries : value.items())
    .filter(({ type }) => type !== 'null')
    .map((item) => item.text());
  return texts.length > 0 && texts.every((text) => text !== undefined) ? texts : undefined;
}

/** The variable that a value is given to. */
export function variableName({ node }: Value): string | undefined {
  const holder = node && ancestor(node, 'variable_declarator', 'pair', 'statement_block', 'arrow_function');
  return (field(holder, 'name') ?? field(holder, 'key'))?.text;
}

/** The last name in `User`, `db.User` or `() => User`. */
export function lastName(value: Value): string {
  const { node } = value.isFunction ? value.call() : value;
  return value.text() ?? /[\w$]+$/.exec(node?.text ?? '')?.[0] ?? '';
}

export function uncapitalised(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}
