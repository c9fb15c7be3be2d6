import { isMapping, type Mapping } from '../reading/document.ts';
import { isText } from '../reading/fields.ts';
import type { Block } from './blocks.ts';
import { below, type LineOf, quoted, type Report } from './report.ts';
import { type Declaration, readDeclaration } from './variables.ts';

/** A record as it was written, before it is repeated. */
export interface Entry {
  /** Unique in the file. */
  id: string;
  model: string;
  record: Mapping;
  repeat: number | undefined;
  /** Of the person whom it stands for. It is never sent. */
  role?: string;
  place: LineOf;
  modelPlace: LineOf;
}

/** All that the blocks say about one scenario. */
export interface Draft {
  name: string;
  description: string | undefined;
  declarations: Map<string, Declaration>;
  entries: Entry[];
  place: LineOf;
  /** False where a part could not be read. What seems to be missing may be in that part. */
  isWhole: boolean;
}

const KEYS = ['scenario', 'description', 'variables', 'create'];

export function draftScenarios(blocks: Block[], report: Report): Draft[] {
  const drafts = new Map<string, Draft>();
  for (const { name, data, place } of blocks) {
    if (name === undefined) continue;
    const blank = { name, description: undefined, declarations: new Map(), entries: [], place, isWhole: true };
    const draft = drafts.get(name) ?? blank;
    drafts.set(name, draft);
    if (data) addBlock(draft, data, place, report);
    else draft.isWhole = false;
  }
  return [...drafts.values()];
}

function addBlock(draft: Draft, data: Mapping, place: LineOf, report: Report): void {
  const skip = (line: number, message: string, fix: string): void => {
    report.add('bad-block', line, message, fix);
    draft.isWhole = false;
  };
  const section = (key: string, fix: string): [string, unknown][] => {
    const value = data[key] ?? {};
    if (isMapping(value)) return Object.entries(value);
    skip(place(key), `"${key}" must be a mapping.`, fix);
    return [];
  };

  for (const key of Object.keys(data).filter((key) => !KEYS.includes(key))) {
    skip(place(key), `A block has no key ${quoted(key)}.`, `Use ${KEYS.join(', ')}; models go under "create".`);
  }
  if (isText(data.description)) {
    draft.description ??= data.description.trim();
  }
  for (const [name, written] of section('variables', 'Write one "name: definition" on each line.')) {
    declare(draft, name, readDeclaration(name, written, below(place, 'variables', name), report), report);
  }
  for (const [model, records] of section('create', 'Write the name of each model, and its records under it.')) {
    const modelPlace = below(place, 'create', model);
    if (!Array.isArray(records)) {
      skip(modelPlace(), `${quoted(model)} must be a list of records.`, 'Begin each record with "- ".');
      continue;
    }
    for (const [index, written] of records.entries()) {
      const at = below(modelPlace, index);
      const { _repeat: repeat, _role: role, ...record } = isMapping(written) ? written : {};
      if (!isMapping(written)) skip(at(), 'A record must be a mapping.', 'Write "- {field: value}".');
      else if (role !== undefined && !(isText(role) && record._alias !== undefined)) {
        const fix = 'Write, for example, "_alias: mira, _role: owner".';
        skip(at('_role'), '_role must be the name of one role, in a record that has an _alias.', fix);
      } else if (repeat === undefined || (typeof repeat === 'number' && Number.isInteger(repeat) && repeat >= 1)) {
        const id = `${draft.name}#${draft.entries.length}`;
        draft.entries.push({ id, model, record, repeat, role, place: at, modelPlace });
      } else skip(at('_repeat'), '_repeat must be a whole number of at least 1.', 'Write, for example, "_repeat: 30".');
    }
  }
}

function declare({ declarations }: Draft, name: string, declaration: Declaration, report: Report): void {
  const earlier = declarations.get(name);
  if (!earlier) declarations.set(name, declaration);
  else if (earlier.variable && declaration.variable) {
    if (JSON.stringify(earlier.variable) === JSON.stringify(declaration.variable)) return;
    const message = `An earlier block of this scenario defines "${name}" differently.`;
    report.add('duplicate-variable', declaration.place(), message, 'Remove one definition, or rename it.');
  }
}
