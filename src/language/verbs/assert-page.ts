import { call, verb } from '../verb.ts';

export const assertTitle = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    cursor.need('the page title is');
    return { verb: 'assert', that: 'title', text: cursor.words() };
  },
  call: ({ text }) => call('expectTitle', text),
  examples: [
    {
      step: 'assert: the page title is "Rooms"',
      note: 'In part',
      hints: 'verify expect',
      page: '<title>Rooms · Seaview</title>',
      wrongPage: '<title>Seaview</title><h1>Rooms</h1>',
    },
  ],
});

export const assertAccessible = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    cursor.need('the page is accessible');
    return { verb: 'assert', that: 'accessible' };
  },
  call: () => call('expectAccessible'),
  examples: [
    {
      step: 'assert: the page is accessible',
      note: 'axe-core finds nothing serious or critical',
      hints: 'verify expect axe accessibility',
      page: '<html lang="en"><title>Rooms</title><button>Book</button>',
      wrongPage: '<html lang="en"><title>Rooms</title><button></button>',
    },
  ],
});

export const assertFit = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    cursor.need('the page fits its window');
    return { verb: 'assert', that: 'fits' };
  },
  call: () => call('expectFit'),
  examples: [
    {
      step: 'assert: the page fits its window',
      page: '<p>Rooms</p>',
      wrongPage: '<p style="width: 3000px">Rooms</p>',
    },
  ],
});

export const assertNoErrors = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    cursor.need('the page has no errors');
    return { verb: 'assert', that: 'no-errors' };
  },
  call: () => call('expectNoErrors'),
  examples: [
    {
      step: 'assert: the page has no errors',
      note: 'No 5xx, missing file or exception',
      page: '<p>Rooms</p>',
      wrongPage: '<p>Rooms</p><script>null.rooms</script>',
    },
  ],
});
