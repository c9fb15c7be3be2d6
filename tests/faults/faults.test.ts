// Each kind of fault on runs whose outcome is given, and the verdict on their trials.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gainOf, refusalsIn } from '../../src/faults/allowed.ts';
import { groupsOf, names, shapeOf } from '../../src/faults/changed-value.ts';
import { runControl } from '../../src/faults/control.ts';
import { fixedDates } from '../../src/faults/fixed-date.ts';
import { adviceFor } from '../../src/faults/lost-write.ts';
import { withoutActions } from '../../src/faults/no-actions.ts';
import { withoutData } from '../../src/faults/no-data.ts';
import { isOpenOrder, mayRelyOnOrder, reversed } from '../../src/faults/open-order.ts';
import { prove } from '../../src/faults/prove.ts';
import { skippingSilence } from '../../src/faults/rest.ts';
import { isBookkeeping } from '../../src/faults/traffic/bookkeeping.ts';
import { anotherValue } from '../../src/faults/traffic/entries.ts';
import { fieldsOf, withFields } from '../../src/faults/traffic/fields.ts';
import { writesIn } from '../../src/faults/traffic/writes.ts';
import { strengthOf, verdictOf } from '../../src/faults/verdict.ts';
import { readStep } from '../../src/language/step.ts';
import { scriptOf } from '../support/steps.ts';

const [CLICK, REFRESH] = ['click: the "Save" button', 'refresh: the page'];
const [TYPE, SEEN] = ['type: "Moss" into the "Title" field', 'assert: the text "Moss" is visible'];
const failed = (at, code = 'not-found') => ({ at, code, index: 1, line: 6, step: SEEN, message: 'No.' });
const SEEDED = { seed: 16, numRuns: 200 };

/** A subject whose every rerun ends with `failure`. `runs` gets the scenario and the steps of each. */
function subjectOf(steps, failure, { scenario = 'standard', setup } = {}) {
  const [script, runs] = [scriptOf(steps, setup), []];
  const rerun = (change, work) => {
    const tap = {};
    async function play({ skips } = {}) {
      const played = script.steps.filter((step) => !skips?.(step)).map(({ source }) => source);
      runs.push([tap.answer ? 'blank' : (change.scenario ?? scenario), ...played]);
      return failure;
    }
    return work({ world: { setData() {}, person: {} }, lease: { values: {} }, tap, play });
  };
  return { script, scenario, scenarios: ['standard', 'empty'], rerun, runs };
}

function exchange(acting, request, status = 200, body = '') {
  const [method, path] = request.split(' ');
  const sent = {
    id: request,
    method,
    url: `http://localhost${path}`,
    headers: {},
    body: Buffer.from(body),
    isDocument: method === 'GET',
  };
  return { acting, sent, reply: { status, headers: [], body: Buffer.from('') } };
}

describe('no-actions', () => {
  test('keeps the steps that only move', async () => {
    const subject = subjectOf([CLICK, 'navigate: /help', REFRESH, SEEN]);
    expect(await withoutActions(subject)).toMatchObject({ kind: 'no-actions', index: 0, outcome: 'survived' });
    expect(subject.runs).toEqual([['standard', 'navigate: /help', REFRESH, SEEN]]);
  });

  test.each([
    [failed('assertion'), 'caught'],
    [failed('assertion', 'frozen'), 'unjudged'],
    [failed('start'), 'unjudged'],
    [failed('login'), 'unjudged'],
  ])('%j is %s', async (failure, outcome) => {
    expect((await withoutActions(subjectOf([CLICK, SEEN], failure))).outcome).toBe(outcome);
  });
});

test.each([
  [{}, 'empty'],
  [{ scenario: 'empty' }, 'blank'],
  [{ setup: 'Start signed out at /.' }, 'blank'],
])('no-data plays a test with %j on %s', async (options, on) => {
  const subject = subjectOf([SEEN], undefined, options);
  expect([(await withoutData(subject, {})).outcome, subject.runs]).toEqual(['survived', [[on, SEEN]]]);
});

