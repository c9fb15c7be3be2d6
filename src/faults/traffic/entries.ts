// The values that a test enters, as the page will send them, each with another that its field would take too.
import type { Script, Step } from '../../language/step.ts';
import { showText, type Text } from '../../language/text.ts';
import { within } from '../../runtime/deadline.ts';
import type { Data } from '../../runtime/values.ts';
import type { World } from '../../runtime/world.ts';
import { filledText, targetsOf } from '../words.ts';
import { fieldsOf } from './fields.ts';

export interface Entered {
  index: number;
  /** Tells apart the values of one step. */
  key: string;
  /** For a person. */
  label: string;
  value: string;
  other: string;
  /** What a page shows of it. */
  shown: string;
  /** A choice is known by its field's name, since its value may be as plain as 1. */
  name?: string;
  isCheckbox?: boolean;
}

type Choice = Pick<Entered, 'value' | 'other' | 'shown' | 'isCheckbox'> & { name: string; state: string };

/** Runs in the page. */
function choices(): Choice[] {
  const fields = document.querySelectorAll<HTMLInputElement>('select, input[type=radio]:checked, input[type=checkbox]');
  return [...fields].map((field) => {
    const { value, type, checked } = field;
    const options = field.querySelectorAll<HTMLOptionElement>('option:not([disabled])');
    const others = type === 'radio' ? document.getElementsByName(field.name) : options;
    const other = [...others].map((one) => (one as HTMLInputElement).value).find((one) => one && one !== value) ?? '';
    const shown = (field.querySelector('option:checked') ?? field.labels?.[0])?.textContent?.trim() ?? '';
    const name = field.name || field.id;
    return { name, value, other, shown, isCheckbox: type === 'checkbox', state: `${name} ${value} ${checked}` };
  });
}

const shifted = (char: string): string =>
  ({ z: 'a', Z: 'A' })[char] ?? String.fromCodePoint((char.codePointAt(0) ?? 0) + 1);

/** Of the same form, so that the app takes it too. */
export function anotherValue(value: string): string {
  const day = /^\d{4}-\d\d-(\d\d)/.exec(value)?.[1];
  if (day) return value.replace(/(?<=^.{8})\d\d/, String(Number(day) > 1 ? Number(day) - 1 : 2).padStart(2, '0'));
  if (!/\p{L}/u.test(value))
    return value.replace(/\d(?=\D*$)/, (digit) => String(Number(digit) + (Number(digit) > 1 ? -1 : 1)));
  const keepsForm = /^\w+:\/\/|@[\w.-]*$|\.[a-z]{2,}(?=\/|$)|(\p{L})/gu;
  return value.replace(keepsForm, (kept, letter) =>
    letter && /\p{L}/u.test(shifted(letter)) ? shifted(letter) : kept,
  );
}

/** The run's ids stay, since the app's clean-up finds rows by them. */
function changedText(value: string, data: Data): string {
  const ids = [data.testRunId, data.testRunShortId, data.shortId].filter(Boolean);
  return value
    .split(new RegExp(`(${ids.join('|')})`))
    .map((part, index) => (index % 2 ? part : anotherValue(part)))
    .join('');
}

/** Empty for any other step. */
export function fieldsOfRequest(step: Step, data: Data): ReturnType<typeof fieldsOf> {
  if (step.verb !== 'request' || !step.body) return [];
  return fieldsOf({ url: 'http://localhost/', headers: {}, body: Buffer.from(filledText(step.body.text, data)) });
}

function written(step: Step, index: number, data: Data): Entered[] {
  const entry = (key: string, label: string, value: string): Entered[] => {
    const other = changedText(value, data);
    return other === value ? [] : [{ index, key: `${index} ${key}`, label, value, other, shown: value }];
  };
  if (step.verb === 'type') return entry('', labelOf(step.target.name), filledText(step.text, data));
  const ids = new Set(Object.keys(data).flatMap((token) => (token.endsWith('_id') ? data[token] : [])));
  return fieldsOfRequest(step, data).flatMap(([name, value]) =>
    ids.has(value) || /^(true|false)$/.test(value) ? [] : entry(name, `the "${name}" value`, value),
  );
}

const labelOf = (name?: Text | string): string =>
  name ? `the "${typeof name === 'string' ? name : showText(name)}" field` : 'the field';

interface Entries {
  all: Entered[];
  before(index: number): Promise<void>;
  after(index: number): Promise<void>;
}

export function watchEntries(world: World, { steps }: Script): Entries {
  const all: Entered[] = [];
  const read = (): Promise<Choice[]> => within(world.settings.stepMs, world.page.evaluate(choices), []).catch(() => []);
  let earlier: string[] | undefined;
  return {
    all,
    async before(index: number): Promise<void> {
      const step = steps[index];
      if (step) all.push(...written(step, index, world.data));
      const mayChoose =
        step && (step.verb === 'check' || step.verb === 'uncheck' || targetsOf(step)[0]?.kind === 'option');
      earlier = mayChoose && step.role === 'acts' ? (await read()).map(({ state }) => state) : undefined;
    },
    async after(index: number): Promise<void> {
      const [step, states] = [steps[index], earlier];
      earlier = undefined;
      const chosen = states && (await read()).find(({ state }) => !states.includes(state));
      if (!chosen?.name || !(chosen.other || chosen.isCheckbox) || !step) return;
      const [target, list] = targetsOf(step);
      const label = labelOf((target?.kind === 'option' ? list : target)?.name ?? chosen.name);
      all.push({ ...chosen, index, key: `${index} `, label });
    },
  };
}
