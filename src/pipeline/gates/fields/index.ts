// The scenarios' records, held against the columns that the scanner found.
import { type Diagnostic, error } from '../../../../validators/diagnostic.ts';
import { readSource } from '../../../project/app-files.ts';
import { plainName } from '../../../project/text.ts';
import { scenarios } from '../../artifacts.ts';
import type { Context } from '../../context.ts';
import { inventoryOf } from '../../inventory/index.ts';
import { modelsNamed } from '../../inventory/models.ts';
import { independentModels } from '../audit.ts';
import { NotRun, need } from '../gate.ts';
import { fixedUniques, missingEnumValues, missingFields } from './rules.ts';
import type { Fault, Subject } from './subject.ts';

const RULES = [fixedUniques, missingFields, missingEnumValues];

function subjects(context: Context): Subject[] {
  const { recipes } = need(context, scenarios);
  if (recipes.length === 0) throw new NotRun('It needs data blocks that compile.');
  return independentModels(context).flatMap(({ name, creation_file = '', extracted_to }) => {
    const [model] = modelsNamed(inventoryOf(context).models, name);
    const creationCode = [creation_file, extracted_to ?? ''].map((file) => readSource(context.root, file)).join('\n');
    return model ? [{ name, model, recipes, creationCode }] : [];
  });
}

export function skipHint(name: string): string {
  return `add \`{ name: ${name}, reason: … }\` to a \`skipped:\` list in the front matter`;
}

export function recordsFitTheirColumns(context: Context): Diagnostic[] {
  if (!inventoryOf(context).models.some(({ fields }) => fields.length > 0)) {
    const reason = 'The scanner found no columns, so unique columns, required fields and enums were not compared.';
    throw new NotRun(reason, { optional: true });
  }
  const skipped = new Set(need(context, scenarios).skipped.map(({ name }) => plainName(name)));
  return subjects(context).flatMap((subject) => {
    const nameOf = ({ field }: Fault): string => `${subject.name}.${field}`;
    return RULES.flatMap((rule) => rule(subject))
      .filter((fault) => !skipped.has(plainName(nameOf(fault))))
      .map((fault) => {
        const fix = `${fault.fix} If that is wrong for this app, ${skipHint(nameOf(fault))}.`;
        return error({ code: fault.code, file: scenarios.file, line: fault.line, message: fault.message, fix });
      });
  });
}
