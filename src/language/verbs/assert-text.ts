import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

const CLAIMS = {
  'contains the text': 'contains',
  'contains text': 'contains',
  contains: 'contains',
  'does not contain the text': 'lacks',
  'does not contain': 'lacks',
  'has the text': 'reads',
} as const;
const STEPS = { contains: 'expectText', lacks: 'expectNoText', reads: 'expectWholeText' } as const;

export const assertText = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const target = readTarget(cursor);
    const that = cursor.lookUp(CLAIMS) ?? cursor.fail('"contains the text"');
    return { verb: 'assert', that, target, text: that === 'reads' ? cursor.text() : cursor.words() };
  },
  call: ({ that, target, text }) => call(STEPS[that], target, text),
  examples: [
    {
      step: 'assert: the first row in the "Bookings" table contains the text "Suite"',
      note: 'In any letter case. Also `does not contain the text`',
      hints: 'verify expect shows says',
      page: '<table aria-label="Bookings"><tr><td>SUITE<tr><td>Attic</table>',
      wrongPage: '<table aria-label="Bookings"><tr><td>Attic<tr><td>Suite</table>',
    },
    {
      step: 'assert: the "Status" cell has the text "Active"',
      note: 'The whole text, so "5" is not "15". A cell may be named by its column',
      hints: 'verify expect exactly equals',
      page: '<table><tr><th>Room<th>Status<tr><td>Suite<td>Active</table>',
      wrongPage: '<table><tr><th>Room<th>Status<tr><td>Active<td>Inactive</table>',
    },
  ],
});
