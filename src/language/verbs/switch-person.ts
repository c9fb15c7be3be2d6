import { FIRST_USER, SECOND_VISITOR, STRANGER, VISITOR, type Who } from '../../runtime/roles.ts';
import { showText } from '../text.ts';
import { call, verb } from '../verb.ts';

const PEOPLE: Record<string, Who> = {
  'first user': FIRST_USER,
  stranger: STRANGER,
  visitor: VISITOR,
  'first visitor': VISITOR,
  'second visitor': SECOND_VISITOR,
};

export const switchPerson = verb({
  word: 'switch',
  role: 'moves',
  read(cursor) {
    cursor.take('back');
    cursor.need('to the', 'to a', 'to');
    const known = cursor.lookUp(PEOPLE);
    if (!known) cursor.need('user');
    return { verb: 'switch-person', who: known ?? { alias: showText(cursor.words()) } };
  },
  call: ({ who }) => call('switchTo', who),
  examples: [
    {
      step: 'switch: to the user "agent-2"',
      note: 'The seeded record with that alias. Each person has a browser of their own, which opens at the start path',
      hints: 'login log as person role',
    },
    { step: 'switch: to a stranger', note: `The user of a second copy of the scenario. Tokens still mean the first` },
    { step: 'switch: to a visitor', note: 'Signed out. Also `a second visitor`', hints: 'anonymous guest' },
    { step: 'switch: to the first user', note: 'Anyone who comes back is on the page where they were' },
  ],
});
