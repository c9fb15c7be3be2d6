import { as, attributesOf, derives, listOf, titleOf, type Value } from './program/values.ts';

export const isEnum = (value: Value): boolean => as('class', value) !== undefined && derives(value, /(Enum|Choices)$/);

/** The members of an enum class, by name. */
export function membersOf(value: Value): Map<string, Value> {
  const members = [...attributesOf(value)].filter(
    ([name, member]) => !name.startsWith('_') && !as('function', member.value),
  );
  return new Map(
    members.map(([name, member]) => [name, titleOf(member.value) === 'auto' ? name.toLowerCase() : member.value]),
  );
}

/** The stored values of Django's `choices`, if every one is known. */
export function choicesOf(choices: Value): string[] | undefined {
  const owner = as('outside', choices)?.on ?? choices;
  const pairs = isEnum(owner)
    ? [...membersOf(owner).values()]
    : choices instanceof Map
      ? [...choices]
      : listOf(choices);
  const values = pairs.flatMap((pair) => {
    const [key, label] = Array.isArray(pair) ? pair : [pair];
    return Array.isArray(label) ? label.map((inner) => listOf(inner)[0]) : [Array.isArray(key) ? key[0] : key];
  });
  const isKnown = values.length > 0 && values.every((value) => /^(string|number|boolean)$/.test(typeof value));
  return isKnown ? values.map(String) : undefined;
}
