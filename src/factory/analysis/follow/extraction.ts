import { type Creator, namesModel } from '../creator.ts';
import { unreadable, unusedExtraction } from '../faults.ts';
import { Machine, type Programs } from '../run/machine.ts';
import type { Value } from '../run/values.ts';
import type { Fault } from '../verdict.ts';
import { explore } from './explore.ts';
import { targetOf } from './target.ts';
import { Tracer } from './tracer.ts';

/** An extraction is real only if the file that held the code now calls what the factory calls. */
export function checkExtraction(programs: Programs, creator: Creator, original: string, reached: Value[]): Fault[] {
  const { model, label, path } = creator;
  // A machine of its own, since running the app's routes changes what it knows.
  const machine = new Machine(programs);
  const isAudited = targetOf(machine, creator);
  const isReachedByFactory = (callee: Value): boolean =>
    callee.kind !== 'function' || reached.some((one) => one.kind !== 'function' || one.code === callee.code);
  const isTarget = (callee: Value): boolean => !!isAudited?.(callee) && isReachedByFactory(callee);
  const trace = new Tracer(machine, {
    name: path.at(-1) ?? '',
    isTarget,
    isOtherCreator: () => false,
    models: [model],
  });
  explore(machine, original, trace, isTarget);

  if (trace.reached.length > 0) {
    const left = trace.writes.find(
      ({ at, inserts, names }) => at.file === original && inserts && namesModel(names, model),
    );
    return left
      ? [unreadable(creator, left.at, `${original} calls ${label}, and still inserts such a record itself`)]
      : [];
  }
  const [lookalike] = trace.lookalikes;
  if (lookalike) return [unreadable(creator, lookalike.at, `this call may or may not be ${label}`)];
  const program = programs.program(original);
  const isUnread = trace.isCut || program?.brokenAt !== undefined;
  return [
    isUnread
      ? unreadable(creator, { file: original, line: program?.brokenAt ?? 1 }, 'this file cannot be followed')
      : unusedExtraction(creator, original),
  ];
}
