// What a JavaScript or Python file shows without being run: its functions, its calls and the names that it changes.
import { memo } from '../../project/once.ts';
import { CLASSES, calleeOf, FUNCTIONS, nameText, unwrap } from '../syntax/js/nodes.ts';
import { children, decoratorNodes, field, hasToken, lineOf, type Node } from '../syntax/nodes.ts';
import type { Place } from '../syntax/sources.ts';

export interface FunctionCode {
  node: Node;
  name: string;
  /** The class or object that it is a member of. */
  owner?: string;
  /** How it gets the object it is called on: as `this`, as its first argument, that object's class, or not at all. */
  receives: 'this' | 'first' | 'class' | 'nothing';
  isGetter?: boolean;
  /** A decorator hands it to a framework, which calls it. */
  isRouted?: boolean;
  at: Place;
}

export interface CallCode {
  /** The callee as it is written. */
  label: string;
  /** The names in the callee and in its first argument, which often tell the table. */
  names: string[];
  /** What a method is called on. */
  receiver?: Node;
  at: Place;
}

/** A call that the source does not show: the language, a framework or the SDK makes it. */
export const siteOf = (label: string, at: Place): CallCode => ({ label, names: [], at });

export const FUNCTION_TYPES = [...FUNCTIONS, 'function_definition', 'lambda'];
const ASSIGNMENTS = [
  'assignment',
  'assignment_expression',
  'augmented_assignment',
  'augmented_assignment_expression',
  'named_expression',
];
const STORES = [...ASSIGNMENTS, 'variable_declarator', 'keyword_argument', 'public_field_definition'];
const RECEIVES: Record<string, FunctionCode['receives']> = { '@staticmethod': 'nothing', '@classmethod': 'class' };
const ROUTING = /^@(?:[\w.]+\.)?(get|post|put|patch|delete|route|api_view|action|task|mutation|receiver)\b/i;

export class Outline {
  readonly isPython: boolean;
  /** Variables and properties that are assigned after their first value, so that value settles no condition. */
  readonly reassigned = new Set<string>();
  readonly #functions = new Map<number, FunctionCode>();
  readonly #calls = new Map<number, CallCode>();

  constructor(
    readonly file: string,
    readonly root: Node,
  ) {
    this.isPython = file.endsWith('.py');
    const seen = new Set<string>();
    for (const node of root.descendantsOfType([...ASSIGNMENTS, 'update_expression'])) {
      const target = targetOf(node);
      // Python declares by assigning, so there only a second assignment is a change.
      const mayDeclare = /^(assignment|named_expression)$/.test(node.type) && target.type === 'identifier';
      if (!mayDeclare || seen.has(lastName(target))) this.reassigned.add(lastName(target));
      seen.add(lastName(target));
    }
  }

  placeOf(node: Node): Place {
    return { file: this.file, line: lineOf(node) };
  }

  readonly functionsNamed = memo((name: string): FunctionCode[] => {
    // The keyword `lambda` has the type of a lambda.
    const nodes = this.root.descendantsOfType(FUNCTION_TYPES).filter(({ isNamed }) => isNamed);
    return nodes.map((node) => this.functionAt(node)).filter((code) => code.name === name);
  });

  functionAt(node: Node): FunctionCode {
    const code = this.#functions.get(node.id) ?? describeFunction(node, this.placeOf(node), this.isPython);
    this.#functions.set(node.id, code);
    return code;
  }

  callAt(node: Node): CallCode {
    const code = this.#calls.get(node.id) ?? describeCall(node, this.placeOf(node));
    this.#calls.set(node.id, code);
    return code;
  }
}

const targetOf = (node: Node): Node =>
  field(node, 'left') ?? field(node, 'name') ?? field(node, 'key') ?? field(node, 'argument') ?? node;
const lastName = (target: Node): string => nameText(field(target, 'property') ?? field(target, 'attribute') ?? target);

/** The node above, through brackets, `await` and type assertions. */
function holderOf({ parent }: Node): Node | undefined {
  return parent && (parent.type === 'await' || unwrap(parent) !== parent) ? holderOf(parent) : (parent ?? undefined);
}

/** The name of the variable, property or keyword that is given this value. */
export function storedAs(node: Node): string | undefined {
  const holder = holderOf(node);
  if (!holder || !(STORES.includes(holder.type) || holder.parent?.type === 'object')) return undefined;
  return /^(object|array)_pattern$|^(computed|spread)/.test(targetOf(holder).type)
    ? undefined
    : lastName(targetOf(holder));
}

function ownerOf(node: Node): string | undefined {
  const isMember = node.type.endsWith('_definition') && node.parent?.type !== 'decorated_definition';
  const body = (isMember ? node : holderOf(node))?.parent;
  if (body?.type === 'object' || body?.type === 'dictionary') return storedAs(body);
  const isInClass = [...CLASSES, 'class_definition'].includes(body?.parent?.type ?? '');
  return isInClass ? (field(body?.parent, 'name')?.text ?? '') : undefined;
}

function describeFunction(node: Node, at: Place, isPython: boolean): FunctionCode {
  const holder = holderOf(node);
  // In `const save = logged(() => …)`, the function is known as `save`.
  const stored = /^argument(s|_list)$/.test(holder?.type ?? '') ? (holder?.parent ?? node) : node;
  const decorators = decoratorNodes(node).map(({ text }) => text);
  const usual = isPython ? 'first' : node.type === 'arrow_function' ? 'nothing' : 'this';
  return {
    node,
    name: field(node, 'name')?.text ?? storedAs(stored) ?? '',
    owner: ownerOf(node),
    receives: decorators.map((one) => RECEIVES[one]).find(Boolean) ?? usual,
    isGetter: isPython ? decorators.some((one) => /^@[\w.]*property$/.test(one)) : hasToken(node, 'get'),
    isRouted: decorators.some((one) => ROUTING.test(one)),
    at,
  };
}

/** A tagged template and a lone generator are their call's only argument. */
export function givenTo(call: Node): Node[] {
  const holder = field(call, 'arguments');
  return !holder || /^argument(s|_list)$/.test(holder.type) ? children(holder) : [holder];
}

/** `a` for `a.b` and `a[b]`. */
export const objectIn = (node: Node | undefined): Node | undefined =>
  field(node, node?.type === 'subscript' ? 'value' : 'object');

function describeCall(node: Node, at: Place): CallCode {
  const callee = field(node, 'function') ?? field(node, 'constructor');
  // The grammar reads `await f<T>()` as a call of `await f`.
  const source = (callee?.type === 'await_expression' ? children(callee)[0] : callee)?.text ?? '';
  const subject = /^[\w.'"`\s]+/.exec(givenTo(node)[0]?.text ?? '')?.[0] ?? '';
  const names = `${source.replace(/\{.*\}/gs, '')} ${subject}`.match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];
  return { label: labelOf(source), names, receiver: objectIn(calleeOf(node)), at };
}

/** A callee on one line, without the arguments of the calls in it. */
function labelOf(source: string): string {
  let label = source.slice(0, 2000).replace(/\s+/g, '');
  for (let before = ''; before !== label; ) {
    before = label;
    label = label.replace(/\([^()]*\)/g, '\0');
  }
  return label.replaceAll('\0', '(…)').slice(-100);
}
