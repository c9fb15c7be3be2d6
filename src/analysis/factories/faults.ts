// The wording of each finding, which is the same in every language.

import { dirname } from 'node:path';
import { error, warning } from '../../../validators/diagnostic.ts';
import type { Place, Sources } from '../syntax/sources.ts';
import type { Creator } from './creator.ts';
import type { Fault } from './report.ts';

/** A call, and the calls that led from the factory to it. */
export interface CallTrail {
  at: Place;
  chain: string[];
}

export const FOR_INLINE_CODE =
  "In create, send that route's request with the context's callRoute or call_route, and write the method and path out in that call. Or move the code into a named export that the original caller uses, and set extracted_to to its file and creation_function to its name.";

const named = ({ label, file }: Creator): string => `${label} (${file})`;
const through = ({ model }: Creator, { chain }: CallTrail): string => [`${model}.create`, ...chain].join(' -> ');

function fault(verdict: Fault['verdict'], code: string, at: Place, message: string, fix: string): Fault {
  const severity = verdict === 'unknown' ? warning : error;
  return { verdict, diagnostic: severity({ code: `factory.${code}`, file: at.file, line: at.line, message, fix }) };
}

export function missing(creator: Creator, handler: string): Fault {
  const fix = `Register one under that name, whose create calls ${named(creator)}.`;
  return fault('missing', 'missing', { file: handler, line: 1 }, `${creator.model} has no factory.`, fix);
}

export function directWrite(creator: Creator, step: CallTrail): Fault {
  const message = `The factory of ${creator.model} writes to the database itself: ${through(creator, step)}.`;
  const fix = `Remove the write, and let ${named(creator)} make the record. A value that it cannot set needs another function of the app, or a change of the scenario. A password that it does not take is set in the factory's login. An older record needs _age there, and a backdate here. A route's request gets its login from the \`user\` option.`;
  return fault('fail', 'direct-write', step.at, message, fix);
}

export function wideBackdate({ model }: Creator, at: Place, excess: string): Fault {
  const fix = "Let it move only time columns: of the row that has the record's id, and of rows that copy its times.";
  return fault('fail', 'backdate', at, `The backdate of ${model} ${excess}.`, fix);
}

export function notCalled(creator: Creator, at: Place, called: string[]): Fault {
  const instead = called.length > 0 ? ` It calls: ${[...new Set(called)].slice(0, 8).join(', ')}.` : '';
  const message = `The factory of ${creator.model} never reaches ${named(creator)}.${instead}`;
  const fix = creator.isInline ? FOR_INLINE_CODE : 'Import that function from that file, and call it in create.';
  return fault('fail', 'not-called', at, message, fix);
}

export function unresolved(creator: Creator, step: CallTrail, why: string): Fault {
  const message = `The factory of ${creator.model} cannot be settled: at ${through(creator, step)}, ${why}.`;
  const fix = creator.isInline ? FOR_INLINE_CODE : `Where you can, import ${named(creator)} and call it directly.`;
  return fault('unknown', 'unresolved', step.at, message, fix);
}

export function unreadable({ model }: Creator, at: Place, why: string): Fault {
  const fix = 'Where you can, mend that file, or write the factory out under its name.';
  return fault('unknown', 'unresolved', at, `The factory of ${model} cannot be settled: ${why}.`, fix);
}

/** The audited function was not found. */
export function noCreator(creator: Creator): Fault {
  const { model, file, label, isInline, path, extractedFrom } = creator;
  const at = { file, line: 1 };
  if (extractedFrom) {
    const fix = 'Set extracted_to to the file of the new export, and creation_function to its name.';
    return fault('fail', 'no-extraction', at, `${model}: ${file} has no function "${label}".`, fix);
  }
  if (!isInline && path.length > 0) return unreadable(creator, at, `no function "${label}" was found in ${file}`);
  const message = `${model} is created inline in ${file}, and its factory does not call ${label}.`;
  return fault('fail', 'still-inline', at, message, FOR_INLINE_CODE);
}

export function unusedExtraction(creator: Creator, file: string): Fault {
  const message = `${creator.model}: ${file} does not call ${named(creator)}, so that is a copy and no extraction.`;
  const fix = 'Replace the inline code there with a call of it.';
  return fault('fail', 'unused-extraction', { file, line: 1 }, message, fix);
}

/** A folder's name alone, such as `seeds/`, is not proof enough to refuse. */
export function ownCreator(creator: Creator, at: Place, handler: string): Fault {
  const message = `${creator.model}: the audit names ${named(creator)}, which only the factories use.`;
  const fix = 'Name the function through which the app itself creates the record, and call that one.';
  const isBesideHandler = dirname(creator.file) === dirname(handler) || /autonoma/i.test(creator.file);
  return fault(isBesideHandler ? 'fail' : 'unknown', 'own-creator', at, message, fix);
}

export function brokenFiles(creator: Creator, sources: Sources, places: Place[]): Fault[] {
  const problems = places.flatMap(({ file }) => sources.problems.get(file) ?? []);
  return problems.map((problem) => unreadable(creator, problem, 'this file cannot be read in full'));
}
