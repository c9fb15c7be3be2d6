// The templates are kept in TypeScript alone, and their JavaScript is derived. This covers only the syntax they use.
import { loadParser } from '../../../analysis/syntax/parser.ts';

export const DIALECTS = ['ts', 'esm', 'cjs'] as const;
export type Dialect = (typeof DIALECTS)[number];

const TYPES = ['type_annotation', 'type_arguments', 'type_parameters'];
const STATEMENTS = ['interface_declaration', 'type_alias_declaration', 'import_statement', 'export_statement'];
const ONLY_A_TYPE = /^(export )?(interface|type) |^import type /;
const IMPORT = /^import (.+) from ('.+');$/gm;
const EXPORT = /^export ((?:async )?(?:function|const) (\w+))/gm;

export async function inDialect(source: string, dialect: Dialect): Promise<string> {
  if (dialect === 'ts') return source;
  const script = await withoutTypes(source);
  if (dialect === 'esm') return script.replace(/(from '\.[^']+)'/g, "$1.js'");
  if (/^export default /m.test(script))
    return script.replace(IMPORT, 'const $1 = require($2);').replace(/^export default /m, 'module.exports = ');
  const exported = [...script.matchAll(EXPORT)].map((match) => match[2]);
  const body = script.replace(IMPORT, 'const $1 = require($2);').replace(EXPORT, '$1');
  return `${body}\nmodule.exports = { ${exported.join(', ')} };\n`;
}

async function withoutTypes(source: string): Promise<string> {
  const tree = (await loadParser())(source, 'typescript');
  if (!tree) throw new Error('A template could not be parsed.');
  const isDropped = new Array<boolean>(source.length).fill(false);
  for (const node of tree.rootNode.descendantsOfType([...TYPES, ...STATEMENTS, 'as_expression'])) {
    if (node.type === 'as_expression') isDropped.fill(true, node.firstChild?.endIndex, node.endIndex);
    else if (TYPES.includes(node.type)) isDropped.fill(true, node.startIndex, node.endIndex);
    else if (ONLY_A_TYPE.test(node.text)) isDropped.fill(true, node.startIndex, node.endIndex + '\n'.length);
  }
  tree.delete();
  const kept = source.split('').filter((_, index) => !isDropped[index]);
  return kept.join('').replace(/\n{3,}/g, '\n\n');
}
