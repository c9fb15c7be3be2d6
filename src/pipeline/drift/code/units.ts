// A file, cut into the parts that can change apart from each other. JavaScript has one for each top-level statement.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { boundNames, declaratorsOf, readModule } from '../../../analysis/syntax/js/module.ts';
import { JS_FILE } from '../../../analysis/syntax/js/nodes.ts';
import { children, field, type Node } from '../../../analysis/syntax/nodes.ts';
import type { Sources } from '../../../analysis/syntax/sources.ts';
import { errorCode } from '../../../project/errors.ts';
import { hashOf } from '../../../project/hash.ts';
import { plainMeaning } from './plain-text.ts';
import { pythonHandlers } from './python.ts';
import { type PlainNode, plainCopy, tokensOf } from './tokens.ts';

export interface CodeUnit {
  file: string;
  print: string;
  /**
   * A `declaration` matters to whatever names it, and an `effect` to whatever uses its file. A `route` matters to the
   * routes declared on its `lines`, and a `mount` to those under its `prefix`.
   */
  kind: 'declaration' | 'effect' | 'route' | 'mount';
  names: string[];
  /** The specifiers of what it loads whole. */
  loads: string[];
  lines: number[];
  prefix?: string;
}

export interface Binding {
  specifier: string;
  name: string;
}

export interface CodeFile {
  units: CodeUnit[];
  declared: Map<string, CodeUnit[]>;
  imports: Map<string, Binding>;
  /** A type has no unit. */
  exports: Map<string, CodeUnit | Binding | undefined>;
  stars: string[];
  /** Of all that it imports, in whichever way. */
  specifiers: string[];
  /** Its exports are all known by name. */
  isModule: boolean;
  hasSyntaxError: boolean;
  /** In Python: the function of each `route` unit. */
  handlers?: Map<CodeUnit, string>;
}

export interface RoutesInFile {
  lines: number[];
  /** The words that other files use where they route to this one. */
  views: string[];
  /** Whether any route of the app lies under this path. */
  isPrefix: (path: string) => boolean;
}

