import type { Profile } from '../runtime/world.ts';
import { Cursor } from './cursor.ts';
import type { Text } from './text.ts';
import { tokenise, Unreadable } from './tokenise.ts';
import { type Call, call, type Role, type Verb } from './verb.ts';
import { VERBS } from './verbs/index.ts';

/** A native dialog that an action opens. */
interface Confirmation {
  answer: 'accept' | 'dismiss';
  text?: Text;
}

/** The same for two spellings of one step. */
export type Meaning = ReturnType<(typeof VERBS)[number]['read']> & { confirmation?: Confirmation };

export type Step = Meaning & {
  role: Role;
  call: Call;
  line: number;
  /** As it was written, on one line and without its number. */
  source: string;
  /** For a step of a skill, where it stands, outermost skill first. `line` and `source` are then those of the `do`. */
  via?: { file: string; line: number; source: string }[];
};

export interface Start {
  /** As it was written, with its `{{tokens}}`. */
  path: string;
  signedOut: boolean;
  /** The alias of the user who begins, if that is not the scenario's own. */
  as?: string;
  line: number;
}

export interface Script {
  start: Start;
  steps: Step[];
  profile?: Profile;
  /** No other test runs beside it. */
  isAlone?: boolean;
}

export const isAssertion = (step: Step): step is Extract<Step, { verb: 'assert' }> => step.verb === 'assert';

export const meaningOf = ({
  role: _role,
  call: _call,
  line: _line,
  source: _source,
  via: _via,
  ...meaning
}: Step): Meaning => meaning;

function readConfirmation(cursor: Cursor): Confirmation | undefined {
  const answer = cursor.lookUp({ 'and accept': 'accept', 'and dismiss': 'dismiss' } as const);
  if (!answer) return undefined;
  cursor.need('the confirmation', 'the alert');
  return { answer, ...(cursor.next?.quoted && { text: cursor.words() }) };
}

function readAs(verb: Verb<Meaning>, cursor: Cursor): Omit<Step, 'line' | 'source'> {
  if (verb.role === 'checks') cursor.take('that');
  const meaning = verb.read(cursor);
  const confirmation = verb.role === 'checks' || verb.word === 'do' ? undefined : readConfirmation(cursor);
  if (cursor.next) cursor.fail('the end of the step');
  const action = verb.call(meaning);
  if (!confirmation) return { ...meaning, role: verb.role, call: action };
  const { answer, text } = confirmation;
  return { ...meaning, confirmation, role: verb.role, call: call('answering', answer, action, text) };
}

/** Throws `Unreadable` for anything that is not one whole step, with the fault of the verb that read furthest. */
export function readStep(source: string, line = 1): Step {
  const tokens = tokenise(source);
  let furthest: { at: number; fault: Unreadable } | undefined;
  for (const verb of VERBS) {
    const cursor = new Cursor(tokens);
    try {
      if (cursor.take(verb.word)) return { ...readAs(verb, cursor), line, source } as Step;
    } catch (fault) {
      if (!(fault instanceof Unreadable)) throw fault;
      if (!furthest || cursor.at > furthest.at) furthest = { at: cursor.at, fault };
    }
  }
  throw furthest?.fault ?? new Cursor(tokens).fail('a verb');
}

export function isStep(source: string): boolean {
  try {
    return Boolean(readStep(source));
  } catch {
    return false;
  }
}

/** A test of a field's limit types more than the field takes, and then says what it took. */
export function allowingCuts(steps: Step[]): Step[] {
  const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
  return steps.map((step, index) => {
    const next = steps[index + 1];
    if (step.verb !== 'type' || step.confirmation || next?.verb !== 'assert' || next.that !== 'value') return step;
    const isCut = same(step.target, next.target) && !same(step.text, next.text);
    return isCut ? { ...step, call: call('type', step.target, step.text, true) } : step;
  });
}
