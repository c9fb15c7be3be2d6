import { posix } from 'node:path';
import { memo } from '../../../project/once.ts';
import { escapeRegExp } from '../../../project/text.ts';
import { field, type Node } from '../../syntax/nodes.ts';
import { languageOf } from '../../syntax/parser.ts';
import type { Sources } from '../../syntax/sources.ts';
import { isTestFile } from '../file-kinds.ts';
import { below, type Call, functionName, ownerName, wordsIn } from './syntax.ts';

export interface Definition {
  kind: 'function' | 'owner' | 'variable';
  name: string;
  file: string;
  node: Node;
}

const VARIABLE =
  /^(assignment|assignment_expression|short_var_declaration|var_spec|const_spec|const_item|const_element|variable_declarator|let_declaration)$/;
const NOT_THE_APPS = /(^|\/)(vendor|deps|target|_build)\//;
const SELF = /^(\$?this|self|static|Self|__MODULE__)?(\.|->|::)?$/;

const plain = (word: string): string => word.toLowerCase().replace(/_|impl$/g, '');

function definitionAt(file: string, node: Node): Definition | undefined {
  const [asFunction, asOwner] = [functionName(node), ownerName(node)];
  if (asFunction) return { kind: 'function', name: asFunction, file, node };
  if (asOwner) return { kind: 'owner', name: asOwner, file, node };
  const isVariable =
    VARIABLE.test(node.type) || (node.type === 'binary_operator' && field(node, 'operator')?.text === '=');
  const value = isVariable ? (field(node, 'right') ?? field(node, 'value') ?? node.lastNamedChild) : undefined;
  const name = value && wordsIn((field(node, 'left') ?? field(node, 'name') ?? field(node, 'pattern') ?? node).text)[0];
  return value && name ? { kind: 'variable', name, file, node: value } : undefined;
}

/** The words by which a caller may name the home of a function: its class or module, its Go receiver, or its package. */
function homesOf({ file, node }: Definition): string[] {
  const owners = wordsIn(field(node, 'receiver')?.text ?? '').slice(-1);
  for (let above = node.parent; above && owners.length === 0; above = above.parent)
    owners.push(...wordsIn(ownerName(above) ?? ''));
  const { name, dir } = posix.parse(file);
  return owners.length > 0 ? owners : [name, posix.basename(dir)];
}

/** The app's definitions in one language, found by name. A file is parsed only if its text holds the name. */
export class Definitions {
  readonly files: string[];

  constructor(
    readonly sources: Sources,
    handler: string,
  ) {
    const isRead = (file: string): boolean =>
      languageOf(file) === languageOf(handler) && !isTestFile(file) && !NOT_THE_APPS.test(file);
    this.files = [handler, ...sources.files.filter((file) => file !== handler && isRead(file))];
  }

  readonly inFile = memo((file: string): Definition[] => {
    const root = this.sources.tree(file);
    return root ? below(root).flatMap((node) => definitionAt(file, node) ?? []) : [];
  });

  readonly named = memo((name: string): Definition[] => {
    const word = escapeRegExp(name);
    const declares = new RegExp(
      String.raw`\b(def\w*|func|fn|function|class|module|impl|var|const|void|public|static)\b[^\n=]{0,120}\b${word}(?!\w)|^\s*${word}\s*=`,
      'm',
    );
    const holds = (text = ''): boolean => text.includes(name) && declares.test(text);
    return this.files
      .filter((file) => holds(this.sources.text(file)))
      .flatMap((file) => this.inFile(file).filter((one) => one.name === name));
  });

  /** Whether the receiver names one of the homes, itself or on the line that declares it. */
  isAt({ receiver, node }: Call, homes: string[]): boolean {
    const names = (text: string): boolean =>
      wordsIn(text).some((word) => homes.some((home) => plain(home) === plain(word)));
    const last = wordsIn(receiver).findLast((word) => !/^(new|class|clone|instance)$/.test(word));
    if (!last) return false;
    if (names(last)) return true;
    const declares = new RegExp(
      String.raw`\b${last}\s*(:?=|:\s|\s\*?[\w.]*[A-Z])|\w\s+\$?${last}\s*[;,)]|\bas:?\s+${last}\b`,
    );
    const text = this.sources.text(this.sources.fileOf(node)) ?? '';
    return text.split('\n').some((line) => declares.test(line) && names(line));
  }

  /** The functions that a call may mean. `isSure` is false where only the name speaks for them. */
  calleesOf(call: Call): { callees: Definition[]; isSure: boolean } {
    const isIt = ({ kind, name, node }: Definition): boolean =>
      name === call.name && (kind === 'function' || (kind === 'variable' && /lambda|func|closure/.test(node.type)));
    const local = SELF.test(call.receiver) ? this.inFile(this.sources.fileOf(call.node)).filter(isIt) : [];
    if (local.length > 0) return { callees: local, isSure: true };
    const all = this.named(call.name).filter(isIt);
    const placed = all.filter((one) => this.isAt(call, homesOf(one)));
    return placed.length > 0
      ? { callees: placed, isSure: true }
      : { callees: all, isSure: call.receiver === '' && all.length === 1 };
  }
}
