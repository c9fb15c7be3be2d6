// A value that the test entered reaches the server changed, and the answer looks as usual. If the test still passes,
// it does not read that field back. All values are changed at once, for as long as each failure names its value.
import { isAssertion, type Step } from '../language/step.ts';
import { headerOf } from '../runtime/network.ts';
import { holds } from '../runtime/steps/checking.ts';
import { type Data, spell } from '../runtime/values.ts';
import type { Control } from './control.ts';
import { type FailedStep, type Rerun, type Subject, type Trial, trialOf } from './fault.ts';
import { type Entered, watchEntries } from './traffic/entries.ts';
import { withFields } from './traffic/fields.ts';
import { Replay } from './traffic/replay.ts';
import { parsed } from './traffic/requests.ts';
import type { Answer, Exchange } from './traffic/tap.ts';
import { changedField, type Write } from './traffic/writes.ts';
import { filledText, textsOf } from './words.ts';

const SHORTEST_PART = 3;
/** A survivor is only a warning, so a long form is not worth a run for each field. */
const MOST_ROUNDS = 4;

/** Whether a step looks for this value, or for a part of it. */
export function names(step: Step, { shown }: Entered, data: Data): boolean {
  return textsOf(step).some((text) => {
    const words = filledText(text, data);
    return shown.length < SHORTEST_PART
      ? words.split(/\s+/).includes(shown)
      : holds(words, shown) || (words.length > SHORTEST_PART && holds(shown, words));
  });
}

/** What an answer is like, whatever its values. An app that refuses the other value answers in another shape. */
export function shapeOf(reply: Answer | undefined): string {
  const keys = (value: unknown): unknown =>
    typeof value === 'object' && value
      ? Object.entries(value).map(([key, inner]) => [key, keys(inner)])
      : typeof value === 'boolean'
        ? ''
        : typeof value;
  const depth = reply && headerOf(reply, 'location')?.split(/[/?]/).length;
  return JSON.stringify([reply?.status, depth, keys(parsed(reply?.frames?.[0] ?? reply?.body ?? ''))]);
}

function restoring(entries: Entered[], text: string): string {
  const forms = [
    (value: string) => value,
    spell.inJson,
    spell.address,
    (value: string) => spell.address(value).replaceAll('%20', '+'),
  ];
  return entries
    .filter(({ name, value }) => name === undefined && value.length > SHORTEST_PART)
    .reduce(
      (rest, { value, other }) => forms.reduce((all, form) => all.replaceAll(form(other), () => form(value)), rest),
      text,
    );
}

interface Round {
  /** By key: the failure that names it. */
  named: Map<string, FailedStep>;
  /** The keys of the values that reached the server changed. */
  applied: Set<string>;
  /** A failure that names no value. */
  other?: FailedStep;
  /** The app refused a value, or the page broke. */
  isSpoilt: boolean;
}

async function playRound(control: Control, writes: Write[], keys: string[], rerun: Rerun): Promise<Round> {
  const { tap, world, play } = rerun;
  const [replay, entries] = [new Replay(control, rerun), watchEntries(world, control.script)];
  const changed = new Map<Exchange, Entered[]>();
  tap.change = (exchange) => {
    const old = replay.counterpart(exchange);
    const own = writes.find(({ exchanges }) => old && exchanges.includes(old))?.values.map(({ key }) => key) ?? [];
    const wanted = entries.all.filter(({ key }) => keys.includes(key) && own.includes(key));
    if (wanted.length === 0 || exchange.sent.hasFiles) return undefined;
    const hits: Entered[] = [];
    const sent = withFields(exchange.sent, (name, value) => {
      const matching = wanted.filter((entry) => changedField(entry, name, value) !== undefined);
      // One value may be a part of another.
      const whole = matching.filter((entry) => entry.value.trim() === value.trim());
      const [entry] = whole.length > 0 ? whole : matching;
      hits.push(...matching.filter((one) => one.value === entry?.value));
      return entry ? (changedField(entry, name, value) ?? null) : value;
    });
    if (hits.length > 0) changed.set(exchange, hits);
    return hits.length > 0 ? sent : undefined;
  };
  tap.restore = (exchange, text) => restoring(changed.get(exchange) ?? [], text);

  const named = new Map<string, FailedStep>();
  const namedBy = (step: Step): Entered[] =>
    [...changed.values()].flat().filter((entry) => names(step, entry, world.data));
  const isExplained = (failure: FailedStep): boolean =>
    [...changed.keys()].some((one) => replay.explains(failure, one));
  function excuses(failure: FailedStep, step: Step): boolean {
    const found = isExplained(failure) ? namedBy(step) : [];
    for (const { key } of found) if (!named.has(key)) named.set(key, failure);
    return found.length > 0 && isAssertion(step);
  }
  function skips(step: Step, index: number): boolean {
    const found = isAssertion(step) ? namedBy(step) : [];
    const isKnown = found.length > 0 && found.every(({ key }) => named.has(key));
    return named.size === keys.length || isKnown || control.flashes.has(index);
  }
  const failure = await play({ skips, excuses, before: entries.before, after: entries.after });
  const other = [...named.values()].includes(failure as FailedStep) ? undefined : failure;
  const isRefused = [...changed.keys()].some(
    (one) => one.reply && shapeOf(one.reply) !== shapeOf(replay.counterpart(one)?.reply),
  );
  const applied = new Set(failure && !other ? [] : [...changed.values()].flat().map(({ key }) => key));
  return { named, applied, other, isSpoilt: isRefused || (other !== undefined && !isExplained(other)) };
}

