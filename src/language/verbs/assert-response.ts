import { readStatus } from '../targets.ts';
import { call, verb } from '../verb.ts';

export const assertResponse = verb({
  word: 'assert',
  role: 'checks',
  read(cursor) {
    cursor.need('the response');
    if (cursor.take('status is')) {
      const statuses = [readStatus(cursor)];
      while (cursor.take('or') || /^\d+$/.test(cursor.next?.text ?? '')) statuses.push(readStatus(cursor));
      return { verb: 'assert', that: 'status', statuses };
    }
    if (cursor.take('has the header')) {
      const name = cursor.words();
      return { verb: 'assert', that: 'response-header', name, text: cursor.take('with') ? cursor.words() : undefined };
    }
    if (cursor.take('has the value')) {
      const text = cursor.text();
      cursor.need('at');
      return { verb: 'assert', that: 'response-value', text, at: cursor.words() };
    }
    const hasValue = cursor.lookUp({ 'has a value at': true, 'has no value at': false });
    if (hasValue !== undefined)
      return { verb: 'assert', that: 'response-field', at: cursor.words(), isWanted: hasValue };
    const isWanted = !cursor.take('does not contain the text', 'does not contain');
    if (isWanted) cursor.need('contains the text', 'contains');
    return { verb: 'assert', that: 'response-text', text: cursor.words(), isWanted };
  },
  call(claim) {
    if (claim.that === 'status') return call('expectStatus', ...claim.statuses);
    if (claim.that === 'response-header') return call('expectResponseHeader', claim.name, claim.text);
    if (claim.that === 'response-value') return call('expectResponseValue', claim.at, claim.text);
    if (claim.that === 'response-field') return call('expectResponseField', claim.at, claim.isWanted);
    return call('expectResponseText', claim.text, claim.isWanted);
  },
  examples: [
    {
      step: 'assert: the response status is 403',
      note: 'Of the last `request`, `navigate` or start. Also `is 403 or 404`. A `request` follows no redirect',
      hints: 'verify expect code forbidden',
    },
    {
      step: 'assert: the response contains the text "Suite"',
      note: 'Also `does not contain the text`',
      hints: 'verify expect body',
      page: '<!-- Suite -->',
      wrongPage: 'Attic',
    },
    {
      step: 'assert: the response has the value "3" at "rooms.0.floor"',
      note: 'Also `has a value at` and `has no value at`, where `null` is none',
      hints: 'verify expect json field',
      page: '{"rooms": [{"floor": 3}]}',
      wrongPage: '{"rooms": [{"floor": 33}]}',
    },
    {
      step: 'assert: the response has the header "Cache-Control" with "no-store"',
      note: 'In part',
      hints: 'verify expect',
    },
  ],
});
