import { once } from 'node:events';
import { expect, test } from 'vitest';
import { makeShopProject } from '../support/endpoint.ts';

test('under --json, a command that waits says so on stderr, and stdout stays one object', async () => {
  const shop = await makeShopProject({ faults: ['hold-start'] });
  const running = shop.cli(['preflight', 'empty', '--json']);
  await once(running.stderr, 'data');
  shop.setFaults();
  const { stdout, stderr } = await running;
  expect(stderr).toMatch(/^Still working after \d+ s\. Latest: Starting the app/);
  expect(JSON.parse(stdout).ok).toBe(true);
});
