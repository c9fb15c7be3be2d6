import type * as Steps from '../runtime/steps/index.ts';
import type { World } from '../runtime/world.ts';
import type { Cursor } from './cursor.ts';
import type { Text } from './text.ts';

/** A call of one of the runtime's steps, as data. `test` makes it, and `export` prints it. */
export interface Call {
  name: keyof typeof Steps;
  args: unknown[];
}

/** An argument as a step gives it: a text may still hold tokens, and a function is another call. */
type Written<T> = T extends string
  ? T | Text
  : T extends () => unknown
    ? Call
    : T extends object
      ? { [Key in keyof T]: Written<T[Key]> }
      : T;

type Arguments<F> = F extends (world: World, ...rest: infer Rest) => unknown
  ? { [Index in keyof Rest]: Written<Rest[Index]> }
  : never;

export const call = <Name extends Call['name']>(name: Name, ...args: Arguments<(typeof Steps)[Name]>): Call => ({
  name,
  args: args.filter((argument) => argument !== undefined),
});

/** It stands in the manual and in the writers' brief, and a test plays it in a browser. */
export interface Example {
  step: string;
  note?: string;
  /** Other words that people use for it, by which it is offered as the nearest form. */
  hints?: string;
  /** A page on which it holds. For an action, the page calls `done()` once the action has had its effect.
   * Where one page cannot show it, as for people and mail, tests/language/forms.e2e.test.ts plays it on an app. */
  page?: string;
  /** For an assertion, a page on which it fails. */
  wrongPage?: string;
  /** A step that is played before it. */
  after?: string;
}

/** It `acts` on the page, `moves` the browser, or `checks`. */
export type Role = 'acts' | 'moves' | 'checks';

export interface Verb<Operands> {
  /** The word that its steps begin with. Several verbs may share one. */
  word: string;
  role: Role;
  /** Reads what follows the word. */
  read(cursor: Cursor): Operands;
  call(operands: Operands): Call;
  examples: Example[];
}

export const verb = <const Operands extends { verb: string }>(definition: Verb<Operands>): Verb<Operands> => definition;
