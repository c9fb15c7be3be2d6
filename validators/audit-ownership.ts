import type { Checker, Entry } from './reading/checker.ts';
import { valueAt } from './reading/document.ts';
import { isText } from './reading/fields.ts';

interface Model {
  name: string;
  path: PropertyKey[];
  dependent: boolean;
  /** Its `created_by` already has a finding. */
  faulty: boolean;
  owners: Model[];
  owned: Model[];
}

const flagOf = (model: unknown): unknown =>
  valueAt(model, ['independently_created']) ?? valueAt(model, ['has_creation_code']);

export function isIndependent(model: unknown): boolean {
  return flagOf(model) === true;
}

/** Two independent models may each create the other, so only a cycle of dependents is a fault. */
export function checkOwnership(check: Checker, entries: Entry[]): void {
  const models = linkModels(check, entries);
  const inCycle = new Set<Model>();
  for (const cycle of findCycles(models.filter(({ dependent }) => dependent))) {
    const [first] = cycle as [Model];
    const message = `Ownership runs in a circle: ${[...cycle, first].map(({ name }) => name).join(' -> ')}.`;
    const fix = 'Keep only the owners whose creation really makes the model.';
    check.report('strict', 'ownership-cycle', [...first.path, 'created_by'], message, fix);
    for (const model of cycle) inCycle.add(model);
  }
  // A set's iterator also visits what is added on the way.
  const explained = new Set(models.filter((model) => !model.dependent || model.faulty || inCycle.has(model)));
  for (const { owned } of explained) for (const model of owned) explained.add(model);
  for (const { name, path } of models.filter((model) => !explained.has(model))) {
    const fix = 'Name its owner in `created_by`, make it independent, or move it to `skipped` with the reason.';
    check.report('strict', 'no-independent-owner', path, `No independent model leads to "${name}".`, fix);
  }
}

function linkModels(check: Checker, entries: Entry[]): Model[] {
  const models = entries.flatMap(({ path, fields }): Model[] => {
    if (!isText(fields.name)) return [];
    const mayLackOwners = fields.independently_created === undefined && (fields.created_by ?? null) === null;
    const faulty = !mayLackOwners && check.entries(...path, 'created_by').length === 0;
    return [{ name: fields.name, path, dependent: flagOf(fields) === false, faulty, owners: [], owned: [] }];
  });
  const byName = new Map(models.map((model) => [model.name, model]));
  for (const model of models) {
    for (const { path, fields } of check.entries(...model.path, 'created_by')) {
      const owner = fields.owner === model.name ? undefined : byName.get(fields.owner as string);
      if (owner) {
        model.owners.push(owner);
        owner.owned.push(model);
        continue;
      }
      model.faulty = true;
      if (fields.owner === model.name) {
        const fix = 'Name the other model whose creation makes it, or remove the entry.';
        check.report('error', 'own-owner', [...path, 'owner'], `"${model.name}" is listed as its own owner.`, fix);
      } else if (isText(fields.owner)) {
        const message = `The owner "${fields.owner}" is not a model in this file.`;
        check.report('error', 'unknown-owner', [...path, 'owner'], message, 'Correct the name, or add that model.');
      }
    }
  }
  return models;
}

/** Peels off every model whose owners are all gone. From any that is left, following owners must end in a cycle. */
function findCycles(dependents: Model[]): Model[][] {
  const left = new Map(dependents.map((model) => [model, model.owners.filter(({ dependent }) => dependent).length]));
  const free = dependents.filter((model) => left.get(model) === 0);
  for (const model of free) {
    left.delete(model);
    for (const child of model.owned.filter((owned) => left.has(owned))) {
      left.set(child, (left.get(child) ?? 0) - 1);
      if (left.get(child) === 0) free.push(child);
    }
  }
  const seen = new Set<Model>();
  return [...left.keys()].flatMap((start) => {
    const walk: Model[] = [];
    let model: Model | undefined = start;
    for (; model && !seen.has(model); model = model.owners.find((owner) => left.has(owner))) {
      seen.add(model);
      walk.push(model);
    }
    return model && walk.includes(model) ? [walk.slice(walk.indexOf(model))] : [];
  });
}