describe('lost-write', () => {
  test.each([
    ['a count of tries', true, {}],
    ["a table of the scenario's", false, { changed: ['tries', 'auth_user'] }],
    ['one that has lost a row', false, { rows: 0 }],
    ['one that holds what was typed', false, { held: 'Moss' }],
    ['any, where a model has a table of another name', false, { model: 'Account' }],
  ])('%s is bookkeeping: %s', async (_name, expected, { changed = ['tries'], rows = 2, held = '', model = 'User' }) => {
    const mayHold = async (_tables, texts) => texts.includes(held);
    const subject = { create: { [model]: [] }, script: scriptOf([TYPE, CLICK, SEEN]), mayHold };
    const [before, after] = [1, rows].map((count) => ({ auth_user: [1, ''], tries: [count, ''] }));
    expect(await isBookkeeping(subject, { changed, before, after }, {})).toBe(expected);
  });

  const script = scriptOf([TYPE, CLICK, REFRESH, SEEN]);
  const entered = [{ index: 0, key: '0 ', value: 'Moss', other: 'Nptt' }];
  const namesOf = (exchanges, changedByGet = []) =>
    writesIn({ script, exchanges, entered, lease: { values: {} }, changedByGet: new Set(changedByGet) }).map(
      ({ name }) => name,
    );

  test.each([
    ['a path that sounds like a read', [exchange(1, 'POST /search')], ['POST /search']],
    ['a refusal', [exchange(1, 'POST /notes', 422)], []],
    ['what the page also sends as it loads', [exchange(-1, 'POST /seen'), exchange(1, 'POST /seen')], []],
    [
      'the same, with what the test typed',
      [exchange(-1, 'POST /draft', 200, '{"a":""}'), exchange(1, 'POST /draft', 200, '{"a":"Moss"}')],
      ['POST /draft'],
    ],
    ['a save as the page is left', [exchange(2, 'POST /notes/7'), exchange(2, 'GET /')], ['POST /notes/:id']],
    ['a GraphQL query', [exchange(1, 'POST /graphql', 200, '{"query":"{ notes }"}')], []],
    [
      'many saves of one text',
      [0, 0, 1].map((step) => exchange(step, 'PUT /draft', 200, '{"a":"Moss"}')),
      ['PUT /draft'],
    ],
    ['a link', [exchange(1, 'GET /notes/7')], []],
  ])('may be %s', (_name, exchanges, writes) => expect(namesOf(exchanges)).toEqual(writes));

  test('may be a GET after which the app serves something else', () => {
    expect(namesOf([exchange(1, 'GET /notes/7')], [1])).toEqual(['GET /notes/:id']);
  });

  test.each([
    [{ mailTo: '{{email}}' }, false, 'a mail to "{{email}}" is received'],
    [{ page: '/notes' }, false, 'Add `navigate: /notes`'],
    [{ page: '/notes' }, true, 'After the reload'],
    [{ tables: ['notes'] }, false, 'It changes notes'],
  ])('advises by its effect %j', (effect, isOwnPage, advice) => {
    expect(adviceFor(script, 1, effect, isOwnPage)).toContain(advice);
  });
});

