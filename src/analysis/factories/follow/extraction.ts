import { type Creator, namesModel } from '../creator.ts';
import { unreadable, unusedExtraction } from '../faults.ts';
import type { Fault } from '../report.ts';
import { Machine, type Programs } from '../run/machine.ts';
import type { Value } from '../run/values.ts';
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
    const inserted = trace.writes.filter(({ inserts, names }) => inserts && namesModel(names, model));
    const left = inserted.find(({ at }) => at.file === original);
    const why = `${original} calls ${label}, and still inserts such a record itself`;
    return left ? [unreadable(creator, left.at, why)] : [];
  }
  const [lookalike] = trace.lookalikes;
  if (lookalike) return [unreadable(creator, lookalike.at, `this call may or may not be ${label}`)];
  const broken = programs.problems.get(original);
  if (!trace.isCut && !broken) return [unusedExtraction(creator, original)];
  return [unreadable(creator, broken ?? { file: original, line: 1 }, 'this file cannot be followed')];
}
