// How long the sweep takes for 100 pages, against a script that only opens them with Playwright. Both start cold.
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { median } from '../scripts/median.ts';
import { findBrowser } from '../src/engine/tools/browser.ts';

const [PAGES, ROUNDS, TARGET] = [100, 7, 1.5];
const PLUGIN = join(import.meta.dirname, '..');

const pathOf = (number: number): string => (number % PAGES === 0 ? '/' : `/rooms/${number % PAGES}`);
const rows = Array.from({ length: 30 }, (_, row) => `<tr><td>Guest ${row}</td><td>Paid</td></tr>`).join('');
const FILES: Record<string, [type: string, text: string]> = {
  '/app.css': ['text/css', 'body { font: 16px sans-serif } td { padding: 4px }'],
  '/app.js': ['text/javascript', "document.querySelector('p').textContent = location.pathname"],
};
const page = (number: number): string => `<!doctype html><html lang="en"><title>Room ${number}</title>
<link rel="stylesheet" href="/app.css"><main><h1>Room ${number}</h1><p></p><table>${rows}</table>
<a href="${pathOf(number + 1)}">Next</a></main><script src="/app.js"></script>`;

const server = createServer(({ url = '' }, response) => {
  const [type, text] = FILES[url] ?? ['text/html', page(Number(url.split('/')[2] ?? 0))];
  response.writeHead(200, { 'content-type': type }).end(text);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'test-planner-bench-')));

const PLAIN = `const { chromium } = require('@playwright/test');
chromium.launch({ executablePath: ${JSON.stringify(findBrowser(process.env))}, args: ['--disable-background-networking'] }).then(async (browser) => {
  const page = await browser.newPage();
  for (const path of ${JSON.stringify(Array.from({ length: PAGES }, (_, number) => pathOf(number)))}) await page.goto('${baseUrl}' + path);
  await browser.close();
});`;
const SWEEP = [join(PLUGIN, 'bin/test-planner'), 'sweep', '--root', scratch, '--base-url', baseUrl];

async function seconds(args: string[], expected = ''): Promise<number> {
  const began = performance.now();
  const { stdout } = await execa(process.execPath, args, { cwd: PLUGIN });
  if (!stdout.includes(expected)) throw new Error(`It did not say "${expected}":\n${stdout}`);
  return (performance.now() - began) / 1000;
}

try {
  const samples = { plain: [] as number[], sweep: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    samples.plain.push(await seconds(['-e', PLAIN]));
    samples.sweep.push(await seconds(SWEEP, `Swept ${PAGES} pages`));
  }
  const [plain, sweep] = [median(samples.plain), median(samples.sweep)];
  console.log(
    `Sweep over plain Playwright: ${(sweep / plain).toFixed(2)} (${sweep.toFixed(1)} / ${plain.toFixed(1)} s), target ${TARGET}`,
  );
  console.log(`Medians of ${ROUNDS} rounds of ${PAGES} pages, at load ${loadavg()[0]?.toFixed(1)}.`);
  if (!(sweep / plain <= TARGET)) process.exitCode = 1;
} finally {
  server.close();
  rmSync(scratch, { recursive: true, force: true });
}
