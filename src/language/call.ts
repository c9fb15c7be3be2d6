// The two uses of a call: it is made, or it is printed as code that makes it.
import type * as Steps from '../runtime/steps/index.ts';
import { type Data, spell } from '../runtime/values.ts';
import type { World } from '../runtime/world.ts';
import { literal, textCode } from './code.ts';
import type { Text } from './text.ts';
import type { Call } from './verb.ts';

interface Reading<T> {
  text(text: Text): T;
  call(call: Call): T;
  fields(fields: [string, T][]): T;
  plain(value: unknown): T;
}

function readArgument<T>(value: unknown, reading: Reading<T>): T {
  if (Array.isArray(value)) return reading.text(value);
  if (typeof value !== 'object' || value === null) return reading.plain(value);
  if ('args' in value) return reading.call(value as Call);
  const given = Object.entries(value).filter(([, field]) => field !== undefined);
  return reading.fields(given.map(([key, field]) => [key, readArgument(field, reading)]));
}

function fill(text: Text, data: Data): string {
  const value = ({ token, spelling }: Exclude<Text[number], string>): string =>
    spelling ? spell[spelling](data[token] as string) : (data[token] as string);
  return text.map((part) => (typeof part === 'string' ? part : value(part))).join('');
}

/** `steps` is handed in, so that what only reads steps does not load the runtime. */
export async function makeCall(
  { name, args }: Call,
  steps: typeof Steps,
  world: World,
  data = world.data,
): Promise<void> {
  const reading: Reading<unknown> = {
    text: (text) => fill(text, data),
    call: (inner) => () => makeCall(inner, steps, world, data),
    fields: Object.fromEntries,
    plain: (value) => value,
  };
  await Reflect.apply(steps[name], undefined, [world, ...args.map((argument) => readArgument(argument, reading))]);
}

export function callCode({ name, args }: Call): string {
  const reading: Reading<string> = {
    text: textCode,
    call: (inner) => `() => ${callCode(inner)}`,
    fields: (fields) => `{ ${fields.map(([key, code]) => `${key}: ${code}`).join(', ')} }`,
    plain: (value) => (typeof value === 'string' ? literal(value) : String(value)),
  };
  return `${name}(${['world', ...args.map((argument) => readArgument(argument, reading))].join(', ')})`;
}

/** The steps of the runtime and the tokens that a call needs. */
export function needsOf({ name, args }: Call): ({ step: string } | Exclude<Text[number], string>)[] {
  const reading: Reading<ReturnType<typeof needsOf>> = {
    text: (text) => text.filter((part) => typeof part !== 'string'),
    call: needsOf,
    fields: (fields) => fields.flatMap(([, needs]) => needs),
    plain: () => [],
  };
  return [{ step: name }, ...args.flatMap((argument) => readArgument(argument, reading))];
}
