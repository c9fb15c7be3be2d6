import type { Cursor } from '../cursor.ts';
import type { Text } from '../text.ts';
import { call, verb } from '../verb.ts';

function readMail(cursor: Cursor): { to: Text; subject?: Text } {
  cursor.need('mail to', 'email to', 'e-mail to', 'mails to', 'emails to', 'e-mails to');
  const to = cursor.words();
  return { to, ...(cursor.take('with the subject', 'with subject') && { subject: cursor.words() }) };
}

export const openMail = verb({
  word: 'open',
  role: 'moves',
  read(cursor) {
    cursor.take('the');
    const plain = cursor.take('plain') ? { isPlain: true } : undefined;
    return { verb: 'open', mail: readMail(cursor), ...plain };
  },
  call: ({ mail, isPlain }) => (isPlain ? call('openPlainMail', mail) : call('openMail', mail)),
  examples: [
    {
      step: 'open: the mail to "{{email}}" with the subject "Reset"',
      note: 'Shows the newest such mail as the page. Its links lead to the app. The optional subject matches in part. `the plain mail` is its text version',
      hints: 'read email inbox',
    },
  ],
});

export const assertMail = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    const count = /^\d+$/.test(cursor.next?.text ?? '') ? Number(cursor.word('', /^/)) : undefined;
    const isWanted = count !== undefined || cursor.take('no', 'a', 'an', 'the') !== 'no';
    const mail = readMail(cursor);
    cursor.need('is received', 'are received');
    return { verb: 'assert', that: 'mail', mail, isWanted, ...(count !== undefined && { count }) };
  },
  call: ({ mail, isWanted, count }) =>
    count === undefined ? call(isWanted ? 'expectMail' : 'expectNoMail', mail) : call('expectMailCount', mail, count),
  examples: [
    {
      step: 'assert: a mail to "{{email}}" with the subject "Reset" is received',
      note: 'Since the test began. Also `no mail to`, and `2 mails to` for just so many',
      hints: 'verify expect email sent',
    },
  ],
});
