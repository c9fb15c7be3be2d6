import { call, verb } from '../verb.ts';

export const assertDownload = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    cursor.need('the file');
    const file = cursor.words();
    const text = cursor.take('contains the text', 'contains') ? cursor.words() : undefined;
    if (!text) cursor.need('is downloaded');
    return { verb: 'assert', that: 'download', file, ...(text && { text }) };
  },
  call: ({ file, text }) => call('expectDownload', file, text),
  examples: [
    {
      step: 'assert: the file "bookings.csv" is downloaded',
      note: 'The name matches in part. Also `contains the text "…"`',
      hints: 'verify expect download',
      page: '<a id="link" download="bookings.csv" href="data:,Jonas"></a><script>link.click()</script>',
      wrongPage: '<a download="bookings.csv" href="data:,Jonas">Export</a>',
    },
  ],
});
