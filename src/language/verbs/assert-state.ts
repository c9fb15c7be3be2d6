import type { State } from '../../runtime/steps/checking.ts';
import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

const STATES: Record<string, State> = {
  'is enabled': 'enabled',
  'is disabled': 'disabled',
  'is checked': 'checked',
  'is not checked': 'unchecked',
  'is valid': 'valid',
  'is invalid': 'invalid',
  ...Object.fromEntries(
    (['focused', 'expanded', 'selected', 'pressed'] as const)
      .flatMap((state) => [state, `not ${state}` as const])
      .map((state) => [`is ${state}`, state]),
  ),
};

export const assertState = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const target = readTarget(cursor);
    return { verb: 'assert', that: cursor.lookUp(STATES) ?? cursor.fail('a state'), target };
  },
  call: ({ target, that }) => call('expectState', target, that),
  examples: [
    {
      step: 'assert: the "Book" button is enabled',
      note: 'Also `is disabled`',
      hints: 'verify expect disabled',
      page: '<button>Book</button>',
      wrongPage: '<button disabled>Book</button>',
    },
    {
      step: 'assert: the "Breakfast" checkbox is checked',
      note: 'Also `is not checked`',
      hints: 'verify expect ticked',
      page: '<input type="checkbox" aria-label="Breakfast" checked>',
      wrongPage: '<input type="checkbox" aria-label="Breakfast">',
    },
    {
      step: 'assert: the "Email" field is invalid',
      note: 'The browser has refused it, or it has `aria-invalid`. Also `is valid`',
      hints: 'verify expect required validation',
      page: '<input aria-label="Email" aria-invalid="true">',
      wrongPage: '<input aria-label="Email" required>',
    },
    {
      step: 'assert: the "Guest" field is focused',
      note: 'Also `is expanded`, `is selected`, `is pressed`, each with `not`',
      hints: 'verify expect focus expanded selected pressed',
      page: '<input aria-label="Guest" autofocus>',
      wrongPage: '<input aria-label="Guest"><input autofocus>',
    },
  ],
});
