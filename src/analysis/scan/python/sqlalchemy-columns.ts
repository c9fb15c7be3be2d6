import { asText, asTexts } from '../../syntax/terms/constant.ts';
import { nameOf, type Term, textOf, walk } from '../../syntax/terms/term.ts';
import type { Field } from '../inventory.ts';
import { isEnum, membersOf } from './enums.ts';
import type { Program } from './program/program.ts';
import type { Scope } from './program/scope.ts';
import { type Attribute, as, attributesOf, type Made, titleOf, type Value } from './program/values.ts';

export type Column = Field & { isKey?: boolean };

const COLUMN = /^(Column|mapped_column|Field)$/;
const NO_TYPE = /^(Mapped|Optional|Annotated|Union)$/;

export const madeAmong = (values: Value[], name: RegExp): Made[] =>
  values.flatMap((value) => as('made', value) ?? []).filter((made) => name.test(made.name));

/** The names in an annotation, and whether it allows None. */
function readAnnotation(annotation: Term | undefined): { names: Term[]; optional: boolean; isMapped: boolean } {
  const names: Term[] = [];
  let optional = false;
  walk(annotation ? [annotation] : [], (term, above) => {
    optional ||= nameOf(term) === 'Optional' || (term.kind === 'literal' && /^null$|\bNone\b/.test(String(term.value)));
    if (above.at(-1)?.kind !== 'member' && (nameOf(term) || textOf(term))) names.push(term);
  });
  const isMapped = names.some((term) => nameOf(term) === 'Mapped');
  return { names: names.filter((term) => !NO_TYPE.test(nameOf(term))), optional, isMapped };
}

/** A reference names a table here. In SQLModel, every annotated attribute is a column. */
export function columnOf(
  program: Program,
  name: string,
  { value, annotation, scope }: Attribute,
  isSqlModel: boolean,
): Column | undefined {
  const { names, optional, isMapped } = readAnnotation(annotation);
  const outer = as('made', as('function', value) ? declaredAttribute(program, value) : value);
  const made = /^(column_property|deferred)$/.test(titleOf(outer)) ? as('made', outer?.args[0]) : outer;
  const isBare = isSqlModel ? annotation && !/^[rR]elationship$/.test(titleOf(value)) : isMapped && value === undefined;
  if (name.startsWith('__') || nameOf(names[0]) === 'ClassVar' || !(COLUMN.test(made?.name ?? '') || isBare))
    return undefined;

  const layers = made ? [made, ...madeAmong([made.named.get('sa_column'), ...made.args], COLUMN)] : [];
  const options = new Map(layers.flatMap(({ named }) => [...named]));
  const parts = [...layers.flatMap(({ args }) => args), options.get('type_'), options.get('sa_type')];
  const [foreignKey] = madeAmong(parts, /^ForeignKey$/);
  const target = asText(foreignKey?.args[0] ?? options.get('foreign_key')) ?? columnPath(scope, foreignKey?.args[0]);
  const onDelete = asText((foreignKey?.named ?? options).get('ondelete'))?.toLowerCase();
  const type =
    parts.map(titleOf).find((title) => title && !/^(ForeignKey|Column|Sequence|Identity)$/.test(title)) ??
    (nameOf(names[0]) || undefined);
  const values = enumOf(madeAmong(parts, /^enum$/i)[0], names[0] && program.read(names[0], scope));
  const isKey = options.get('primary_key') === true;
  const nullable = options.get('nullable');
  const isAnnotated = isMapped || (isSqlModel && !options.has('sa_column'));
  const fallback = made?.name === 'Field' ? made.args[0] : made ? undefined : value;
  const hasDefault = ['default', 'default_factory', 'server_default', 'insert_default'].some(
    (key) => options.has(key) && options.get(key) !== null,
  );
  return {
    name,
    ...(type && { type }),
    required: isKey || (typeof nullable === 'boolean' ? !nullable : isAnnotated && !optional),
    hasDefault:
      hasDefault || (fallback !== undefined && fallback !== null) || (isKey && !target && (!type || /int/i.test(type))),
    unique: options.get('unique') === true,
    ...(values && { enum: values }),
    ...(target && { references: { model: target.split('.').at(-2) ?? target, ...(onDelete && { onDelete }) } }),
    ...(isKey && { isKey }),
  };
}

function declaredAttribute(program: Program, value: Value): Value {
  const method = as('function', value);
  if (!method?.decorators.some((decorator) => titleOf(decorator) === 'declared_attr')) return undefined;
  const last = method.term.body.at(-1);
  return last?.kind === 'return' ? program.read(last.parts[0], method.scope) : undefined;
}

/** `ForeignKey(User.id)` gives a column, whose class is one of those in sight. */
function columnPath(scope: Scope | undefined, column: Value): string | undefined {
  if (!scope || !as('made', column)) return as('outside', column)?.path;
  const owns = (name: string): boolean =>
    [...attributesOf(as('class', scope.own(name))).values()].some(({ value }) => value === column);
  const owner = [...scope.names.keys()].find(owns);
  return owner ? titleOf(scope.own(owner)) : columnPath(scope.parent, column);
}

/** SQLAlchemy stores the names of an enum's members, unless it is told otherwise. */
function enumOf(declared: Made | undefined, annotated: Value): string[] | undefined {
  const source = declared ? declared.args[0] : annotated;
  if (!isEnum(source)) return declared && asTexts(declared.args).length > 0 ? asTexts(declared.args) : undefined;
  const members = membersOf(source);
  return declared?.named.has('values_callable') ? [...members.values()].map(String) : [...members.keys()];
}
