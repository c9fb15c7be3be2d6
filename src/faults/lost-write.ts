// One write gets its usual answer, and never reaches the server. If the test still passes, it does not read it back.
import { isAssertion, type Script } from '../language/step.ts';
import { settle } from '../runtime/waiting.ts';
import type { Control } from './control.ts';
import { type FailedStep, type Rerun, RUN_AGAIN, type Subject, type Trial, trialOf, unjudged } from './fault.ts';
import { type Effect, effectOf, type Look, MOST_PAGES } from './traffic/effect.ts';
import { Replay } from './traffic/replay.ts';
import type { Exchange } from './traffic/tap.ts';
import type { Write } from './traffic/writes.ts';

interface Losing {
  failure?: FailedStep;
  isExplained: boolean;
  withheld: Exchange[];
}

/** Plays the test, or its steps up to `last`, with these writes withheld. */
async function lose(control: Control, writes: Write[], rerun: Rerun, last = Number.POSITIVE_INFINITY): Promise<Losing> {
  const { tap, world, play } = rerun;
  const [replay, lost] = [new Replay(control, rerun), writes.flatMap(({ exchanges }) => exchanges)];
  const withheld: Exchange[] = [];
  tap.answer = (exchange) => {
    const old = replay.counterpart(exchange);
    if (!old || !lost.includes(old)) return undefined;
    withheld.push(exchange);
    tap.sendDebugParts?.(exchange.sent, old.debugParts());
    return replay.usualAnswer(exchange);
  };
  const failure = await play({ skips: (_step, index) => index > last || control.flashes.has(index) });
  if (!failure) await settle(world, 'leaving');
  return { failure, withheld, isExplained: Boolean(failure && withheld[0] && replay.explains(failure, withheld[0])) };
}

export function adviceFor(
  { steps }: Script,
  index: number,
  { page, mailTo, tables = [] }: Effect,
  isOwnPage: boolean,
): string {
  const reload = steps.findIndex(({ verb }, at) => verb === 'refresh' && at > index);
  if (mailTo && !page) return `Its effect is a mail, so add \`assert: a mail to "${mailTo}" is received\`.`;
  if (!page)
    return `It changes ${tables.join(', ') || 'what is stored'}, so open the page that shows that, and assert it there.`;
  // An address with a token in it is one of this run only.
  if (/[\w-]{20,}/.test(page.replace(/\{\{.*?\}\}/g, '')))
    return 'After this step, use what it stored, and assert the outcome.';
  if (!isOwnPage) return `Add \`navigate: ${page}\` after this step, and assert what was stored.`;
  return reload >= 0 && steps.slice(reload).some(isAssertion)
    ? 'After the reload, assert what this step stored, and not what was there before or what the browser keeps.'
    : 'Add `refresh: the page` after this step, and assert what was stored.';
}

/** Plays the test up to these writes, and then sends them after all. */
type LookAt = (look: Look) => Promise<Effect>;

function lookingAt(subject: Subject, control: Control, writes: Write[]): LookAt {
  const last = Math.max(...writes.flatMap(({ exchanges }) => exchanges.map(({ acting }) => acting)));
  return (look) =>
    subject.rerun({}, async (rerun) => {
      const { withheld } = await lose(control, writes, rerun, last);
      return withheld.length > 0 ? effectOf(subject, rerun, withheld, look) : { isUnusual: true };
    });
}

const isDeclared = (writes: Write[]): boolean => writes.some((write) => write.isDeclared);
const isAboutData = (writes: Write[]): boolean => writes.some((write) => write.isAboutData);
/** A page view may be stored too. With nothing to show for it, only a write of the test's data counts. */
const isShown = ({ page, mailTo, tables }: Effect, writes: Write[]): boolean =>
  Boolean(page || mailTo || (tables?.length && isAboutData(writes)));

const IN_TABLES: Look = { pages: 0, isUndisturbed: true };
const mayBeRead = ({ isUnusual }: Effect, writes: Write[]): boolean => !isUnusual && !isDeclared(writes);
const isIdle = (effect: Effect, writes: Write[]): boolean =>
  effect.tables?.length === 0 && !effect.mailTo && mayBeRead(effect, writes);
const isGet = ({ exchanges }: Write): boolean => exchanges.every(({ sent }) => sent.method === 'GET');

/**
 * The tables and the write's own page settle most cases in a moment, where a look at every nearby page would hold up all
 * other tests for long. Undefined if they do not.
 */
async function effectInTables(lookAt: LookAt, writes: Write[], quick?: Effect): Promise<Effect | 'none' | undefined> {
  if (quick && isIdle(quick, writes)) return 'none';
  const effect = await lookAt({ pages: 1, isUndisturbed: true, knowsOfNoMail: quick?.isUnusual === false });
  if (effect.page || effect.mailTo) return effect;
  if (effect.isAside && mayBeRead(effect, writes)) {
    const { page } = await lookAt({ pages: MOST_PAGES, isUndisturbed: false, knowsOfNoMail: true });
    return page ? undefined : 'none';
  }
  if (isShown(effect, writes)) return effect;
  return isIdle(effect, writes) ? 'none' : undefined;
}

