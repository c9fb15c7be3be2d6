import type { Node } from 'web-tree-sitter';
import { type Code, type FunctionCode, type Item, NOTHING, type Place, type Program } from './code.ts';

export type Rules = Record<string, (node: Node, lowering: Lowering) => Code>;

const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

export const parts = (node: Node | null | undefined): Node[] =>
  (node?.namedChildren ?? []).filter((child): child is Node => !!child && !child.type.endsWith('comment'));
export const field = (node: Node | null | undefined, key: string): Node | undefined =>
  node?.childForFieldName(key) ?? undefined;
export const hasToken = (node: Node, token: string): boolean => node.children.some((child) => child?.type === token);
const wordsOf = (source: string): string[] => source.match(WORD) ?? [];

/** A callee on one line, without the arguments of the calls in it. */
function labelOf(source: string): string {
  let label = source.slice(0, 2000).replace(/\s+/g, '');
  for (let before = ''; before !== label; ) {
    before = label;
    label = label.replace(/\([^()]*\)/g, '\0');
  }
  return label.replaceAll('\0', '(…)').slice(-100);
}

/** One file on its way from a syntax tree to a `Program`. */
export class Lowering {
  readonly program: Program;
  private readonly rules: Rules;
  private readonly seen = new Set<string>();
  private readonly within: FunctionCode[] = [];

  constructor(file: string, language: Program['language'], rules: Rules) {
    this.program = { file, language, body: [], functions: [], uses: [], reassigned: new Set() };
    this.rules = rules;
  }

  /** Syntax without a rule still has its parts run, so no call is lost. */
  code(node: Node | null | undefined): Code {
    if (!node) return NOTHING;
    return this.rules[node.type]?.(node, this) ?? { kind: 'group', parts: this.all(parts(node)) };
  }

  all(nodes: Node[]): Code[] {
    return nodes.map((node) => this.code(node));
  }

  at(node: Node): Place {
    return { file: this.program.file, line: node.startPosition.row + 1 };
  }

  use(name: string, on?: Code): void {
    this.program.uses.push({ name, on, within: [...this.within] });
  }

  /** Python declares by assigning, so only a second assignment, or one that must be, makes a name changeable. */
  assigned(name: string, isChange: boolean): void {
    if (isChange || this.seen.has(name)) this.program.reassigned.add(name);
    this.seen.add(name);
  }

  /** To list a name among the exports is not to use it. */
  exporting(lower: () => Code): Code {
    const before = this.program.uses.length;
    const code = lower();
    const fresh = this.program.uses.splice(before);
    this.program.uses.push(...fresh.filter(({ within }) => within.length > this.within.length));
    return code;
  }

  finish(root: Node, body: Code[]): Program {
    let broken = root.hasError ? root : undefined;
    for (let next = broken; next; next = parts(next).find(({ hasError }) => hasError)) broken = next;
    return { ...this.program, body, brokenAt: broken && this.at(broken).line };
  }

  function(node: Node, head: Partial<FunctionCode>, inside: () => Pick<FunctionCode, 'params' | 'body'>): FunctionCode {
    const place = { at: this.at(node), endLine: node.endPosition.row + 1 };
    const code: FunctionCode = {
      kind: 'function',
      name: '',
      params: [],
      body: NOTHING,
      receives: 'nothing',
      ...place,
      ...head,
    };
    this.program.functions.push(code);
    this.within.push(code);
    Object.assign(code, inside());
    this.within.pop();
    return code;
  }

  call(node: Node, callee: Node | undefined, args: Item[], firstArgument?: Node): Code {
    const source = callee?.text ?? '';
    const label = labelOf(source);
    const subject = /^[\w.'"`\s]+/.exec(firstArgument?.text ?? '')?.[0] ?? '';
    const names = [...wordsOf(source.replace(/\{.*\}/gs, '')), ...wordsOf(subject)];
    return { kind: 'call', callee: this.code(callee), args, label, names, at: this.at(node) };
  }
}

/** Gives a function, or the methods of an object, the name that they are stored under. */
export function named(code: Code, name: string): Code {
  if (code.kind === 'function' || code.kind === 'class') code.name ||= name;
  if (code.kind === 'object') for (const { value } of code.items) if (value.kind === 'function') value.owner ??= name;
  if (code.kind === 'call')
    for (const { value, key } of code.args) if (!key && value.kind === 'function') value.name ||= name;
  return code;
}

export const ROUTING_DECORATOR =
  /^@(?:[\w.]+\.)?(get|post|put|patch|delete|route|api_view|action|task|mutation|receiver)\b/i;

export const unescaped = (source: string): string =>
  source.replace(/\\(.)/gs, (_, one) => ('nrt'.includes(one) ? '\n' : one));

export function branchOf(node: Node, to: Lowering): Code {
  const [test, yes, no] = ['condition', 'consequence', 'alternative'].map((key) => to.code(field(node, key)));
  return { kind: 'branch', test: test ?? NOTHING, yes: yes ?? NOTHING, no: no ?? NOTHING };
}

export function comparison(operator: string, left: Code, right: Code): Code {
  if (/^===?$/.test(operator)) return { kind: 'equals', left, right };
  if (/^!==?$/.test(operator)) return { kind: 'not', value: { kind: 'equals', left, right } };
  return { kind: 'group', parts: [left, right] };
}
