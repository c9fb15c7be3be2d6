import { argumentsOf, CLASSES, calledName, isFunction, literalText, nameText } from '../../../syntax/js/nodes.ts';
import { encloses } from '../../../syntax/js/values/scope.ts';
import type { Value } from '../../../syntax/js/values/value.ts';
import { field, type Node } from '../../../syntax/nodes.ts';
import type { AppScan } from '../../app-scan.ts';
import type { Creator } from '../../inventory.ts';
import { scriptOf } from '../script.ts';

/** Migrations and one-off scripts write rows too, but the app never calls them. */
const NOT_THE_APP = /(^|\/)migrations?\//;
const MEMBERS = ['pair', 'method_definition', 'public_field_definition'];

export function addCreator(app: AppScan, { node, file = '' }: Value, model: string, kind: Creator['kind']): void {
  if (!node || NOT_THE_APP.test(file)) return;
  const at = field(node, 'arguments') ?? node;
  const around: Node[] = [];
  for (let above = node.parent; above; above = above.parent) around.unshift(above);
  const route = around.map(({ id }) => scriptOf(app).routeNames.get(id)).find(Boolean) ?? unknownRoute(around);
  if (route) app.addCreator(at, { model, function: route, exported: false, kind });
  else app.addCreator(at, { model, ...enclosingFunction(app, file, around), kind });
}

/** The handler of a router that no module reads, at the top of its file. */
function unknownRoute([, statement, call]: Node[]): string | undefined {
  const [method = '', path] = [calledName(call), literalText(argumentsOf(call)[0])];
  const isRoute = statement?.type === 'expression_statement' && /^(get|post|put|patch|delete)$/.test(method);
  return isRoute && path ? `${method.toUpperCase()} ${path}` : undefined;
}

/** The outermost function, since a callback cannot be called from outside. A member also has its owner's name. */
function enclosingFunction(
  app: AppScan,
  file: string,
  around: Node[],
): Pick<Creator, 'function' | 'exported' | 'calledBy'> {
  const outermost = around.findIndex(isFunction);
  const statement = around[1];
  if (outermost < 0 || !statement) return { function: '(top level)', exported: false };
  const outside = around.slice(0, outermost + 1);
  const owner = outside.map(declaredName).find(Boolean);
  const member = outside.findLast(({ type }) => MEMBERS.includes(type)) ?? returnedMember(around.slice(outermost));
  const key = field(member, 'key') ?? field(member, 'name');
  const exports = [...(scriptOf(app).program.moduleOf(file)?.exports ?? [])];
  const isOwner = (node: Node): boolean =>
    encloses(statement, node) || (owner !== undefined && [owner, `new ${owner}()`].includes(node.text));
  const isPrivate = /^(private|protected)\b|^(static |async )*#/.test(member?.text ?? '');
  const exported = !isPrivate && exports.some(([, { node }]) => isOwner(node));
  const name = [owner, key && nameText(key)].filter(Boolean).join('.') || (exported ? 'default' : '(top level)');
  if (exported || !owner) return { function: name, exported };
  const calledBy = exports
    .filter(([, { node }]) => mentions(scriptOf(app).program.value(node), owner))
    .map(([user]) => user);
  return { function: name, exported, ...(calledBy.length > 0 && { calledBy }) };
}

function declaredName(node: Node): string | undefined {
  if (node.type === 'assignment_expression') {
    return field(node, 'left')?.text.replace(/^(module\.)?exports\b\.?|\.prototype/g, '');
  }
  const declares = node.type === 'variable_declarator' || CLASSES.includes(node.type) || /function/.test(node.type);
  const name = declares ? field(node, 'name') : undefined;
  return name?.type.endsWith('identifier') ? name.text : undefined;
}

/** The method of the object that a function returns, as a service's factory does. */
function returnedMember(inside: Node[]): Node | undefined {
  return inside.find((node, index) => {
    const isReturned = /^(return_statement|parenthesized_expression)$/.test(inside[index - 2]?.type ?? '');
    return MEMBERS.includes(node.type) && isReturned && inside.slice(index, index + 2).some(isFunction);
  });
}

function mentions(exported: Value, name: string): boolean {
  const { node, file } = exported.resolved();
  return file === exported.file && (node?.descendantsOfType('identifier').some(({ text }) => text === name) ?? false);
}
