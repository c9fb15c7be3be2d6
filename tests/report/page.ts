import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { storeResult, testKey } from '../../src/engine/results.ts';
import { testCase } from '../support/artifacts.ts';
import { CHROMIUM } from '../support/steps.ts';

let browser = null;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: CHROMIUM });
});
afterAll(() => browser.close());

/** Writes the report and opens it with no network. The test fails if the page asks for anything, or logs an error. */
export async function openReport(project, { env, ...options } = {}) {
  const { exitCode, file, diagnostics } = await project.json(['report'], { env });
  expect([exitCode, diagnostics]).toEqual([0, []]);
  const page = await browser.newPage({ offline: true, ...options });
  const url = pathToFileURL(file).href;
  const trouble = [];
  page.on('request', (request) => request.url() !== url && trouble.push(request.url()));
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => trouble.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** A test, and a result for it as the runner stores one. */
export function addTest(project, n, result, text = testCase(n)) {
  const file = `autonoma/qa-tests/shops/${n}.md`;
  project.write({ [file]: text });
  const key = testKey(file, text);
  const reached = { pages: ['/'], requests: [] };
  if (result) storeResult(project.root, { test: key, proof: key, run: key }, { file, reached, ms: 900, ...result });
  return file;
}
