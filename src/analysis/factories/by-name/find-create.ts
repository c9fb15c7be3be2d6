// Finds the code that a factory runs as `create`.
import { children, type Node } from '../../syntax/nodes.ts';
import { isSeedingFile } from '../file-kinds.ts';
import type { Definitions } from './definitions.ts';
import { bare, below, callOf, functionName, isLambda, isString } from './syntax.ts';

const PAIR =
  /^(pair|array_element_initializer|keyed_element|field_initializer|binary_operator|argument|tuple_expression|tuple)$/;
const ARGUMENTS = /^(arguments|argument_list)$/;
const MOST_HOPS = 4;

/** What stands after the key: in a map, in the arguments of `put` or `Map.of`, or in `map[key] = value`. */
function valueAfter(key: Node): Node | undefined {
  let whole = key;
  while (whole.parent && bare(whole.parent) === bare(key)) whole = whole.parent;
  if (whole.parent?.type === 'field_expression') whole = whole.parent.parent ?? whole;
  const { parent } = whole;
  if (!parent) return undefined;
  const siblings = children(parent);
  if (PAIR.test(parent.type) || ARGUMENTS.test(parent.type))
    return siblings[siblings.findIndex(({ id }) => id === whole.id) + 1];
  const assignment = [parent.parent, parent.parent?.parent].find((one) => one?.type.startsWith('assignment'));
  return /^(element_reference|subscript_expression|index_expression)$/.test(parent.type)
    ? children(assignment).at(-1)
    : undefined;
}

/** `create: f`, a method named `create`, or `.create(f)` on a builder. */
function labelled(node: Node): Node | undefined {
  if (/^create$/i.test(functionName(node) ?? '')) return node;
  const [key, ...rest] = children(node);
  if (key && PAIR.test(node.type) && /^create(_fn)?$/i.test(bare(key))) return rest.at(-1);
  const [given] = children(children(node).find(({ type }) => ARGUMENTS.test(type)));
  return given && isLambda(given) && /^(with|set)?create$/i.test(callOf(node)?.name ?? '') ? given : undefined;
}

function createIn(definitions: Definitions, factory: Node, hops = 0): Node | undefined {
  const nodes = below(factory, (node) => !isLambda(node));
  const isTeardown = (node: Node): boolean => /^\W*teardown/i.test(node.parent?.text ?? '');
  const written = nodes.map(labelled).find(Boolean) ?? nodes.find((node) => isLambda(node) && !isTeardown(node));
  if (written || hops >= MOST_HOPS) return written;
  const file = definitions.sources.fileOf(factory);
  for (const word of nodes.filter((node) => /^(identifier|constant|name|alias|type_identifier)$/.test(node.type))) {
    const name = word.text.split('.').at(-1) ?? '';
    const local = definitions.inFile(file).filter((one) => one.name === name);
    const [found, rival] = local.length > 0 ? local : definitions.named(name);
    if (!found || rival || found.node.id === factory.id) continue;
    // A function that is passed, and not called, is `create` itself.
    if (found.kind === 'function' && ARGUMENTS.test(word.parent?.type ?? '')) return found.node;
    const inner = createIn(definitions, found.node, hops + 1);
    if (inner) return inner;
  }
  return undefined;
}

export interface Found {
  /** The code of each `create` that is registered under the name. */
  creates: Node[];
  /** The name stands somewhere as a key, so there may be a factory. */
  isNamed: boolean;
}

export function findCreates(definitions: Definitions, model: string): Found {
  const { sources, files } = definitions;
  const keysIn = (file: string): Node[] => {
    const root = sources.text(file)?.includes(model) ? sources.tree(file) : undefined;
    const isKey = (node: Node): boolean =>
      (isString(node) || /symbol$|^(atom|keyword)$/.test(node.type)) && bare(node) === model;
    return root ? below(root, (node) => !isKey(node)).filter(isKey) : [];
  };
  const mayHoldFactories = (file: string): boolean =>
    isSeedingFile(file) || /define_?factory|FactoryDefinition/i.test(sources.text(file) ?? '');
  const keys = files.filter((file, index) => index === 0 || mayHoldFactories(file)).flatMap(keysIn);
  const creates = keys
    .flatMap((key) => valueAfter(key) ?? [])
    .flatMap((factory) => createIn(definitions, factory) ?? []);
  return { creates, isNamed: keys.length > 0 };
}
