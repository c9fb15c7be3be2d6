import { type Creator, namesModel } from '../creator.ts';
import { unreadable, unusedExtraction } from '../faults.ts';
import { Machine, type Programs } from '../run/machine.ts';
import type { Value } from '../run/values.ts';
import type { Fault } from '../verdict.ts';
import { explore } from './explore.ts';
import { targetOf } from './target.ts';
import { emptyTrace, tracer } from './trace.ts';

/** An extraction is real only if the file that held the code now calls what the factory calls. */
export function checkExtraction(programs: Programs, creator: Creator, original: string, reached: Value[]): Fault[] {
  // A machine of its own, since running the app's routes changes what it knows.
  const machine = new Machine(programs);
  const isAudited = targetOf(machine, creator);
  const isTarget = (callee: Value): boolean =>
    !!isAudited?.(callee) &&
    (callee.kind !== 'function' || reached.some((one) => one.kind !== 'function' || one.code === callee.code));
  const trace = emptyTrace();
  const { call, outside } = tracer(
    machine,
    { name: creator.path.at(-1) ?? '', isTarget, isOtherCreator: () => false, models: [creator.model] },
    trace,
  );
  explore(machine, original, { call, outside }, isTarget);

  const [lookalike] = trace.lookalikes;
  if (trace.reached.length === 0 && !lookalike) return [unusedExtraction(creator, original)];
  if (trace.reached.length === 0 && lookalike)
    return [unreadable(creator, lookalike.at, `this call may or may not be ${creator.label}`)];
  const left = trace.writes.find(
    ({ at, inserts, names }) => at.file === original && inserts && namesModel(names, creator.model),
  );
  return left
    ? [unreadable(creator, left.at, `${original} calls ${creator.label}, and still inserts such a record itself`)]
    : [];
}
