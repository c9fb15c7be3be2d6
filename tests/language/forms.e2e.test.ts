// People, requests, mail, remembered values, skills and a test's own data, played on an app: live and exported.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { execa } from 'execa';
import { expect, onTestFinished, test } from 'vitest';
import { condaProgram } from '../../scripts/test/conda.ts';
import { isListening } from '../../src/app/http.ts';
import { eventually, freePort } from '../support/endpoint.ts';
import { playwright, withoutPlugin } from '../support/exported.ts';
import { byName, testFile, testPath } from '../support/notes.ts';
import { makeTeamProject } from '../support/team.ts';

const at = (steps, options) => testFile('at `/`', steps, options);
const withData = (yaml, steps, options) => `${at(steps, options)}\n## Data\n\`\`\`yaml\n${yaml}\n\`\`\`\n`;
const invite = (to, button = 'Invite') => [`type: "${to}" into the "Guest" field`, `click: the "${button}" button`];
const GUEST = 'guest+{{shortId}}@fern.test';

const MAIL = {
  'mail-html': at([
    ...invite(GUEST),
    `assert: a mail to "${GUEST}" with the subject "join us" is received`,
    `assert: 1 mail to "${GUEST}" is received`,
    'assert: no mail to "{{owner_email}}" is received',
    'switch: to a visitor',
    `open: the plain mail to "${GUEST}"`,
    'assert: the text "To accept, open https://rooms.example.test/join" is visible',
    `open: the mail to "${GUEST}" with the subject "✓"`,
    'assert: the text "A script ran" is not visible',
    'click: the "Accept" link',
    `assert: the "Welcome, ${GUEST}" heading is visible`,
  ]),
  'mail-plain': at([
    ...invite(GUEST, 'Send a code'),
    `open: the mail to "${GUEST}"`,
    'remember: the code in the mail as {{code}}',
    'assert: the text "Grüße! Order 20391 of 2026. Your code is: {{code}} Or" is visible',
    'click: the link',
    'assert: the address is /join',
  ]),
};

