// Takes the README's picture: the top of a project's report, in light and in dark.
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { execa } from 'execa';
import { findBrowser } from '../src/engine/tools/browser.ts';

const ROOT = resolve(import.meta.dirname, '..');
const [project, folder = join(ROOT, 'docs/images')] = process.argv.slice(2);
if (!project || project.startsWith('-')) {
  console.error('Usage: npx tsx scripts/report-picture.ts PROJECT [FOLDER]');
  process.exit(2);
}

const { stdout } = await execa(process.execPath, [
  join(ROOT, 'bin/test-planner'),
  'report',
  '--json',
  '--root',
  project,
]);
const browser = await chromium.launch({ executablePath: findBrowser(process.env) });
try {
  for (const colorScheme of ['light', 'dark'] as const) {
    const page = await browser.newPage({ colorScheme, viewport: { width: 1200, height: 800 }, deviceScaleFactor: 1.5 });
    await page.goto(pathToFileURL(JSON.parse(stdout).file).href);
    // Down to the end of the first card under the overview.
    const { y = 0, height = 0 } = (await page.locator('section .card').first().boundingBox()) ?? {};
    const path = join(folder, `report-${colorScheme}.png`);
    await page.screenshot({ path, fullPage: true, clip: { x: 0, y: 0, width: 1200, height: y + height + 13 } });
    console.log(path);
  }
} finally {
  await browser.close();
}
