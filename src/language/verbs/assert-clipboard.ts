import { call, verb } from '../verb.ts';

export const assertClipboard = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    cursor.need('the clipboard');
    cursor.need('contains the text', 'contains');
    return { verb: 'assert', that: 'clipboard', text: cursor.words() };
  },
  call: ({ text }) => call('expectClipboard', text),
  examples: [
    {
      step: 'assert: the clipboard contains the text "/invite/"',
      hints: 'verify expect copied',
      after: 'click: the "Copy" button',
      page: `<button onclick="navigator.clipboard.writeText('/invite/7')">Copy</button>`,
      wrongPage: '<button>Copy</button>',
    },
  ],
});
