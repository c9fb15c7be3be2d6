// The wording of each finding, which is the same in every language.
import { dirname } from 'node:path';
import type { Place, Sources } from '../../syntax/sources.ts';
import type { Creator } from './creator.ts';
import { type Fault, fault } from './verdict.ts';

/** A call, and the calls that led from the factory to it. */
export interface Step {
  at: Place;
  chain: string[];
}

const named = ({ label, file }: Creator): string => `${label} (${file})`;
const through = ({ model }: Creator, { chain }: Step): string => [`${model}.create`, ...chain].join(' -> ');

export function missing(creator: Creator, handler: string): Fault {
  const fix = `Register one under that name, whose create calls ${named(creator)}.`;
  return fault('missing', 'missing', { file: handler, line: 1 }, `${creator.model} has no factory.`, fix);
}

export function directWrite(creator: Creator, step: Step): Fault {
  const message = `The factory of ${creator.model} writes to the database itself: ${through(creator, step)}.`;
  const fix = `Remove the write, and let ${named(creator)} make the record. A value that it cannot set needs another function of the app, or a change of the scenario.`;
  return fault('fail', 'direct-write', step.at, message, fix);
}

export function notCalled(creator: Creator, at: Place, called: string[]): Fault {
  const instead = called.length > 0 ? ` It calls: ${[...new Set(called)].slice(0, 8).join(', ')}.` : '';
  const message = `The factory of ${creator.model} never reaches ${named(creator)}.${instead}`;
  return fault('fail', 'not-called', at, message, 'Import that function from that file, and call it in create.');
}

export function unresolved(creator: Creator, step: Step, why: string): Fault {
  const message = `The factory of ${creator.model} cannot be settled: at ${through(creator, step)}, ${why}.`;
  return fault(
    'unknown',
    'unresolved',
    step.at,
    message,
    `Where you can, import ${named(creator)} and call it directly.`,
  );
}

export function unreadable({ model }: Creator, at: Place, why: string): Fault {
  const fix = 'Where you can, mend that file, or write the factory out under its name.';
  return fault('unknown', 'unresolved', at, `The factory of ${model} cannot be settled: ${why}.`, fix);
}

/** The audited function was not found. */
export function noCreator(creator: Creator): Fault {
  const { model, file, label, isInline, path, extractedFrom } = creator;
  if (extractedFrom)
    return fault(
      'fail',
      'no-extraction',
      { file, line: 1 },
      `${model}: ${file} has no function "${label}".`,
      'Set extracted_to to the file of the new export, and creation_function to its name.',
    );
  if (!isInline && path.length > 0)
    return unreadable(creator, { file, line: 1 }, `no function "${label}" was found in ${file}`);
  const message = `${model} is created inline in ${file}, so its factory has no function to call.`;
  const fix =
    'Move that code into a named export that the original caller uses. Set extracted_to to its file and creation_function to its name.';
  return fault('fail', 'still-inline', { file, line: 1 }, message, fix);
}

export function unusedExtraction(creator: Creator, file: string): Fault {
  const message = `${creator.model}: ${file} does not call ${named(creator)}, so that is a copy and no extraction.`;
  return fault(
    'fail',
    'unused-extraction',
    { file, line: 1 },
    message,
    'Replace the inline code there with a call of it.',
  );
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
