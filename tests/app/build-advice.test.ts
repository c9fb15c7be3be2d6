import { createRequire } from 'node:module';
import { expect, onTestFinished, test } from 'vitest';
import { buildAdvice } from '../../src/app/processes/build.ts';
import { freePort } from '../support/endpoint.ts';
import { makeProject } from '../support/project.ts';

test("a build is advised after long work on Vite's dev server, and not on its preview", async () => {
  const vite = await import(createRequire(import.meta.resolve('vitest')).resolve('vite'));
  const { root } = makeProject({ 'index.html': '<h1>Hi</h1>', 'dist/index.html': '<h1>Hi</h1>' });
  const [server, preview] = [await freePort(), await freePort()].map((port) => ({ port, host: '127.0.0.1' }));
  const config = { root, server, preview, configFile: false, logLevel: 'silent' };
  const servers = [await (await vite.createServer(config)).listen(), await vite.preview(config)];
  onTestFinished(() => Promise.all(servers.map((one) => one.close())).then(() => {}));
  const advice = ({ port }, seconds) => buildAdvice({ baseUrl: `http://127.0.0.1:${port}` }, seconds);
  expect(await advice(server, 88)).toMatch(/took 88 s.*"build"/);
  expect([await advice(server, 20), await advice(preview, 88)]).toEqual([undefined, undefined]);
});
