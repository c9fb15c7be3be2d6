import { checkOwnership, isIndependent } from './audit-ownership.ts';
import type { Validated } from './diagnostic.ts';
import { type Checker, checkDocument, type Entry, lengthOf } from './reading/checker.ts';
import { type Located, valueAt } from './reading/document.ts';
import { repairFrontMatter } from './reading/edit-front-matter.ts';
import { asText, count, flag, isText, nonEmptyList, positiveCount, text } from './reading/fields.ts';
import { readFrontMatter } from './reading/front-matter.ts';
import * as z from './zod.ts';

const owner = z.object({ owner: text, via: text, why: text });
const skippedModel = z.object({ name: text, reason: text });
const schema = z.object({
  model_count: positiveCount,
  factory_count: count,
  models: nonEmptyList(z.object({ name: text })),
});
const creation = z.object({
  creation_file: z.string(),
  creation_function: z.string(),
  side_effects: z.optional(z.array(z.unknown())),
});

export type Owner = z.infer<typeof owner>;

/** The same for both forms of an entry: `has_creation_code` comes out as `independently_created`. */
export interface AuditModel {
  name: string;
  independently_created: boolean;
  creation_file?: string;
  creation_function?: string;
  needs_extraction: boolean;
  extracted_to?: string;
  side_effects: string[];
  created_by: Owner[];
}

export interface Audit extends Located {
  models: AuditModel[];
  skipped: z.infer<typeof skippedModel>[];
}

export function validateAudit(source: string, file: string): Validated<Audit> {
  return checkDocument(readFrontMatter(source, file), 'audit', (check) => {
    check.parse(schema);
    const entries = check.entries('models');
    const models = entries.map((entry) => readModel(check, entry));
    const { model_count, factory_count } = countModels(check.at());
    check.expectCount(['model_count'], model_count, 'the number of models');
    check.expectCount(['factory_count'], factory_count, 'the number of independent models', 'warning');
    check.expectUnique([...entries, ...check.entries('skipped')], 'name');
    checkOwnership(check, entries);
    return { models, skipped: check.extraList(skippedModel, ['skipped']) };
  });
}

export function repairAudit(source: string): string {
  return repairFrontMatter(source, countModels);
}

function countModels(data: unknown): { model_count?: number; factory_count?: number } {
  const models = valueAt(data, ['models']);
  if (!Array.isArray(models)) return {};
  return { model_count: lengthOf(models), factory_count: models.filter(isIndependent).length };
}

function readModel(check: Checker, { path, fields }: Entry): AuditModel {
  const isLegacy = fields.independently_created === undefined && fields.has_creation_code !== undefined;
  const independent = check.parse(flag, [...path, isLegacy ? 'has_creation_code' : 'independently_created']);
  if (independent && check.parse(creation, path)) {
    for (const key of ['creation_file', 'creation_function']) check.parse(text, [...path, key], 'strict');
  }
  const owners = independent === false ? nonEmptyList(owner) : z.array(owner);
  const mayLackOwners = isLegacy && (fields.created_by ?? null) === null;
  return {
    name: asText(fields.name),
    independently_created: independent === true,
    creation_file: isText(fields.creation_file) ? fields.creation_file : undefined,
    creation_function: isText(fields.creation_function) ? fields.creation_function : undefined,
    needs_extraction: check.extra(flag, [...path, 'needs_extraction']) ?? false,
    extracted_to: check.extra(text, [...path, 'extracted_to']),
    side_effects: Array.isArray(fields.side_effects) ? fields.side_effects.map(asText) : [],
    created_by: mayLackOwners ? [] : (check.parse(owners, [...path, 'created_by']) ?? []),
  };
}