describe('changed-value', () => {
  test.each([
    ['Moss', 'Nptt'],
    ['ada@fern.test', 'beb@fern.test'],
    ['https://fern.test/a', 'https://gfso.test/b'],
    ['12.50', '12.51'],
    ['2031-03-01', '2031-03-02'],
    ['2031-03-31', '2031-03-30'],
  ])('%s becomes %s', (value, other) => expect(anotherValue(value)).toBe(other));

  const bodies = {
    json: (value) => [{}, JSON.stringify({ list: [{ title: value }], count: 3 })],
    form: (value) => [
      { 'content-type': 'application/x-www-form-urlencoded' },
      String(new URLSearchParams({ title: value, count: '3' })),
    ],
    parts: (value) => [
      { 'content-type': 'multipart/form-data; boundary=Xq7Z' },
      `${Object.entries({ title: value, count: 3 })
        .map(([name, text]) => `--Xq7Z\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${text}\r\n`)
        .join('')}--Xq7Z--\r\n`,
    ],
  };
  test.each(Object.keys(bodies))('changes one field of %s, whatever it holds, and nothing else', (kind) => {
    const text = fc.string({ unit: 'grapheme' });
    fc.assert(
      fc.property(text, text, (value, other) => {
        const [headers, body] = bodies[kind](value);
        const sent = withFields({ url: 'http://localhost/', headers, body: Buffer.from(body) }, (name, old) =>
          name === 'title' ? other : old,
        );
        expect(fieldsOf(sent)).toEqual([
          ['title', other],
          ['count', '3'],
        ]);
      }),
      SEEDED,
    );
  });

  test('changes a password apart from the other values, and not where it is typed again', () => {
    const entered = ['Ada', 'secret', 'secret'].map((value, index) => ({ value, index }));
    const groups = groupsOf({ entered }, [{ values: entered.slice(0, 2) }, { values: entered.slice(2) }]);
    expect(groups).toEqual([[entered[0]], [entered[1]]]);
  });

  test('knows the step that looks for a value, and an answer that refuses one', () => {
    expect(['Moss', 'Moss on stones', 'Fern', 'M'].map((shown) => names(readStep(SEEN), { shown }, {}))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const shape = (body) => shapeOf({ status: 200, headers: [], body: Buffer.from(body) });
    expect([shape('{"id":2}') === shape('{"id":1}'), shape('{"fehler":"Nein"}') === shape('{"id":1}')]).toEqual([
      true,
      false,
    ]);
  });
});

describe('allowed', () => {
  const STATUS = 'assert: the response status is 404';
  test.each([
    ['a 403', ['navigate: /admin', STATUS], exchange(0, 'GET /admin', 403), [0]],
    ["the first user's own 404", ['navigate: /gone', STATUS], exchange(0, 'GET /gone', 404), []],
    [
      "a stranger's 404",
      ['switch: to a stranger', 'navigate: /notes/1', STATUS],
      exchange(1, 'GET /notes/1', 404),
      [1],
    ],
    [
      'the start of a stranger who goes on',
      ['switch: to a stranger', 'navigate: /', STATUS],
      exchange(0, 'GET /notes/1', 404),
      [],
    ],
  ])('%s', (_name, steps, refused, indexes) => {
    expect(
      refusalsIn({ script: scriptOf(steps), exchanges: [refused], pages: new Map() }).map(({ index }) => index),
    ).toEqual(indexes);
  });

  test('a page refuses where someone else sees more', () => {
    expect([gainOf('Nein', 'Liste\nAda\nBen'), gainOf('Liste\nAda\nBen', 'Nein'), gainOf('Hilfe', 'Hilfe')]).toEqual([
      2,
      -2,
      undefined,
    ]);
  });
});

describe('false alarms', () => {
  const now = new Date('2031-03-04T12:00Z');
  test.each([
    ['assert: the text "Made on Mar 4" is visible', {}, 1],
    ['assert: the text "04.03.2031" is visible', {}, 1],
    ['assert: the text "Mar 4" is visible', { Note: [{ due: '2031-03-04' }] }, 0],
    ['assert: the text "Mar 41" is visible', {}, 0],
    ['assert: the text "{{today}}" is visible', {}, 0],
    ['type: "2031-06-01" into the "Arrival" field', {}, 1],
    ['type: "1990-06-01" into the "Born" field', {}, 0],
    ['type: "2099-06-01" into the "Expires" field', {}, 0],
  ])('%s', (step, create, count) =>
    expect(fixedDates({ script: scriptOf([step, SEEN]), create }, now)).toHaveLength(count),
  );

  test('an order is open where the same rows come as they were seeded', () => {
    const create = { User: [{ name: 'Ada' }, { name: 'Ben' }, { name: 'Cleo' }] };
    expect(reversed(create).User.map(({ name }) => name)).toEqual(['Ada', 'Cleo', 'Ben']);
    expect(isOpenOrder(create, ['Ben', 'Cleo'], ['Cleo', 'Ben'])).toBe(true);
    expect(isOpenOrder(create, ['Cleo', 'Ben'], ['Ben', 'Cleo'])).toBe(false);
    expect(isOpenOrder(create, ['#1 Ben', '#2 Cleo'], ['#1 Cleo', '#2 Ben'])).toBe(false);
    expect(
      ['click: the "Remove" button in the "Ben" row', 'click: the last link', CLICK].map((step) =>
        mayRelyOnOrder(readStep(step)),
      ),
    ).toEqual([true, true, false]);
  });
});

describe('the control run', () => {
  const passed = { hazards: [] };
  const controlOf = (...results) => runControl({ script: scriptOf([SEEN]), rerun: async () => results.shift() });

  test('tells a flake from a test that cannot share the database', async () => {
    const failure = failed('assertion');
    expect(await controlOf(failure, passed, passed)).toBe(failure);
    expect((await controlOf(failure, passed, failure)).hazards).toMatchObject([{ kind: 'shared-data', index: 1 }]);
  });

  test.each([async () => failed('assertion'), () => Promise.reject(new Error('No browser'))])(
    'gives no proof if it does not pass',
    async (rerun) => {
      expect(await prove({ script: scriptOf([CLICK, SEEN]), rerun })).toMatchObject({
        proof: 'inconclusive',
        faults: [{ caught: false }],
      });
    },
  );
});

const trial = (outcome, kind = 'lost-write') => ({
  kind,
  index: 1,
  outcome,
  detail: 'It ran.',
  ...(outcome !== 'caught' && { advice: 'Add a step.' }),
});
const [caught, unjudged] = [trial('caught'), trial('unjudged')];

test.each([
  [[caught, caught], 'proven', 1],
  [[caught, trial('survived', 'changed-value')], 'proven', 0.5],
  [[caught, trial('survived')], 'weak', 0.5],
  [[trial('survived', 'allowed')], 'weak', 0],
  [[trial('survived', 'no-data')], 'vacuous', 0],
  [[unjudged, trial('survived'), trial('survived', 'no-actions')], 'vacuous', 0],
  [[caught, unjudged], 'inconclusive', 0.5],
  [[], 'inconclusive', undefined],
])('verdict %#', (trials, proof, strength) => {
  const verdict = verdictOf(scriptOf([CLICK, SEEN]), trials);
  expect([verdict.proof, strengthOf([verdict]), verdict.faults.every(({ step }) => step === 2)]).toEqual([
    proof,
    strength,
    true,
  ]);
});

test.each([
  ['an assertion with no fault skips the wait', SEEN, false, [true]],
  ['one that holds under a fault is asked again, with the wait', SEEN, true, [true, undefined]],
  ['an action never skips it', CLICK, true, [false]],
])('for a silent connection, %s', async (_name, line, isUnderFault, expected) => {
  const [world, skipped] = [{}, []];
  const [step] = scriptOf([line, SEEN]).steps;
  await skippingSilence(world, isUnderFault)(async () => skipped.push(world.skipsSilence?.()), step);
  expect(skipped).toEqual(expected);
});
