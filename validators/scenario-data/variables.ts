import { isMapping, type Mapping } from '../reading/document.ts';
import { type Fault, PORTABLE_RUN_ID, RUN_ID, type Scalar, type Variable, variableFault } from './recipe.ts';
import { type LineOf, quoted, type Report } from './report.ts';
import { scalarFault } from './scalars.ts';

export interface Declaration {
  /** Missing where the definition is faulty. The name still counts as declared. */
  variable: Variable | undefined;
  reason: string | undefined;
  place: LineOf;
}

const KEYS = new Map([
  ['literal', ['value']],
  ['derived', ['format', 'source']],
  ['faker', ['generator']],
]);
const FORMS =
  'Write "ana+{testRunId}@example.test", {strategy: literal, value: 5} or {strategy: faker, generator: person.firstName}.';

export function readDeclaration(name: string, written: unknown, place: LineOf, report: Report): Declaration {
  const definition = typeof written === 'string' ? { strategy: 'derived', format: written } : written;
  const reason = isMapping(definition) && typeof definition.reason === 'string' ? definition.reason.trim() : '';
  const variable = isMapping(definition) ? dashboardForm(definition) : undefined;
  const fault = variable
    ? (variableFault(name, variable) ?? authorFault(name, variable))
    : { rule: 'bad-variable', message: `The definition of ${quoted(name)} has none of the known forms.`, fix: FORMS };
  if (fault) report.add(fault.rule, place(), fault.message, fault.fix);
  return { variable: fault ? undefined : variable, reason: reason || undefined, place };
}

function dashboardForm(definition: Mapping): Variable | undefined {
  const { strategy, value, format, generator, source = RUN_ID, reason = '' } = definition;
  const allowed = ['strategy', 'reason', ...(KEYS.get(strategy as string) ?? [])];
  if (typeof reason !== 'string' || Object.keys(definition).some((key) => !allowed.includes(key))) return undefined;
  if (strategy === 'literal' && (value === null || ['string', 'number', 'boolean'].includes(typeof value))) {
    return { strategy, value: value as Scalar };
  }
  if (strategy === 'derived' && source === RUN_ID && typeof format === 'string') return { strategy, source, format };
  if (strategy === 'faker' && typeof generator === 'string') return { strategy, generator };
  return undefined;
}

/** What the dashboard would take, though no author means it. */
function authorFault(name: string, variable: Variable): Fault | undefined {
  if (!/^\w+$/.test(name)) {
    const message = `No token can name the variable ${quoted(name)}.`;
    return { rule: 'bad-variable', message, fix: 'Use only letters, digits and "_" in its name, without braces.' };
  }
  if (name === RUN_ID && JSON.stringify(variable) !== JSON.stringify(PORTABLE_RUN_ID)) {
    return { rule: 'bad-variable', message: `{{${RUN_ID}}} is always the run id.`, fix: 'Give this one another name.' };
  }
  if (variable.strategy === 'literal') return scalarFault(variable.value);
  if (variable.strategy !== 'derived') return undefined;
  if (variable.format.includes(`{{${RUN_ID}}}`)) {
    const message = `The format of "${name}" has double braces, which would leave the run id wrapped in braces.`;
    return { rule: 'bad-format', message, fix: `Write {${RUN_ID}}, with single braces.` };
  }
  if (variable.format.includes(`{${RUN_ID}}`)) return undefined;
  const message = `The format of "${name}" has no {${RUN_ID}}, so it is the same in every run.`;
  return { rule: 'bad-format', message, fix: `Add {${RUN_ID}}, or write {strategy: literal, value: ...}.` };
}
