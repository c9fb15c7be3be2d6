import type { Validated } from './diagnostic.ts';
import { checkDocument } from './reading/checker.ts';
import type { Located } from './reading/document.ts';
import { label, matching, nonEmptyList, present, text } from './reading/fields.ts';
import { readJson } from './reading/json.ts';
import * as z from './zod.ts';

export interface FieldType {
  name: string;
  isList: boolean;
  /** For `enum(a,b)`. */
  values?: string[];
}

export const TYPE_FORM = 'a type such as string, enum(a,b) or string[]';

export function parseFieldType(type: unknown): FieldType | undefined {
  const match = typeof type === 'string' ? /^([A-Za-z]\w*|enum\(([^()]+)\))(\[\])?$/.exec(type.trim()) : null;
  if (!match) return undefined;
  const [, name = '', values, brackets] = match;
  return { name, isList: brackets !== undefined, values: values?.split(',').map((value) => value.trim()) };
}

const truth = z.pipe(present, z.transform(Boolean));
const field = z.object({
  name: label,
  type: matching<string>(TYPE_FORM, (type) => parseFieldType(type) !== undefined),
  isRequired: truth,
  isId: truth,
  hasDefault: truth,
});
const schema = z.object({
  schema: z.object({
    models: nonEmptyList(z.object({ name: text, fields: z.array(field) })),
    edges: z.array(z.object({ from: label, to: label, localField: label, foreignField: label, nullable: truth })),
    relations: z.array(z.object({ parentModel: label, childModel: label, parentField: label, childField: label })),
    scopeField: text,
  }),
});

export type Discover = z.infer<typeof schema> & Located;

export function validateDiscover(source: string, file: string): Validated<Discover> {
  return checkDocument(readJson(source, file), 'discover', (check) => {
    check.expectUnique(check.entries('schema', 'models'), 'name');
    return check.parse(schema);
  });
}
