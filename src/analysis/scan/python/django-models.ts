import { asText, asTexts } from '../../syntax/terms/constant.ts';
import type { AppScan } from '../app-scan.ts';
import { generatedKey, newField, reference, shapeWith } from '../fields.ts';
import type { Field } from '../inventory.ts';
import { isMigration } from '../server/creators.ts';
import { choicesOf } from './enums.ts';
import { PYTHON, programOf } from './program/program.ts';
import {
  argument,
  as,
  attributesOf,
  type ClassValue,
  derives,
  inherited,
  lineage,
  listOf,
  type Made,
  titleOf,
  type Value,
} from './program/values.ts';

const MODEL =
  /^django\.[\w.]*\.(Model|AbstractUser|AbstractBaseUser|PermissionsMixin)$|^(?!pydantic|sqlmodel)\w+\.models\.(\w*Model|MP_Node|Page)$/;
const MODEL_FIELD = /^django\.db\.models\.|\.ParentalKey$/;
const RELATION = /(ForeignKey|OneToOneField|ParentalKey)$/;
const ON_DELETE: Record<string, string> = {
  CASCADE: 'cascade',
  PROTECT: 'restrict',
  RESTRICT: 'restrict',
  SET_NULL: 'set null',
  SET_DEFAULT: 'set default',
  DO_NOTHING: 'no action',
};

const text = (name: string, more: Partial<Field> = {}): Field =>
  newField(name, { type: 'CharField', required: true, ...more });
const LIBRARY_FIELDS: [RegExp, Field[]][] = [
  [/Abstract(Base)?User$/, [text('password')]],
  [/AbstractUser$/, [text('username', { unique: true }), text('email', { type: 'EmailField', hasDefault: true })]],
];

const metaOf = (model: ClassValue): ClassValue | undefined => as('class', model.scope.own('Meta'));
const isAbstract = (model: ClassValue): boolean => metaOf(model)?.scope.own('abstract') === true;

/** Gives, for each `related_name` or its default, the models that a manager of that name creates. */
export function scanDjangoModels(app: AppScan): Map<string, string[]> {
  const files = app.filesWith(PYTHON, /^class /m).filter((file) => {
    const declares =
      /(^|\/)models?(\/|\.py$|_)/.test(file) ||
      /\bmodels\.(Model\b|\w+Field\(|ForeignKey\()/.test(app.sources.text(file) ?? '');
    return declares && !isMigration(app, file);
  });
  const managers = new Map<string, string[]>();
  for (const model of programOf(app).classes(files)) {
    const meta = metaOf(model);
    if (isAbstract(model) || inherited(meta, 'proxy') === true) continue;
    const columns = [...attributesOf(model)].flatMap(([name, { value }]) => {
      const made = as('made', value);
      return made && isColumn(made) ? [{ name, made }] : [];
    });
    // Any library may have a base class for models, and then the fields tell.
    const hasFields = derives(model, /\./) && columns.some(({ made }) => derives(made, MODEL_FIELD));
    if (!derives(model, MODEL) && !hasFields) continue;
    const sets = uniqueSets(meta ?? inherited(model, 'Meta'));
    const own = columns.map(({ name, made }) => fieldOf(app, model, name, made));
    const given = LIBRARY_FIELDS.flatMap(([base, some]) => (derives(model, base) ? some : [])).filter(
      ({ name }) => !model.scope.names.has(name),
    );
    const hasKey = columns.some(({ made }) => made.named.get('primary_key') === true);
    const shape = shapeWith([...(hasKey ? [] : [generatedKey('id', 'AutoField')]), ...given, ...own], sets);
    app.addModel(model, { name: model.name, table: asText(inherited(meta, 'db_table')), ...shape });
    for (const { made } of columns.filter((column) => RELATION.test(column.made.name))) {
      const manager = asText(made.named.get('related_name')) ?? `${model.name.toLowerCase()}_set`;
      managers.set(manager, [...new Set([...(managers.get(manager) ?? []), model.name])]);
    }
  }
  return managers;
}

function isColumn(made: Made): boolean {
  const names = lineage(made).map(titleOf);
  return (
    names.some((name) => /Field$/.test(name) || RELATION.test(name)) &&
    !names.some((name) => /ManyToMany|^Generic/.test(name))
  );
}

function uniqueSets(meta: Value): string[][] {
  const together = listOf(inherited(meta, 'unique_together'));
  const constraints = listOf(inherited(meta, 'constraints'))
    .flatMap((constraint) => as('made', constraint) ?? [])
    .filter(({ name, named }) => name === 'UniqueConstraint' && !named.has('condition'));
  const sets = [
    ...(together.some(Array.isArray) ? together : [together]),
    ...constraints.map(({ named }) => named.get('fields')),
  ];
  return sets.map(asTexts).filter((set) => set.length > 0);
}

function fieldOf(app: AppScan, model: ClassValue, name: string, made: Made): Field {
  const is = (option: string): boolean => made.named.get(option) === true;
  const isText = /(Char|Text|Email|URL|Slug|File|Image)Field$/.test(made.name);
  const isFilled =
    is('auto_now') || is('auto_now_add') || /Auto\w*Field$|Generated/.test(made.name) || (isText && is('blank'));
  const values = choicesOf(made.named.get('choices'));
  const field: Field = {
    name,
    type: made.name,
    required: !is('null'),
    hasDefault: isFilled || made.named.has('default') || made.named.has('db_default'),
    unique: is('unique') || is('primary_key') || made.name === 'OneToOneField',
    ...(values && { enum: values }),
  };
  if (!derives(made, RELATION)) return field;
  const onDelete = ON_DELETE[titleOf(argument(made, 1, 'on_delete'))];
  return { ...field, references: reference(targetOf(app, model, argument(made, 0, 'to')), onDelete) };
}

export function userModel(app: AppScan): string {
  return asText(programOf(app).setting('AUTH_USER_MODEL'))?.split('.').at(-1) ?? 'User';
}

/** Only the user model is named by a setting or a call. */
function targetOf(app: AppScan, model: ClassValue, to: Value): string {
  if (to === 'self') return model.name;
  return asText(to)?.split('.').at(-1) ?? (as('class', to) ?? as('outside', to))?.name ?? userModel(app);
}
