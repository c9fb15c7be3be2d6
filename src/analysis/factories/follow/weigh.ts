// From what a factory's run has shown to what is wrong with it.
import type { Place } from '../../syntax/sources.ts';
import { type Creator, namesModel } from '../creator.ts';
import * as faults from '../faults.ts';
import { isSeedingFile } from '../file-kinds.ts';
import type { FunctionCode } from '../outline.ts';
import type { Fault } from '../report.ts';
import type { Programs } from '../run/machine.ts';
import { optionsOf, read, type Value } from '../run/values.ts';
import { PLAIN_WRITE } from '../vocabulary.ts';
import type { Write } from './effects.ts';
import { checkExtraction } from './extraction.ts';
import type { TracedCall, Tracer } from './tracer.ts';

export interface Surroundings {
  programs: Programs;
  handler: string;
  creators: Creator[];
  isUsedByApp: (code: FunctionCode) => boolean;
}

/** One run of a `create`. */
export interface Run {
  at: Place;
  trace: Tracer;
  result: Value;
}

/** A mere wrapper of the database. But an `update` beside an audited `create` is the layer at which the app writes. */
const isPlain = ({ creators }: Surroundings, { name, owner = '', at }: FunctionCode): boolean =>
  PLAIN_WRITE.test(name) &&
  !/service/i.test(owner + at.file) &&
  !(name === 'update' && creators.some(({ file, path }) => file === at.file && PLAIN_WRITE.test(path.at(-1) ?? '')));

const isOurs = ({ handler }: Surroundings, { within }: TracedCall, file: string): boolean =>
  file === handler || file === within[0]?.at.file || isSeedingFile(file);

/** The named functions between the factory's own code and a call. What stands before that code only called it back. */
function functionsAround(surroundings: Surroundings, step: TracedCall): FunctionCode[] {
  const lastOwn = step.within.findLastIndex(({ at }) => isOurs(surroundings, step, at.file));
  return step.within.slice(lastOwn + 1).filter((code) => code.name !== '' && !isPlain(surroundings, code));
}

/** A write inside a function that the app itself uses is the app's, unless it makes the very record a second way. */
function weighWrite(surroundings: Surroundings, creator: Creator, write: TracedCall & Write): Fault[] {
  const named = functionsAround(surroundings, write);
  const isSameRecord = write.inserts && namesModel(write.names, creator.model);
  const isOwnSql = !!write.sqlAt && isOurs(surroundings, write, write.sqlAt.file);
  if (isSameRecord || isOwnSql) return [faults.directWrite(creator, write)];
  if (named.some(surroundings.isUsedByApp)) return [];
  const [first] = named;
  const isAmongServices =
    first && (/service/i.test(first.at.file) || surroundings.creators.some(({ file }) => file === first.at.file));
  if (!isAmongServices) return [faults.directWrite(creator, write)];
  return [faults.unresolved(creator, write, `${first.name} writes, and the app was not seen to use it`)];
}

/** On some way through it, the factory gives an id that came from no call. */
function mayInventId({ trace, result }: Run): boolean {
  const isInvented = (id: Value): boolean =>
    id.kind === 'text' ||
    (id.kind === 'constant' && id.number !== undefined) ||
    (id.kind === 'opaque' && /uuid|nanoid|random/i.test([id.package, ...id.path].join()));
  const records = optionsOf(result);
  const ids = records.flatMap((one) => (one.kind === 'object' && read(one.entries, 'id')) || []);
  return (records.length > 1 || !trace.isSurelyReached) && ids.some(isInvented);
}

/** The audited function has to be the app's: one that it has extracted, or at least not one made for the factories. */
function weighOrigin({ programs, handler, isUsedByApp }: Surroundings, creator: Creator, { at, trace }: Run): Fault[] {
  const { file, extractedFrom } = creator;
  if (extractedFrom) return checkExtraction(programs, creator, extractedFrom, trace.reached);
  if (file !== handler && file !== at.file && !isSeedingFile(file)) return [];
  const unused = trace.reached.find((one) => one.kind === 'function' && !isUsedByApp(one.code));
  return unused?.kind === 'function' ? [faults.ownCreator(creator, unused.code.at, handler)] : [];
}

export function weigh(surroundings: Surroundings, creator: Creator, run: Run): Fault[] {
  const { trace, at } = run;
  const whole = { at, chain: [] };
  const doubt = (step: faults.CallTrail, why: string): Fault => faults.unresolved(creator, step, why);
  const written = trace.writes.flatMap((write) => weighWrite(surroundings, creator, write));
  const cut = trace.isCut ? [doubt(whole, 'the code is too deep or too long to follow')] : [];
  if (trace.reached.length > 0) {
    const own = trace.doubts.filter((step) => !functionsAround(surroundings, step).some(surroundings.isUsedByApp));
    const skipped = mayInventId(run) ? [doubt(whole, `an id may be made up without a call of ${creator.label}`)] : [];
    const doubts = own.map((step) => doubt(step, step.why));
    return [...written, ...cut, ...skipped, ...doubts, ...weighOrigin(surroundings, creator, run)];
  }
  if (written.some(({ verdict }) => verdict === 'fail')) return written;
  const open = [
    ...trace.lookalikes.map((step) => doubt(step, `it is not certain that ${creator.label} is called`)),
    ...trace.doubts.map((step) => doubt(step, step.why)),
    ...cut,
  ];
  return open.length > 0 ? open : [faults.notCalled(creator, at, trace.called)];
}
