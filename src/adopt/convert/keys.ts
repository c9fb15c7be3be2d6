// What a nested recipe leaves out: which model a field holds, and which foreign key links the two.

import { PATHS } from '../../../validators/paths.ts';
import { isMapping, type Mapping, mappings, valueAt } from '../../../validators/reading/document.ts';
import type { Model } from '../../analysis/scan/inventory.ts';
import { modelsNamed } from '../../pipeline/inventory/models.ts';
import type { Draft } from '../draft.ts';

/** Its message is the reason why a recipe is refused. */
export class Unconvertible extends Error {}

export interface Link {
  model: string;
  key: string;
  /** The record that holds the key. */
  holder: 'outer' | 'inner';
}

const isRecord = (value: unknown): value is Mapping => isMapping(value) && !('_ref' in value);

export class Keys {
  private readonly schema: unknown;
  private readonly audited: { name: string }[];

  constructor(
    draft: Draft,
    private readonly scanned: Model[],
  ) {
    this.schema = draft.json(PATHS.discover)?.schema;
    this.audited = mappings(draft.markdown(PATHS.audit)?.fields.models).map(({ name }) => ({ name: String(name) }));
  }

  /** Only the SDK that takes nested recipes reports these. */
  get isOlderSdk(): boolean {
    return this.reported('relations').length + this.reported('edges').length > 0;
  }

  /** Undefined where the field is plain data, such as a JSON column. */
  linkOf(model: string, field: string, value: unknown): Link | undefined {
    const records = [value].flat();
    if (field.startsWith('_') || !records.every(isRecord)) return undefined;
    const isList = Array.isArray(value);
    const reported = this.reportedLink(model, field, isList);
    if (reported || this.hasColumn(model, field)) return reported;
    const [inner] = modelsNamed(this.scanned, field);
    if (inner) return this.scannedLink(model, field, inner, isList);
    const isNamed = modelsNamed(this.audited, field).length > 0;
    if (records.length === 0 || !(isList || isNamed || records.some((record) => '_alias' in record))) return undefined;
    throw new Unconvertible(
      `${model}.${field} holds records, and neither discover.json nor the app's schema has their key.`,
    );
  }

  /** The key to the tenant, which the older SDK filled in at any depth. */
  scopeOf(model: string): { key: string; model: string } | undefined {
    const key = String(valueAt(this.schema, ['scopeField']));
    const edge = this.reported('edges').find(({ from, localField }) => from === model && localField === key);
    const target = edge?.to ?? this.columns(model).find(({ name }) => name === key)?.references?.model;
    return typeof target === 'string' ? { key, model: this.auditName(target) } : undefined;
  }

  /** Foreign keys that a row must have, and that the older SDK may have filled in as the scope. */
  requiredKeys(model: string): { key: string; model: string }[] {
    return this.columns(model).flatMap(({ name, required, hasDefault, references }) =>
      references && required && !hasDefault ? [{ key: name, model: this.auditName(references.model) }] : [],
    );
  }

  private reported(list: string): Mapping[] {
    return mappings(valueAt(this.schema, [list]));
  }

  private columns(model: string): Model['fields'] {
    return modelsNamed(this.scanned, model)[0]?.fields ?? [];
  }

  private hasColumn(model: string, field: string): boolean {
    const discovered = mappings(this.reported('models').find(({ name }) => name === model)?.fields);
    return [...discovered, ...this.columns(model)].some(({ name }) => name === field);
  }

  private auditName(name: string): string {
    return modelsNamed(this.audited, name)[0]?.name ?? name;
  }

  private reportedLink(model: string, field: string, isList: boolean): Link | undefined {
    const relation = this.reported('relations').find((one) => one.parentModel === model && one.parentField === field);
    const { childModel, childField } = relation ?? {};
    if (typeof childModel !== 'string' || typeof childField !== 'string') return undefined;
    const pointsInward = this.reported('edges').some(
      ({ from, to, localField }) => from === model && to === childModel && localField === childField,
    );
    const holder = pointsInward && !(isList && childModel === model) ? 'outer' : 'inner';
    return { model: childModel, key: childField, holder };
  }

  private scannedLink(model: string, field: string, inner: Model, isList: boolean): Link {
    const [outer] = modelsNamed(this.scanned, model);
    const links = (from: Model | undefined, to: Model | undefined, holder: Link['holder']): Link[] =>
      (from?.fields ?? [])
        .filter(({ references }) => references && to && modelsNamed([to], references.model).length > 0)
        .map(({ name }) => ({ model: this.auditName(inner.name), key: name, holder }));
    const found = [...links(inner, outer, 'inner'), ...(isList ? [] : links(outer, inner, 'outer'))];
    if (found[0] && found.length === 1) return found[0];
    const keys = found.map(({ key }) => key).join(' or ');
    const reason = keys ? `the key could be ${keys}` : 'no foreign key links the two';
    throw new Unconvertible(`${model}.${field} holds records of ${inner.name}, and ${reason}.`);
  }
}
