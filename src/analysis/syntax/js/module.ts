import { children, field, type Node } from '../nodes.ts';
import { argumentsOf, calleeOf, literalText, nameText, unwrap } from './nodes.ts';

/** `name` is an export's name, `default`, or `*` for the whole module. */
export interface Import {
  specifier: string;
  name: string;
  node: Node;
}

/** `node` is the declaration, expression or identifier that is exported. A re-export has `from`. */
export interface Export {
  node: Node;
  from?: Import;
}

export interface JsModule {
  /** By local name: `import`, and `require` at the top level. */
  imports: Map<string, Import>;
  /** By exported name. `module.exports = x` is `default`, and the keys of an object are also names. */
  exports: Map<string, Export>;
  /** The specifiers of `export * from`, and of modules that CommonJS passes on whole. */
  stars: string[];
  /** What `module.exports` is set to. */
  commonJs?: Node;
}

export function readModule(root: Node): JsModule {
  const module: JsModule = { imports: new Map(), exports: new Map(), stars: [] };
  for (const statement of children(root)) {
    const { type } = statement;
    if (type === 'import_statement') for (const one of importsOf(statement)) module.imports.set(one.node.text, one);
    else if (type === 'export_statement') readExport(statement, module);
    else if (type === 'expression_statement') readAssignment(children(statement)[0], module);
    else for (const declarator of declaratorsOf(statement)) readRequire(declarator, module);
  }
  return module;
}

/** `x` for `require('x')` and `import('x')`. */
export function requiredSpecifier(node: Node | undefined): string | undefined {
  const callee = node?.type === 'call_expression' ? calleeOf(node) : undefined;
  const loads = callee?.type === 'import' || (callee?.type === 'identifier' && callee.text === 'require');
  return loads ? literalText(argumentsOf(node)[0]) : undefined;
}

export function declaratorsOf(statement: Node): Node[] {
  return /^(lexical|variable)_declaration$/.test(statement.type) ? children(statement) : [];
}

/** Each name that a pattern binds, with the keys that lead to it. A rest element's key is `...`. */
export function boundNames(pattern: Node | undefined, keys: string[] = []): { node: Node; keys: string[] }[] {
  switch (pattern?.type) {
    case 'identifier':
      return [{ node: pattern, keys }];
    case 'shorthand_property_identifier_pattern':
      return [{ node: pattern, keys: [...keys, pattern.text] }];
    case 'pair_pattern':
      return boundNames(field(pattern, 'value'), [...keys, nameText(field(pattern, 'key') ?? pattern)]);
    case 'assignment_pattern':
    case 'object_assignment_pattern':
      return boundNames(field(pattern, 'left'), keys);
    case 'rest_pattern':
      return boundNames(children(pattern)[0], [...keys, '...']);
    case 'object_pattern':
      return children(pattern).flatMap((part) => boundNames(part, keys));
    case 'array_pattern':
      return children(pattern).flatMap((part, index) => boundNames(part, [...keys, String(index)]));
    default:
      return [];
  }
}

/** The names that an `import` statement binds. */
export function importsOf(statement: Node): Import[] {
  const [clause] = children(statement);
  const specifier = literalText(field(statement, 'source') ?? field(clause, 'source'));
  if (specifier === undefined || clause?.type === 'string') return [];
  const bound = (node: Node | undefined, name: string): Import[] => (node ? [{ specifier, name, node }] : []);
  return children(clause).flatMap((part) => {
    if (part.type === 'identifier') return bound(part, clause?.type === 'import_require_clause' ? '*' : 'default');
    if (part.type === 'namespace_import') return bound(children(part)[0], '*');
    return children(part).flatMap((entry) => {
      const name = field(entry, 'name');
      return name ? bound(field(entry, 'alias') ?? name, nameText(name)) : [];
    });
  });
}

function readRequire(declarator: Node, module: JsModule): void {
  const written = field(declarator, 'value');
  const value = written && unwrap(written);
  readAssignment(value, module);
  const member = value?.type === 'member_expression' ? field(value, 'property')?.text : undefined;
  const specifier = requiredSpecifier(member ? field(value, 'object') : value);
  if (specifier === undefined) return;
  for (const { node, keys } of boundNames(field(declarator, 'name'), member ? [member] : [])) {
    if (keys.length < 2) module.imports.set(node.text, { specifier, name: keys[0] ?? '*', node });
  }
}

function readExport(statement: Node, module: JsModule): void {
  const { exports } = module;
  const declaration = field(statement, 'declaration');
  const specifier = literalText(field(statement, 'source'));
  const tokens = statement.children.map(({ type }) => type);
  const value = declaration ?? field(statement, 'value');
  if (tokens.includes('default') && value) exports.set('default', { node: value });
  else if (tokens.includes('=')) setWhole(children(statement)[0], module);
  else if (declaration) {
    const name = field(declaration, 'name');
    const isType = /^(type_alias|interface)_declaration$/.test(declaration.type);
    if (name && !(isType && exports.has(name.text))) exports.set(name.text, { node: declaration });
    for (const declarator of declaratorsOf(declaration)) {
      for (const { node } of boundNames(field(declarator, 'name'))) exports.set(node.text, { node });
    }
  } else if (specifier !== undefined && tokens.includes('*')) module.stars.push(specifier);

  const add = (node: Node, exported: Node, name: string): unknown =>
    exports.set(nameText(exported), specifier === undefined ? { node } : { node, from: { specifier, name, node } });
  for (const part of children(statement)) {
    if (part.type === 'namespace_export') add(part, children(part)[0] ?? part, '*');
    if (part.type !== 'export_clause') continue;
    for (const entry of children(part)) {
      const name = field(entry, 'name');
      if (name) add(name, field(entry, 'alias') ?? name, nameText(name));
    }
  }
}

function readAssignment(expression: Node | undefined, module: JsModule): void {
  const value = expression?.type === 'assignment_expression' ? field(expression, 'right') : undefined;
  if (!value) return;
  const target = field(expression, 'left')?.text ?? '';
  const name = /^(?:module\.)?exports\.([\w$]+)$/.exec(target)?.[1];
  if (name) module.exports.set(name, { node: value });
  else if (target === 'module.exports') setWhole(value, module);
  readAssignment(value, module);
}

function setWhole(node: Node | undefined, module: JsModule): void {
  if (!node) return;
  module.commonJs = node;
  module.exports.set('default', { node });
  const entries = node.type === 'object' ? children(node) : [];
  const spread = entries.flatMap((entry) => (entry.type === 'spread_element' ? children(entry) : []));
  module.stars.push(...[node, ...spread].flatMap((part) => requiredSpecifier(part) ?? []));
  for (const entry of entries.filter(({ type }) => type !== 'spread_element')) {
    const name = nameText(field(entry, 'key') ?? field(entry, 'name') ?? entry);
    module.exports.set(name, { node: field(entry, 'value') ?? entry });
  }
}