/**
 * The values that can be changed together. One that is entered again later, as a password is, stops the test there, so it
 * gets a run of its own. Changing its second entry too would hide the first.
 */
export function groupsOf({ entered }: Pick<Control, 'entered'>, writes: Pick<Write, 'values'>[]): Entered[][] {
  const isRepeat = (one: Entered, of: Entered): boolean => one.name === undefined && one.value === of.value;
  const firsts = writes.flatMap(({ values }, place) =>
    values.filter(
      (entry) => !writes.slice(0, place).some((write) => write.values.some((other) => isRepeat(entry, other))),
    ),
  );
  const isEnteredAgain = (entry: Entered): boolean =>
    entered.some((other) => other.index > entry.index && isRepeat(other, entry) && !firsts.includes(other));
  return [firsts.filter((entry) => !isEnteredAgain(entry)), ...firsts.filter(isEnteredAgain).map((entry) => [entry])];
}

interface ChangedValues {
  trials: [Write, Trial][];
  /** For each write, an assertion that needs a value which only that write can have brought. */
  readBack: Map<Write, FailedStep>;
}

export async function withChangedValues(subject: Subject, control: Control, writes: Write[]): Promise<ChangedValues> {
  /** A value with no entry could not be tried. */
  const outcomes = new Map<string, { failure?: FailedStep; isNamed?: boolean }>();
  let rounds = 0;
  async function tryKeys(keys: string[]): Promise<void> {
    if (keys.length === 0 || ++rounds > MOST_ROUNDS) return;
    const { named, applied, other, isSpoilt } = await subject.rerun({}, (rerun) =>
      playRound(control, writes, keys, rerun),
    );
    if (!isSpoilt) for (const [key, failure] of named) outcomes.set(key, { failure, isNamed: true });
    const rest = keys.filter((key) => !outcomes.has(key));
    if (!isSpoilt && (!other || keys.length === 1) && (applied.size > 0 || named.size === 0)) {
      for (const key of rest) if (applied.has(key)) outcomes.set(key, { failure: other });
    } else if (rest.length < keys.length) await tryKeys(rest);
    else if (rest.length > 1) {
      await tryKeys(rest.slice(0, rest.length >> 1));
      await tryKeys(rest.slice(rest.length >> 1));
    }
  }
  for (const group of groupsOf(control, writes)) await tryKeys(group.map(({ key }) => key));

  const result: ChangedValues = { trials: [], readBack: new Map() };
  for (const write of writes) {
    const from = control.exchanges.indexOf(write.exchanges[0]);
    const known = [
      JSON.stringify(subject.create),
      ...control.exchanges.slice(0, from).map(({ reply }) => String(reply?.body)),
    ];
    for (const { key, index, label, shown, name } of write.values) {
      const { failure, isNamed } = outcomes.get(key) ?? {};
      if (!outcomes.has(key)) continue;
      const advice = `After a reload, assert what was stored for ${label}, or use it if no page shows it.`;
      result.trials.push([
        write,
        trialOf(
          {
            kind: 'changed-value',
            index,
            of: `${label} of ${write.name}`,
            fault: `${label} reaches the server changed`,
            advice,
          },
          failure,
        ),
      ]);
      const isNew = name === undefined && shown.length > SHORTEST_PART && !known.some((text) => holds(text, shown));
      if (failure && isNamed && isNew && !result.readBack.has(write)) result.readBack.set(write, failure);
    }
  }
  return result;
}
