// A query with no order mostly returns rows as they were made, and one day it does not. So the records are seeded last
// to first. A test that then fails, on a page with the very same rows, relies on that order.
import type { Step } from '../language/step.ts';
import { treeOf, withTokens } from '../runtime/page-text.ts';
import { timelessLines } from '../runtime/steady-text.ts';
import type { Create } from '../runtime/values.ts';
import { settle } from '../runtime/waiting.ts';
import { DataRefused, type Hazard, isFinding, type Rerun, type Subject } from './fault.ts';
import { targetsOf } from './words.ts';

const ROWS = ['row', 'listitem', 'article'];

/** Also a row's control, which an app may offer by the row's place. */
export function mayRelyOnOrder(step: Step): boolean {
  const [first, ...around] = targetsOf(step);
  const isOfRow =
    first?.kind === 'button' && (first.beside !== undefined || around.some(({ kind }) => ROWS.includes(kind)));
  return isOfRow || Object(step).that === 'before' || targetsOf(step).some(({ position }) => position !== undefined);
}

/** The endpoint logs in the first user, who must stay the same. */
export function reversed(create: Create): Create {
  const turned = Object.entries(create).map(([model, records]) => {
    const kept = /^users?$/i.test(model) ? 1 : 0;
    return [model, [...records.slice(0, kept), ...records.slice(kept).reverse()]];
  });
  return Object.fromEntries(turned);
}

/** No database returns the newest row first by chance, so an app that does has asked for it. */
function showsNewestFirst(records: Create[string], lines: string[]): boolean {
  const textsOf = (record: object): string[] =>
    Object.entries(record).flatMap(([key, value]) => (typeof value === 'string' && key !== '_alias' ? value : []));
  const places = records.flatMap((record) => {
    const own = textsOf(record).filter(
      (text) => !records.some((other) => other !== record && textsOf(other).includes(text)),
    );
    const place = lines.findIndex((line) => own.some((text) => text.length > 2 && line.includes(text)));
    return place < 0 ? [] : place;
  });
  return places.length > 1 && places.every((place, index) => index === 0 || place < (places[index - 1] ?? 0));
}

export function isOpenOrder(create: Create, usual: string[], other: string[]): boolean {
  const words = (lines: string[]): string => [...new Set(lines.join(' ').split(/[\s"]+/))].sort().join(' ');
  const isRenumbered = (line: string): boolean => /\d/.test(line) && !usual.includes(line);
  const moved = usual.filter((line, index) => line !== other[index]);
  const isSameRows = moved.length > 0 && words(usual) === words(other) && !other.some(isRenumbered);
  return isSameRows && !Object.values(create).some((records) => showsNewestFirst(records, moved));
}

async function linesOf({ world }: Rerun): Promise<string[]> {
  await settle(world, 'state');
  return timelessLines(withTokens(await treeOf(world), world.data)).filter((line) => !line.startsWith('- /url:'));
}

/** Records that the app takes in one order only, as it may a history of events, leave no order open. */
export const openOrder = (subject: Subject): Promise<Hazard[]> =>
  tryReversed(subject).catch((cause) => (cause instanceof DataRefused ? [] : Promise.reject(cause)));

async function tryReversed(subject: Subject): Promise<Hazard[]> {
  const { script, create } = subject;
  if (!script.steps.some(mayRelyOnOrder) || JSON.stringify(reversed(create)) === JSON.stringify(create)) return [];
  const { failure, other } = await subject.rerun({ isReversed: true }, async (rerun) => {
    const failure = await rerun.play();
    return { failure, other: failure ? await linesOf(rerun) : [] };
  });
  if (!failure || !isFinding(failure)) return [];
  const failed = failure.index ?? 0;
  // An action on the wrong row fails only later. The page on which that row was picked shows why.
  const index = script.steps.findLastIndex((step, at) => at <= failed && mayRelyOnOrder(step));
  const pageBefore = (isReversed: boolean): Promise<string[]> =>
    subject.rerun({ isReversed }, async (rerun) =>
      (await rerun.play({ skips: (_step, at) => at >= index })) ? [] : linesOf(rerun),
    );
  if (index < 0 || !isOpenOrder(create, await pageBefore(false), index === failed ? other : await pageBefore(true)))
    return [];
  const detail = `\`${failure.step}\` fails when the same rows are seeded in another order.`;
  const advice =
    "Unless the app's query sorts these rows, name the row by its text, or seed the field that they are sorted by.";
  return [{ kind: 'open-order', index, detail, advice }];
}
