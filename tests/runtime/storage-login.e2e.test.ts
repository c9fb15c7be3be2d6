import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import { expect, onTestFinished, test } from 'vitest';
import { readAuth } from '../../src/app/endpoint/auth.ts';
import { logIn } from '../../src/runtime/login.ts';
import { redact } from '../../src/runtime/redact.ts';
import { FIRST_USER, VISITOR } from '../../src/runtime/roles.ts';
import { settingsFor } from '../../src/runtime/settings.ts';
import { World } from '../../src/runtime/world.ts';
import { CHROMIUM } from '../support/steps.ts';

const PAGE = '<script>document.title = JSON.stringify([localStorage.token, sessionStorage.state])</script>';
const TOKEN = 'a `token` with "quotes" </script>';
const STATE = JSON.stringify({ user: { name: 'Ana Fernández' }, refreshToken: 'r3fr35h-0f-4n4' });

test('a token is in storage before the first script, only for its person, and only until they log out', async () => {
  const server = createServer((_request, response) => response.setHeader('content-type', 'text/html').end(PAGE));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  const world = new World(browser, settingsFor({ baseUrl, endpoint: baseUrl }, { AUTONOMA_STEP_TIMEOUT: '60' }), {});
  const auth = readAuth({ auth: { localStorage: { token: TOKEN }, sessionStorage: { state: STATE } } }).value;
  const cast = { lease: { auth, values: {} } };
  async function storedAt(address) {
    await world.page.goto(address);
    return JSON.parse(await world.page.title());
  }

  await logIn(world, cast, FIRST_USER);
  expect(await storedAt(baseUrl.replace('127.0.0.1', 'localhost'))).toEqual([null, null]);
  expect(await storedAt('/deep/page')).toEqual([TOKEN, STATE]);
  expect(await storedAt('/')).toEqual([TOKEN, STATE]);
  expect(await world.page.context().cookies()).toEqual([]);
  await world.page.evaluate('localStorage.clear(); sessionStorage.clear()');
  expect(await storedAt('/')).toEqual([null, null]);
  await logIn(world, cast, VISITOR);
  expect(await storedAt('/')).toEqual([null, null]);
  expect(redact(`Ana Fernández has r3fr35h-0f-4n4 and ${TOKEN}`)).toMatch(/^Ana Fernández has \S+ and \S+$/);
  expect(redact('r3fr35h-0f-4n4')).not.toContain('r3fr35h');
});
