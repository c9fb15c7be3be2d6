import type { Source } from '../../runtime/steps/remembering.ts';
import type { Cursor } from '../cursor.ts';
import { readTarget } from '../targets.ts';
import type { Text } from '../text.ts';
import { Unreadable } from '../tokenise.ts';
import { call, verb } from '../verb.ts';

function readSource(cursor: Cursor): Source<Text> {
  cursor.take('the');
  const plain = cursor.lookUp({
    address: 'address',
    clipboard: 'clipboard',
    'code in the mail': 'code',
    response: 'body',
  } as const);
  if (plain) return { from: plain };
  if (cursor.take('authenticator code for')) return { from: 'authenticator', name: cursor.words() };
  const shown = cursor.lookUp({ 'text of': 'text', 'value of': 'value' } as const);
  if (shown) return { from: shown, target: readTarget(cursor) };
  const isAttribute = cursor.take('attribute');
  if (!cursor.next?.quoted) cursor.fail('"the text of", "the value of", "the address" or another thing to remember');
  const name = cursor.words();
  cursor.need(isAttribute ? 'of' : 'of the response');
  return isAttribute ? { from: 'attribute', name, target: readTarget(cursor) } : { from: 'response', name };
}

export const remember = verb({
  word: 'remember',
  role: 'moves',
  read(cursor) {
    const source = readSource(cursor);
    cursor.need('as');
    const token = cursor.word('a token such as {{receipt}}', /^(\{\{\w+\}\}|\w+)$/).replace(/[{}]/g, '');
    if (token === 'testRunId') throw new Unreadable('{{testRunId}} has a value already', 'Choose another name.');
    return { verb: 'remember', ...source, token };
  },
  call: ({ verb: _verb, token, ...source }) => call('remember', token, source),
  examples: [
    {
      step: 'remember: the text of the "Receipt" status as {{receipt}}',
      note: 'Also `the value of` a field, `the attribute "href" of` a link, `the address`, `the clipboard`, `the response`, `"id" of the response`, `the code in the mail` and `the authenticator code for "{{key}}"`. An address is used as in `navigate: {{link}}`',
      hints: 'store save note capture',
    },
  ],
});
