import { describe, expect, test } from 'vitest';
import { sequenceOf } from '../../scripts/stand-in-dashboard/server.ts';
import { checklist } from '../../scripts/stand-in-dashboard/store.ts';
import { testCase } from '../support/artifacts.ts';
import {
  eventually,
  finishedRun,
  GENERATIONS,
  standIn,
  storedEvents,
  streamerEnds,
  WHOLE_SEQUENCE,
} from '../support/dashboard.ts';
import { jsonInProcess } from '../support/in-process.ts';

const isUpload = ({ path }) => path.endsWith('/artifacts');
const FAILED = { status: 500, body: { error: 'Failed to record' } };

/** The fault meets the first request that fits. */
function once(server, fits, fault) {
  server.fault = (request) => {
    if (!fits(request)) return undefined;
    server.fault = () => undefined;
    return fault;
  };
}

function onceForEachRoute(server, fault) {
  const met = new Set();
  server.fault = ({ method, path }) => {
    if (method === 'GET' || met.has(path)) return undefined;
    met.add(path);
    return fault;
  };
}

function expectDelivered(server) {
  const names = ['000', '001', '002', '003', '004'].map((number) => `${number}-list.md`);
  expect(server.tests.map(({ name }) => name).sort()).toEqual(names);
  expect(server.skills).toHaveLength(server.generation === 'april' ? 1 : 0);
  for (const type of ['step.started', 'step.completed'])
    expect(storedEvents(server, type).map(({ step }) => step)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(Object.values(checklist(server))).toEqual([true, true, true, true, true]);
}

describe.each(GENERATIONS)('with the server of %s', (generation) => {
  async function setUp(more) {
    const [server, project] = await Promise.all([standIn(generation), finishedRun(more)]);
    return { server, project, sync: (env) => jsonInProcess(project, ['sync'], { ...server.env, ...env }) };
  }

  test('sync sends the whole sequence, once', async () => {
    const { server, project } = await setUp();
    const results = await Promise.all([1, 2].map(() => project.json(['sync'], { env: server.env })));
    expect(results).toMatchObject(Array(2).fill({ exitCode: 0, pending: 0, codes: [] }));
    expect(sequenceOf(server)).toEqual([...(generation === 'april' ? ['setups'] : []), ...WHOLE_SEQUENCE]);
    expect(server.requests.map(({ text }) => text).join()).not.toContain('repoName');
    expectDelivered(server);
  });

  test('while it is down everything waits, and status says why', async () => {
    const { server, project, sync } = await setUp();
    server.fault = () => 'down';
    expect(await sync()).toMatchObject({ exitCode: 2, pending: 15, codes: ['dashboard.unsent'] });
    const { stdout } = await project.cli(['status']);
    expect(stdout).toMatch(/15 unsent.*The start of step 1.*The recipes.*could not be reached/s);

    server.fault = () => undefined;
    expect(await sync()).toMatchObject({ exitCode: 0, pending: 0 });
    expectDelivered(server);
  });

  test('500s lose nothing', async () => {
    const { server, sync } = await setUp();
    onceForEachRoute(server, FAILED);
    expect(await sync()).toMatchObject({ exitCode: 0, pending: 0 });
    expectDelivered(server);
  });

  test.each(['lose-reply', 'hang'])(
    'an upload that was stored with no answer (%s) is not stored again',
    async (fault) => {
      const { server, sync } = await setUp();
      once(server, isUpload, fault);
      expect(await sync({ AUTONOMA_DASHBOARD_TIMEOUT: '3' })).toMatchObject({ exitCode: 0, pending: 0, codes: [] });
      expectDelivered(server);
    },
  );

  test('a lost reply to any other request loses nothing, and repeats only that request', async () => {
    const { server, sync } = await setUp();
    onceForEachRoute(server, 'lose-reply');
    expect(await sync()).toMatchObject({ exitCode: 0, pending: 0 });
    expect([...new Set(sequenceOf(server))].filter((word) => word !== 'setups')).toEqual(WHOLE_SEQUENCE);
    expect(storedEvents(server, 'step.started').map(({ step }) => step)).toEqual([0, 0, 1, 2, 3, 4, 5]);
    expect(server.tests).toHaveLength(5);
    expect(Object.values(checklist(server))).not.toContain(false);
  });

  test('recipes that always meet a 500 are set aside, and hold up only the completion', async () => {
    const { server, sync } = await setUp();
    server.fault = ({ path }) => (path.endsWith('-versions') ? FAILED : undefined);
    expect(await sync()).toMatchObject({ exitCode: 1, pending: 3 });
    expect(checklist(server)).toMatchObject({ tests: true, completed: false });
    server.fault = () => undefined;
    expect(await sync()).toMatchObject({ exitCode: 0, pending: 0 });
    expectDelivered(server);
  });

  test('a process killed while sending loses nothing and repeats nothing', async () => {
    const { server, project, sync } = await setUp();
    once(server, isUpload, 'hang');
    const sending = project.cli(['sync'], { env: server.env });
    await eventually(() => expect(server.tests).not.toEqual([]));
    sending.kill('SIGKILL');
    await sending;
    expect(await sync()).toMatchObject({ exitCode: 0, pending: 0 });
    expectDelivered(server);
  });

  test('after a 413 the upload is split', async () => {
    const { server, sync } = await setUp();
    server.fault = (request) =>
      isUpload(request) && JSON.parse(request.text).testCases?.length > 2 ? { status: 413, body: '<h1>' } : undefined;
    expect(await sync()).toMatchObject({ exitCode: 0, pending: 0 });
    expectDelivered(server);
  });

  test('one file that is too large is named, and keeps the setup open', async () => {
    const file = 'autonoma/qa-tests/shops/009-long.md';
    const { server, sync } = await setUp({ tests: { [file]: testCase(9, { steps: 'word '.repeat(9000) }) } });
    server.mostBytes = 40_000;
    const { exitCode, pending, diagnostics } = await sync();
    expect({ exitCode, pending }).toEqual({ exitCode: 1, pending: 3 });
    expect(diagnostics[0].message).toContain(file);
    expect(server.tests).toHaveLength(5);
    expect(checklist(server).completed).toBe(false);
  });

  test('a wrong key is tried once, and the right one then sends everything', async () => {
    const { server, sync } = await setUp();
    const { exitCode, diagnostics } = await sync({ AUTONOMA_API_KEY: 'a-wrong-key' });
    expect({ exitCode, requests: server.requests.length }).toEqual({ exitCode: 2, requests: 1 });
    expect(diagnostics[0].message).toContain('refused the API key');
    await sync();
    expectDelivered(server);
  });

  test('an unknown id is told from a fault of the server', async () => {
    const { server, sync } = await setUp();
    const wrong = generation === 'april' ? { AUTONOMA_PROJECT_ID: 'other' } : { AUTONOMA_GENERATION_ID: 'other' };
    expect((await sync(wrong)).diagnostics[0].message).toContain('does not know');
    expect(server.requests).toHaveLength(2);
  });

  test('a later run adds what is new, also under a name in use, and names a test that it cannot change', async () => {
    const { server, sync } = await setUp();
    await sync();
    const [changed, added] = ['autonoma/qa-tests/shops/001-list.md', 'autonoma/qa-tests/tills/000-list.md'];
    const later = await finishedRun({ tests: { [changed]: testCase(7), [added]: testCase(8) } });
    const { exitCode, diagnostics } = await later.json(['sync'], { env: server.env });
    expect(exitCode).toBe(0);
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(`${changed} was not sent`)]);
    expect(server.tests.slice(5)).toMatchObject([{ name: '000-list.md', folder: 'tills' }]);
  });

  test('a command does not wait for a dashboard that is down, and its streamer gives up', async () => {
    const { server, project } = await setUp();
    server.fault = () => 'down';
    const { exitCode, stdout } = await project.cli(['start'], { env: server.env });
    expect(exitCode).toBe(0);
    expect(stdout).toContain(`sent to the dashboard at ${server.url}`);
    await eventually(() => expect(server.requests.length).toBeGreaterThan(1));
    await streamerEnds(project);
    expect((await project.json(['status'])).dashboard.pending).toBe(15);
  });
});

test('a file that changed after its gate is not uploaded', async () => {
  const [server, project] = [await standIn('april'), await finishedRun()];
  project.write({ 'autonoma/qa-tests/shops/001-list.md': testCase(7) });
  const { exitCode, diagnostics } = await project.json(['sync'], { env: server.env });
  expect({ exitCode, tests: server.tests }).toEqual({ exitCode: 1, tests: [] });
  expect(diagnostics[0].message).toContain('001-list.md has changed');
});

test('refused recipes keep the setup open and not the tests back, and sync tries them again', async () => {
  const [server, project] = [await standIn('august'), await finishedRun()];
  const refusal = { status: 400, body: { error: 'Scenario recipes will not provision:\nShop is no model' } };
  once(server, ({ path }) => path.endsWith('-versions'), refusal);
  const { exitCode, diagnostics } = await project.json(['sync'], { env: server.env });
  expect(exitCode).toBe(1);
  expect(diagnostics[0].message).toContain('Shop is no model');
  expect(checklist(server)).toMatchObject({ tests: true, completed: false });
  await project.cli(['sync'], { env: server.env });
  expectDelivered(server);
});