/** A larger file is known by its size. */
const MOST_BYTES = 32 * 1024 * 1024;
const NAME = /^(identifier|shorthand_property_identifier|type_identifier)$/;
const NO_CODE = /^(type_alias_declaration|interface_declaration|ambient_declaration|empty_statement|hash_bang_line)$/;
const MOUNT = /^[\w$.]+\s*\.(?:use|route|mount)\(\s*['"`]((?:\/[\w.-]+)+)(?:\/\*?)?['"`]\s*,/;
const LOADS = /^(?:require|import)\s*\(\s*(?:\/\*.*?\*\/\s*)?['"`]([^'"`$]+)['"`]/s;
const COMPONENT = /\.(vue|svelte|astro|mdx)$/;
const SCRIPT = /<script\b[^>]*>([\s\S]*?)<\/script>|^---\n([\s\S]*?)\n---/g;

export const isScript = (file: string): boolean => JS_FILE.test(file) || COMPONENT.test(file);

const emptyFile = (): CodeFile => ({
  units: [],
  declared: new Map(),
  imports: new Map(),
  exports: new Map(),
  stars: [],
  specifiers: [],
  isModule: false,
  hasSyntaxError: false,
});

function bytesOf(path: string): unknown {
  try {
    const { size } = statSync(path);
    return size > MOST_BYTES ? size : readFileSync(path, 'latin1').replaceAll('\r', '');
  } catch (cause) {
    return errorCode(cause);
  }
}

function meaningOf(sources: Sources, file: string): unknown {
  const text = sources.text(file);
  if (text === undefined || /[\0\uFFFD]/.test(text)) return bytesOf(join(sources.root, file));
  const tree = file.endsWith('.blade.php') ? undefined : sources.tree(file);
  if (tree) return tokensOf(plainCopy(tree), text);
  if (!COMPONENT.test(file)) return plainMeaning(file, text);
  const scripts = [...text.matchAll(SCRIPT)].map(([, inTag, inFence]) => {
    const script = inTag ?? inFence ?? '';
    const parsed = sources.parse(file, script, 'typescript');
    return parsed ? tokensOf(plainCopy(parsed), script) : script;
  });
  return [scripts, plainMeaning(file, text.replace(SCRIPT, ''))];
}

function wholeFile(sources: Sources, file: string): CodeFile {
  const text = isScript(file) ? (sources.text(file) ?? '') : '';
  const loads = [...text.matchAll(/\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g)].map(
    ([, name = '']) => name,
  );
  const print = hashOf(meaningOf(sources, file));
  return { ...emptyFile(), specifiers: loads, units: [{ file, print, kind: 'effect', names: [], loads, lines: [] }] };
}

function declaredBy(statement: Node): string[] {
  const declaration = field(statement, 'declaration') ?? statement;
  const patterns = declaratorsOf(declaration).flatMap((declarator) => boundNames(field(declarator, 'name')));
  const name = /declaration$|^function_signature$/.test(declaration.type) ? field(declaration, 'name') : undefined;
  return [...patterns.map(({ node }) => node), ...(name ? [name] : [])].map(({ text }) => text);
}

/** The largest part of a statement that declares the route on one line and no other route. */
function partFor(
  shape: PlainNode,
  spans: (shape: PlainNode) => number[],
  line: number,
  parent?: PlainNode,
): PlainNode | undefined {
  if (spans(shape).length === 1) {
    const standsAlone = /^(expression_statement|jsx_element|jsx_self_closing_element)$/.test(shape.type);
    return standsAlone || parent?.type === 'array' ? shape : undefined;
  }
  const [inner] = shape.children
    .filter((child) => spans(child).includes(line))
    .sort((a, b) => b.end - b.start - (a.end - a.start));
  return inner && partFor(inner, spans, line, shape);
}

function unitOf(
  file: string,
  source: string,
  top: PlainNode,
  without: Set<PlainNode>,
): Omit<CodeUnit, 'kind' | 'lines'> {
  const [names, loads] = [new Set<string>(), [] as string[]];
  const visit = (shape: PlainNode): void => {
    if (without.has(shape)) return;
    if (NAME.test(shape.type)) names.add(source.slice(shape.start, shape.end));
    const loaded = shape.type === 'call_expression' && LOADS.exec(source.slice(shape.start, shape.start + 400))?.[1];
    if (loaded) loads.push(loaded);
    shape.children.forEach(visit);
  };
  visit(top);
  return { file, print: hashOf(tokensOf(top, source, without)), names: [...names], loads };
}

function statements(file: string, source: string, root: Node, routes: RoutesInFile): CodeFile {
  const code = { ...emptyFile(), hasSyntaxError: root.hasError };
  const lineStarts = [0, ...[...source.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const spans = ({ start, end }: PlainNode): number[] =>
    routes.lines.filter((line) => (lineStarts[line - 1] ?? 0) < end && start < (lineStarts[line] ?? Infinity));
  const placed: { shape: PlainNode; unit: CodeUnit }[] = [];
  let effects = 0;

  for (const statement of children(root)) {
    const from = field(statement, 'source')?.text.slice(1, -1);
    const isBareImport = statement.type === 'import_statement' && children(statement)[0]?.type === 'string';
    const isBinding = statement.type === 'import_statement' || from !== undefined;
    if ((isBinding && !isBareImport) || NO_CODE.test((field(statement, 'declaration') ?? statement).type)) continue;
    const shape = plainCopy(statement);
    const lines = spans(shape);
    const parts = new Map(
      lines.flatMap((line) => [partFor(shape, spans, line) ?? []].flat().map((part) => [part, line])),
    );
    // Middleware applies to what follows it, so a route's place among the effects is part of the route.
    const ordered = (unit: CodeUnit): CodeUnit => ({ ...unit, print: hashOf(unit.print, effects) });
    for (const [part, line] of parts)
      code.units.push(ordered({ ...unitOf(file, source, part, new Set()), kind: 'route', lines: [line] }));
    if (parts.has(shape)) continue;

    const declares = declaredBy(statement);
    const isDirective = /^(['"])use \w+\1;?$/.test(statement.text);
    const prefix = MOUNT.exec(statement.text)?.[1];
    const isDeclaration = declares.length > 0 || statement.type === 'export_statement';
    const kind = isDeclaration ? 'declaration' : prefix && routes.isPrefix(prefix) ? 'mount' : 'effect';
    const own: CodeUnit = { ...unitOf(file, source, shape, new Set(parts.keys())), kind, lines, prefix };
    const unit = isDeclaration ? own : ordered({ ...own, ...(isBareImport && from && { loads: [from] }) });
    if (kind === 'effect' && !isDirective) effects++;
    code.units.push(unit);
    placed.push({ shape, unit });
    for (const name of declares) code.declared.set(name, [...(code.declared.get(name) ?? []), unit]);
  }

  const module = readModule(root);
  // What `require` binds is a declaration that loads its file whole.
  for (const [local, { specifier, name }] of module.imports)
    if (!code.declared.has(local)) code.imports.set(local, { specifier, name });
  for (const [name, { node, from }] of module.exports) {
    const holder = placed.find(({ shape }) => shape.start <= node.startIndex && node.startIndex < shape.end);
    code.exports.set(name, from ? { specifier: from.specifier, name: from.name } : holder?.unit);
  }
  const isModule = children(root).some(({ type }) => type === 'export_statement') && !module.commonJs;
  const bindings = [...code.imports.values(), ...[...module.exports.values()].flatMap(({ from }) => from ?? [])];
  const named = [...bindings.map(({ specifier }) => specifier), ...code.units.flatMap(({ loads }) => loads)];
  return { ...code, stars: module.stars, specifiers: [...new Set([...named, ...module.stars])], isModule };
}

function pythonRoutes(sources: Sources, file: string, routes: RoutesInFile): CodeFile | undefined {
  const [root, source] = [sources.tree(file), sources.text(file) ?? ''];
  const found = root && !root.hasError ? pythonHandlers(root, routes.lines, routes.views) : [];
  if (!root || found.length === 0) return undefined;
  const whole = plainCopy(root);
  const shapeOf = (node: Node): PlainNode => whole.children.find(({ start }) => start === node.startIndex) as PlainNode;
  const handlers = new Map(
    found.map(({ node, name, lines }, index): [CodeUnit, string] => {
      const { print, ...unit } = unitOf(file, source, shapeOf(node), new Set());
      // The first route that fits takes a request, so a route also depends on which paths with a parameter precede it.
      const before = found
        .slice(0, index)
        .filter((one) => one.lines.length > 0 && /[{<]/.test(one.node.firstChild?.text ?? ''));
      return [
        {
          ...unit,
          print: hashOf(
            print,
            before.map((one) => one.name),
          ),
          kind: 'route',
          lines,
        },
        name,
      ];
    }),
  );
  const without = new Set(found.map(({ node }) => shapeOf(node)));
  const rest: CodeUnit = { ...unitOf(file, source, whole, without), kind: 'effect', lines: [] };
  const declared = new Map([...handlers].map(([unit, name]) => [name, [unit]]));
  return { ...emptyFile(), units: [rest, ...handlers.keys()], declared, handlers };
}

export function readCode(sources: Sources, file: string, routes: RoutesInFile): CodeFile {
  if (file.endsWith('.py') && routes.lines.length + routes.views.length > 0)
    return pythonRoutes(sources, file, routes) ?? wholeFile(sources, file);
  const root = JS_FILE.test(file) ? sources.tree(file) : undefined;
  return root ? statements(file, sources.text(file) ?? '', root, routes) : wholeFile(sources, file);
}

/** Of the outermost function around a line, or of the whole file. */
export function functionPrint(sources: Sources, file: string, line: number): string {
  let node = sources.tree(file);
  const spansLine = ({ startPosition, endPosition }: Node): boolean =>
    startPosition.row < line && line <= endPosition.row + 1;
  const isFunction = ({ type }: Node): boolean => /function|method/.test(type);
  const find = (above: Node): Node | undefined =>
    children(above)
      .filter(spansLine)
      .map((child) => (isFunction(child) ? child : find(child)))
      .find(Boolean);
  node &&= find(node);
  return hashOf(node ? tokensOf(plainCopy(node), sources.text(file) ?? '') : meaningOf(sources, file));
}