const PASSING = {
  ...MAIL,
  people: at([
    'type: "Draft" into the "Name" field',
    'switch: to the user "agent-2"',
    'assert: the text "You are {{agent_2.email}}, member" is visible',
    'assert: the "Delete" button beside the text "Suite" is not visible',
    'request: DELETE /api/rooms/{{room_1_id}}',
    'assert: the response status is 403',
    'switch: to a stranger',
    'assert: the text "Cellar" is visible',
    'assert: the text "Suite {{testRunId}}" never appeared',
    'request: DELETE /api/rooms/{{room_1_id}}',
    'assert: the response status is 403 or 404',
    'switch: to a visitor',
    'assert: the address is not /',
    'request: GET /api/rooms',
    'assert: the response status is 302',
    'assert: the response does not contain the text "Suite"',
    'switch: to the first user',
    'assert: the "Name" field has the value "Draft"',
    'click: the "Delete" button beside the text "Suite"',
    'switch: to the user "agent-2"',
    'refresh: the page',
    'assert: the text "Suite" is not visible',
  ]),
  'start-as': testFile('as "agent-2" at `/`', ['assert: the text "member" is visible']),
  requests: at([
    'request: POST /api/rooms with the JSON {"name": ""}',
    'assert: the response status is 422',
    'request: POST /rooms with the form {"name": "A \\"quoted\\" & <odd> one"}',
    'refresh: the page',
    'remember: the text of the text "quoted" as {{odd}}',
    'request: POST /api/rooms with the JSON {"name": "{{odd}}!", "floor": {{room_1.floor}}}',
    'remember: "id" of the response as {{made}}',
    'request: GET /api/rooms',
    'assert: the response has the value "{{made}}" at "rooms.3.id"',
    'assert: the response has the value "3" at "rooms.3.floor"',
    'assert: the response contains the text "{{odd}}!"',
    'assert: the response has a value at "rooms.3"',
    'assert: the response has no value at "rooms.4"',
    'click: the "Count" button',
    'assert: the page has not sent POST /api/rooms',
    'request: GET /api/me',
    'remember: the response as {{me}}',
    'assert: the response contains the text "{{me}}"',
    'assert: the response has the value "{{owner_email}}" at "email"',
    'assert: the response has the header "content-TYPE" with "json"',
    'refresh: the page',
    'assert: the response has the header "Content-Type"',
    'navigate: /rooms/{{room_1.slug}}',
    'assert: the response status is 404',
  ]),
  stubs: at([
    'stub: GET /api/rooms with the JSON {"rooms": [1, 2, 3, 4, 5]}',
    'click: the "Count" button',
    'assert: the text "5 rooms" is visible',
    'assert: the page has sent GET /api/rooms',
    'assert: the response has the value "5" at "rooms.4"',
    'stub: GET /api/* as offline',
    'click: the "Count" button',
    'assert: the text "No answer" is visible',
    'stub: GET /about with status 500',
    'navigate: /about',
    'assert: the response status is 500',
  ]),
  values: at([
    'remember: the address as {{home}}',
    'click: the "Copy" button',
    'remember: the clipboard as {{link}}',
    'navigate: {{link}}',
    'assert: the address is /about?copied',
    'navigate: {{home}}',
    'type: "{{user.name}} {{today+0}}" into the "Name" field',
    'assert: the "Name" field has the value "{\\u{7b}user.name}} {{today}}"',
    'assert: the element with test id "{{room_2_id}}" contains the text "Cellar"',
  ]),
  skill: at([
    'do: the skill "create-room" with the name "At\\"tic {{shortId}}" and the floor "7"',
    'request: GET /api/rooms',
    'assert: the response has the value "Above At\\"tic {{shortId}}" at "rooms.3.name"',
    'assert: the response contains the text "\\"floor\\":7"',
  ]),
  phone: at(
    [
      'assert: the "Menu" button is visible',
      'assert: the text "Pacific/Kiritimati 1.234,5 {{today}}" is visible',
      'resize: the window to 900x700',
      'assert: the "Menu" button is not visible',
    ],
    { extra: 'window: phone\ntimezone: Pacific/Kiritimati\nlocale: de-DE' },
  ),
  'own-data': withData(
    `variables:
  loft: "Loft {testRunId}"
create:
  Room:
    - { _alias: room-2, name: Vault }
    - { _repeat: 2, _alias: "loft-{n}", teamId: { _ref: team }, name: "{{loft}} {n}", floor: 9 }`,
    [
      'assert: the text "Vault" is before the text "{{loft_2.name}}"',
      'assert: the text "Cellar" is not visible',
      'assert: the text "{{loft}} 1" is visible',
    ],
  ),
  ...Object.fromEntries(
    ['alone-1', 'alone-2'].map((name) => [
      name,
      testFile('at `/busy`', ['assert: the text "0 others" is visible'], { scenario: 'none', extra: 'alone: true' }),
    ]),
  ),
  beside: testFile('at `/busy`', ['assert: the text "0 others" is visible'], { scenario: 'none' }),
};
const allAre = (result, tests) => Object.fromEntries(Object.keys(tests).map((name) => [name, result]));
const outcomes = (tests) =>
  Object.fromEntries(
    Object.entries(byName(tests)).map(([name, { result, failure, problems }]) => [
      name,
      failure
        ? `${failure.step}: ${failure.message}`
        : (problems?.map(({ line, message, fix }) => `${line}: ${message} ${fix}`).join() ?? result),
    ]),
  );

test('every form works, live and exported, and leaves no row and no receiver behind', async () => {
  const project = await makeTeamProject(PASSING, { config: { testIdAttribute: 'data-room' } });
  const { tests } = await project.json([
    'test',
    '--workers',
    '3',
    '--retries',
    '0',
    '--junit',
    project.path('junit.xml'),
  ]);
  expect(outcomes(tests)).toEqual(allAre('passed', PASSING));
  expect(tests.flatMap(({ appErrors = [] }) => appErrors)).toEqual([]);
  expect(project.read('junit.xml')).toContain('[a stranger] request: DELETE /api/rooms/{{room_1_id}}');
  expect([project.rows(), await isListening(`http://127.0.0.1:${project.smtpPort}`)]).toEqual([[], false]);

  expect((await project.json(['export', '--out', project.path('e2e')])).diagnostics).toEqual([]);
  withoutPlugin(project);
  const exported = Object.entries(await playwright(project, {}, 'e2e', 2)).map(([name, result]) => [
    name.replace('notes/', ''),
    result,
  ]);
  expect(Object.fromEntries(exported)).toEqual(allAre('passed', PASSING));
  expect(project.rows()).toEqual([]);
}, 600_000);