/** Undefined if it is no write. */
async function effectOfSurvivor(lookAt: LookAt, writes: Write[], quick?: Effect): Promise<Effect | undefined> {
  let effect = quick ?? (await lookAt({ pages: MOST_PAGES, isUndisturbed: false }));
  // Other tests write to the same tables, and to a page that all share.
  const mayBeOthers = effect.page ? !isDeclared(writes) : effect.tables?.length && isAboutData(writes);
  if (!effect.mailTo && mayBeOthers)
    effect = await lookAt({ pages: MOST_PAGES, isUndisturbed: true, knowsOfNoMail: true });
  if (isShown(effect, writes)) return effect;
  const isDoubtful = effect.isUnusual || (!effect.tables && isDeclared(writes));
  const isCreated = writes.some(({ exchanges }) => exchanges.some(({ reply }) => reply?.status === 201));
  return isDoubtful && (isAboutData(writes) || isCreated) ? { isUnusual: true } : undefined;
}

/** Undefined if none of them is a write. With several, the trial only says that one is. */
async function tryLosing(
  subject: Subject,
  control: Control,
  writes: Write[],
  all: Write[],
): Promise<[Trial, FailedStep?] | undefined> {
  const [
    {
      index,
      name,
      exchanges: [first],
    },
  ] = writes as [Write];
  const fault = `${name} never reaches the server`;
  const about = { kind: 'lost-write', index, of: name, fault } as const;
  const hasDatabase = await subject.hasDatabase();
  const isInTables = hasDatabase && first.page.startsWith(new URL(first.sent.url).origin.replace(/^ws/, 'http'));
  const lookAt = lookingAt(subject, control, writes);
  // Few GETs write, and showing that takes less than a whole run.
  const ofGets = isInTables && writes.every(isGet) ? await lookAt(IN_TABLES) : undefined;
  if (ofGets && isIdle(ofGets, writes)) return undefined;
  const { failure, isExplained, withheld, effect } = await subject.rerun({}, async (rerun) => {
    const losing = await lose(control, writes, rerun);
    // A later write may have removed the record, and the page may be another person's by now.
    const isLast =
      !all.some((other) => other.index > index && !writes.includes(other)) && rerun.world.people.size === 1;
    const mayLook = !losing.failure && losing.withheld.length > 0 && isLast && !ofGets;
    return {
      ...losing,
      effect: mayLook
        ? await effectOf(
            subject,
            rerun,
            losing.withheld,
            hasDatabase ? IN_TABLES : { pages: MOST_PAGES, isUndisturbed: false },
          )
        : ofGets,
    };
  });
  if (failure)
    return isExplained
      ? [trialOf({ ...about, advice: '' }, failure), failure]
      : [unjudged('lost-write', index, fault, failure)];

  const byTables = isInTables && !effect?.mailTo ? await effectInTables(lookAt, writes, effect) : undefined;
  if (byTables === 'none') return undefined;
  const quick = effect?.mailTo || (!hasDatabase && !effect?.isUnusual) ? effect : undefined;
  const seen = byTables ?? (await effectOfSurvivor(lookAt, writes, quick));
  if (!seen) return undefined;
  if (withheld.length === 0 || !(seen.page || seen.mailTo || seen.tables)) {
    const detail = `It still passes when ${fault}, and no page nearby shows what that request does.`;
    const advice = withheld.length > 0 ? 'Open the page that shows what it stores, and assert that there.' : RUN_AGAIN;
    return [{ kind: 'lost-write', index, outcome: 'unjudged', detail, advice }];
  }
  const isOwnPage = first.page.replace(/\d+/g, '').endsWith(seen.page?.replace(/\d+|\{\{.*?\}\}/g, '') ?? '');
  return [trialOf({ ...about, advice: adviceFor(control.script, index, seen, isOwnPage) }, undefined)];
}

interface LostWrites {
  trials: Trial[];
  /** Those that are writes indeed. */
  real: Set<Write>;
  /** An assertion that needs an entered value or the first write, and so the actions. */
  needsActions?: FailedStep;
}

/** `readBack` has the writes of which a changed value was noticed. Losing one would show nothing new. */
export async function withLostWrites(
  subject: Subject,
  control: Control,
  writes: Write[],
  readBack: Map<Write, FailedStep>,
): Promise<LostWrites> {
  const result: LostWrites = { trials: [], real: new Set() };
  // Most of these are look-ups and telemetry. One run shows that for all of them.
  const unlikely = writes.filter((write) => !write.isDeclared && !write.isAboutData);
  const idle = new Set<Write>();
  async function tryTogether(group: Write[]): Promise<void> {
    if (group.length > 1 && !(await tryLosing(subject, control, group, writes))) for (const one of group) idle.add(one);
  }
  await tryTogether(unlikely);
  await tryTogether(writes.filter((write) => isGet(write) && write.values.length === 0 && !idle.has(write)));
  for (const [place, write] of writes.entries()) {
    if (idle.has(write)) continue;
    const { index, name } = write;
    const settledBy = readBack.get(write);
    const detail = `Line ${settledBy?.line} reads back what ${name} stores.`;
    const [trial, failure] = settledBy
      ? [{ kind: 'lost-write', index, of: name, outcome: 'caught', detail } as const, settledBy]
      : ((await tryLosing(subject, control, [write], writes)) ?? []);
    if (!trial) {
      // A preview is asked for at every entry.
      await tryTogether(
        writes.slice(place + 1).filter((one) => one.name === name && !idle.has(one) && !readBack.has(one)),
      );
      continue;
    }
    const isBeforeOthers = !writes.some((other) => other.index > index && other.index < (failure?.index ?? 0));
    const isOwn = failure?.at === 'assertion' && !control.script.steps[failure.index ?? -1]?.via;
    if (isOwn && (settledBy || (result.real.size === 0 && isBeforeOthers))) result.needsActions ??= failure;
    result.trials.push(trial);
    result.real.add(write);
  }
  return result;
}
