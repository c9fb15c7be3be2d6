// Which scanned model an artifact means by a name.
import type { Audit } from '../../../validators/audit.ts';
import type { Inventory, Model } from '../../analysis/scan/inventory.ts';
import { plainName } from '../../project/text.ts';

const singular = (name: string): string => name.replace(/ies$/, 'y').replace(/(ss|x|ch|sh|us)es$|(?<![su])s$/, '$1');

/** A looser spelling counts only where no model has the closer one. */
export function modelsNamed<T extends Pick<Model, 'name' | 'table'>>(models: T[], name: string): T[] {
  const spellings = [(text: string): string => text, plainName, (text: string): string => singular(plainName(text))];
  for (const spell of spellings) {
    const found = models.filter((model) => [model.name, model.table].some((own) => own && spell(own) === spell(name)));
    if (found.length > 0) return found;
  }
  return [];
}

export function unaccountedModels(models: Model[], audit: Audit | undefined): Model[] {
  const listed = audit ? [...audit.models, ...audit.skipped] : [];
  const accounted = new Set(listed.flatMap(({ name }) => modelsNamed(models, name)));
  return models.filter((model) => !accounted.has(model));
}

export function describeFields({ fields, uniques }: Model): string {
  const described = fields.map((field) => {
    const traits = [
      field.required && !field.hasDefault && 'required',
      field.unique && 'unique',
      field.enum?.join('|'),
      field.references &&
        `to ${field.references.model}${field.references.onDelete ? `, ${field.references.onDelete}` : ''}`,
    ].filter(Boolean);
    return traits.length > 0 ? `${field.name} (${traits.join(', ')})` : field.name;
  });
  return [described.join(', '), ...uniques.map((names) => `unique together: ${names.join(' + ')}`)].join('; ');
}

/** It is declared in Django, where the scan does not look. */
export const usesDjangosUser = ({ apps, models }: Inventory): boolean =>
  apps.some(({ auth }) => auth?.includes('Django auth')) && !models.some(({ name }) => /user$/i.test(name));