test('each way to fail says what is wrong', async () => {
  const seen = 'assert: the "Rooms" heading is visible';
  const cases = {
    'no-alias': [
      at(['switch: to the user "agent-9"', seen]),
      /^12: .*no record with the alias "agent-9".*owner, agent-2/,
    ],
    'no-user': [
      at(['switch: to the user "room-1"', seen]),
      /"room-1" is no user who can log in.*has no email and no password.*owner, agent-2/,
    ],
    'no-user-at-start': [testFile('as "team" at `/`', [seen]), /"team" is no user who can log in/],
    'no-stranger': [at(['switch: to a stranger', seen], { scenario: 'none' }), /second copy of the scenario/],
    early: [
      at(['assert: the text "{{code}}"', 'remember: the address as {{code}}']),
      /^12: \{\{code\}\} .* not remembered until line 13/,
    ],
    'no-field': [at(['navigate: /{{room_1.colour}}', seen]), /\{\{room_1.colour\}\} has no value.*room_1.slug/],
    'no-record': [at(['navigate: /{{room_7.slug}}', seen]), /^12: .*no record for \{\{room_7.slug\}\}/],
    'no-skill': [at(['do: the skill "paint"', seen]), /no autonoma\/skills\/paint.md.*create-room/],
    'no-value': [
      at(['do: the skill "create-room" with the name "A"', seen]),
      /^12: In autonoma\/skills\/create-room.md:6: .*\{\{floor\}\}/,
    ],
    'odd-value': [at(['do: the skill "create-room" with the nmae "A"', seen]), /does not use \{\{nmae\}\}/],
    loop: [at(['do: the skill "loop"', seen]), /loop.md would play itself/],
    'in-skill': [
      at(['switch: to a visitor', 'do: the skill "create-room" with the name "A" and the floor "1"', seen]),
      /^do: .*It is line 4 of autonoma\/skills\/create-room.md, `type:/,
    ],
    elsewhere: [at(['request: GET http://127.0.0.1:9/api', seen]), /Nothing was sent: a request goes only to/],
    allowed: [
      at([
        'switch: to the user "agent-2"',
        'request: DELETE /api/rooms/{{room_1_id}}',
        'assert: the response status is 403',
      ]),
      /Expected: 403. Received: 200/,
    ],
    'no-mail': [
      at([`assert: a mail to "${GUEST}" is received`]),
      /No mail to guest\+\{\{shortId\}\}@fern.test has come/,
    ],
    'late-mail': [
      at([...invite(GUEST), `assert: no mail to "${GUEST}" is received`]),
      /A mail has come, with the subject "Join us/,
    ],
    'one-mail': [at([...invite(GUEST), `assert: 2 mails to "${GUEST}" are received`]), /Expected: 2. Received: 1/],
    sent: [at(['click: the "Count" button', 'assert: the page has not sent GET /api/*']), /It has, since/],
    'not-sent': [at(['click: the "Count" button', 'assert: the page has sent PUT /api/*']), /sent: GET \/api\/rooms/],
    'a-field': [at(['request: GET /api/rooms', 'assert: the response has no value at "rooms.1.floor"']), /has 0 there/],
    'no-header': [at(['assert: the response has the header "ETag"']), /no such header/],
    'a-header': [at(['assert: the response has the header "Content-Type" with "csv"']), /Received: "text\/html/],
    'bad-key': [at(['remember: the authenticator code for "0189" as {{code}}', seen]), /no key for an authenticator/],
    'bad-window': [at([seen], { extra: 'window: watch' }), /^7: .*phone, tablet, desktop/],
    'bad-zone': [at([seen], { extra: 'timezone: Mars/Base' }), /^7: .*Asia\/Tokyo/],
    'bad-ref': [
      withData('create:\n  Room:\n    - { teamId: { _ref: crew } }', [seen]),
      /^18: No record .* alias "crew"/,
    ],
    'bad-data': [
      withData('create:\n  Room:\n    - { teamId: { _ref: team }, colour: red }', [seen]),
      /^Seed its data: .*Room/,
    ],
  };
  const project = await makeTeamProject(
    Object.fromEntries(Object.entries(cases).map(([name, [text]]) => [name, text])),
    {
      faults: ['anyone-deletes'],
      files: { 'autonoma/skills/loop.md': '1. do: the skill "loop"\n' },
    },
  );
  const { tests } = await project.json(['test', '--retries', '0'], { env: { AUTONOMA_STEP_TIMEOUT: '3' } });
  expect(outcomes(tests)).toEqual(
    Object.fromEntries(Object.entries(cases).map(([name, [, said]]) => [name, expect.stringMatching(said)])),
  );
  expect(byName(tests).allowed.failure.who).toBe('the user "agent-2"');
}, 600_000);

test('with an old handler, a user logs in with the fields of their record, and each person gets a trace', async () => {
  const steps = ['switch: to the user "agent-2"', 'assert: the text "member" is visible', 'switch: to a stranger'];
  const project = await makeTeamProject(
    { one: at([...steps, 'assert: the response status is 500']) },
    { faults: ['old-handler'] },
  );
  const [{ failure }] = (await project.json(['test'])).tests;
  expect(failure).toMatchObject({
    line: 15,
    who: 'a stranger',
    otherTraces: [expect.stringMatching(/the-first-user.zip$/), expect.stringMatching(/agent-2.zip$/)],
  });
  const { pages } = await project.json(['look', testPath('one'), '--after', '1']);
  expect(pages[0].tree).toContain('member');
  expect((await project.json(['look', '/', '--as', 'agent-2'])).pages[0].tree).toContain('member');
  expect(project.rows()).toEqual([]);
});

test('the login of each user is proven', async () => {
  const project = await makeTeamProject({}, { faults: ['bogus-user'] });
  const { diagnostics } = await project.json(['preflight', 'empty']);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'lifecycle.login.same', message: expect.stringContaining('for the user "agent-2"') },
  ]);
});

test('tests that mail one fixed address never see the mail of another', async () => {
  const sends = at([...invite('desk@fern.test'), 'assert: a mail to "desk@fern.test" is received']);
  const quiet = at(['click: the "Count" button', 'assert: no mail to "desk@fern.test" is received']);
  const tests = { a: sends, b: quiet, c: sends, d: quiet };
  const project = await makeTeamProject(tests);
  expect(outcomes((await project.json(['test', '--workers', '4', '--retries', '0'])).tests)).toEqual(
    allAre('passed', tests),
  );
});

test('with no mail settings, or a port that is taken, nothing runs', async () => {
  const unset = await makeTeamProject({ one: MAIL['mail-html'] }, { config: { mail: undefined } });
  expect((await unset.json(['test'])).diagnostics).toMatchObject([{ code: 'tests.no-mail-settings', line: 14 }]);

  const project = await makeTeamProject(MAIL);
  const other = createServer().listen(project.smtpPort, '127.0.0.1');
  await once(other, 'listening');
  onTestFinished(() => void other.close());
  expect((await project.json(['test'])).diagnostics).toMatchObject([
    { code: 'mail.port-taken', file: 'autonoma/config.json' },
  ]);
});

test('Mailpit is read through its API', async () => {
  const [smtp, http] = [await freePort(), await freePort()];
  const project = await makeTeamProject(MAIL, { config: { mail: { mailpit: `http://127.0.0.1:${http}` } } });
  const run = async () =>
    outcomes((await project.json(['test', '--retries', '0'], { env: { AUTONOMA_SMTP_PORT: String(smtp) } })).tests);
  expect((await run())['mail-html']).toContain('Mailpit does not answer');

  const flags = [
    '--smtp-auth-accept-any',
    '--smtp-auth-allow-insecure',
    '--disable-version-check',
    '--smtp-disable-rdns',
  ];
  const mailpit = execa(
    await condaProgram('mailpit'),
    ['--smtp', `127.0.0.1:${smtp}`, '--listen', `127.0.0.1:${http}`, ...flags],
    { reject: false },
  );
  onTestFinished(() => void mailpit.kill());
  await eventually(() => isListening(`http://127.0.0.1:${http}`)).toBe(true);
  expect(await run()).toEqual(allAre('passed', MAIL));
}, 600_000);

test('Firefox plays the tests, and a browser that is missing is named', async () => {
  const { people, phone, 'mail-html': mail } = PASSING;
  const project = await makeTeamProject({ people, phone, mail });
  const { tests, diagnostics } = await project.json(['test', '--browser', 'firefox', '--workers', '1'], {
    env: { AUTONOMA_STEP_TIMEOUT: '30' },
  });
  expect(tests ? outcomes(tests) : diagnostics).toEqual(allAre('passed', { people, phone, mail }));
  expect((await project.json(['test', '--browser', 'webkit'])).codes).toEqual(['browser.missing']);
  await project.json(['export', '--browser', 'webkit']);
  expect(project.read('autonoma/e2e/runtime/exported/suite.ts')).toContain('"browser": "webkit"');
}, 600_000);
