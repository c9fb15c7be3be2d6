// The small language that JavaScript and Python are both reduced to: what decides which call happens, and no more.

export interface Place {
  file: string;
  line: number;
}

/** An argument, a list's item or an object's entry. A key on an argument is a Python keyword. */
export interface Item {
  value: Code;
  key?: Code;
  spread?: 'items' | 'entries';
}

export type Pattern = (
  | { kind: 'name'; name: string }
  | { kind: 'member'; object: Code; key: Code }
  | { kind: 'fields'; fields: { key: Code; pattern: Pattern }[]; rest?: Pattern }
  | { kind: 'items'; items: Pattern[] }
) & { fallback?: Code; type?: Code; gathers?: 'items' | 'entries' };

export interface FunctionCode {
  kind: 'function';
  name: string;
  /** The class or object that it is a member of. */
  owner?: string;
  params: Pattern[];
  body: Code;
  /** How it gets the object it is called on: as `this`, as its first argument, that object's class, or not at all. */
  receives: 'this' | 'first' | 'class' | 'nothing';
  isGetter?: boolean;
  /** A decorator hands it to a framework, which calls it. */
  isRouted?: boolean;
  at: Place;
  endLine: number;
}

export interface ClassCode {
  kind: 'class';
  name: string;
  bases: Code[];
  /** Declares the methods and the static members. */
  members: Code[];
  /** Runs for each instance, before the constructor. */
  fields?: FunctionCode;
}

export interface CallCode {
  kind: 'call';
  callee: Code;
  args: Item[];
  /** The callee as it is written. */
  label: string;
  /** The names in the callee and in its first argument, which often tell the table. */
  names: string[];
  at: Place;
}

export type Code =
  | FunctionCode
  | ClassCode
  | CallCode
  | { kind: 'name'; name: string }
  | { kind: 'text'; text: string; at?: Place }
  | { kind: 'constant'; truthy?: boolean; number?: number }
  | { kind: 'concat' | 'group'; parts: Code[] }
  | { kind: 'member'; object: Code; key: Code }
  | { kind: 'object' | 'list'; items: Item[] }
  | { kind: 'import'; specifier: Code }
  | { kind: 'typed'; type: Code }
  | { kind: 'decorate'; decorator: Code; subject: Code; at: Place }
  | { kind: 'assign'; target: Pattern; value: Code; declares?: 'block' | 'function' | 'type'; lazy?: boolean }
  | { kind: 'export'; name: string; value: Code }
  | { kind: 'branch'; test: Code; yes: Code; no: Code }
  | { kind: 'and' | 'or' | 'equals'; left: Code; right: Code }
  | { kind: 'not'; value: Code }
  | { kind: 'block'; body: Code[]; scoped?: boolean }
  | { kind: 'leave'; from: 'function' | 'loop'; value?: Code }
  | { kind: 'each'; target: Pattern; of: Code; body: Code }
  | { kind: 'collect'; into: 'list' | 'object'; loop: Code }
  | { kind: 'yield'; value: Code }
  | { kind: 'loop'; test: Code; body: Code }
  | { kind: 'try'; body: Code; rescue: Code[]; after: Code };

/** A place where a name is used, other than to import or export it. */
export interface Use {
  name: string;
  /** The name stands after a dot, and this stands before it. */
  on?: Code;
  within: FunctionCode[];
}

export interface Program {
  file: string;
  language: 'javascript' | 'python';
  body: Code[];
  functions: FunctionCode[];
  uses: Use[];
  /** Variables and properties that are assigned after their first value, so that value settles no condition. */
  reassigned: Set<string>;
  /** The first line that did not parse. */
  brokenAt?: number;
}

export const NOTHING: Code = { kind: 'constant' };
export const name = (text: string): Code & Pattern => ({ kind: 'name', name: text });
export const text = (value: string, at?: Place): Code => ({ kind: 'text', text: value, at });
export const member = (object: Code, key: string): Code & Pattern => ({ kind: 'member', object, key: text(key) });
export const block = (body: Code[], scoped = false): Code => ({ kind: 'block', body, scoped });
export const returning = (value: Code): Code => ({ kind: 'leave', from: 'function', value });
export const declare = (target: Pattern, value: Code, lazy = false): Code => ({
  kind: 'assign',
  target,
  value,
  declares: 'block',
  lazy,
});
