import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { freePort } from '../support/endpoint.ts';
import { testFile, testPath } from '../support/notes.ts';
import { makeProject } from '../support/project.ts';
import { HASH, startSite } from './site.ts';

const OFFLINE = { AUTONOMA_BLOCK_EXTERNAL: '1' };

test('finds each fault once and nothing else, and keeps them as tests that fail for that reason', async () => {
  const [project, { asked, baseUrl }] = [makeProject(), await startSite()];
  const env = { ...OFFLINE, AUTONOMA_BASE_URL: baseUrl };
  const { exitCode, findings, notRun, written } = await project.json(['sweep', '--write'], { env });
  expect(exitCode).toBe(1);
  expect(findings.map(({ check, route, who }) => `${check} ${route} ${who}`).sort()).toEqual([
    'accessibility /wide visitor',
    'health /broken visitor',
    'health /gone visitor',
    'health /throws visitor',
    'health /throws-too visitor',
    'layout /wide visitor',
  ]);
  expect(findings.find(({ route }) => route === '/throws')).toMatchObject({
    pages: ['/throws', '/throws-too'],
    detail: 'The page throws "No rooms.".',
  });
  expect(findings.filter(({ picture }) => !existsSync(project.path(picture)))).toEqual([]);
  expect(notRun.map(({ check }) => check)).toEqual(['access', 'health']);
  expect(asked.filter((line) => /delete|POST/.test(line))).toEqual([]);

  const { totals } = await project.json(['test', '--retries', '0'], { env: { ...env, AUTONOMA_STEP_TIMEOUT: '3' } });
  expect(totals).toEqual({ passed: 3, failed: 0, 'suspected-bug': 6 });
  project.write({ [written[0]]: 'Mine' });
  expect((await project.json(['sweep', '--write', '--check', 'health'], { env })).kept).toContain(written[0]);
  expect(project.read(written[0])).toBe('Mine');
});

test.each(['variables', 'a saved state'])('goes behind the login with %s, and never logs out', async (how) => {
  const { asked, baseUrl } = await startSite();
  const cookie = { name: 'sid', value: 'fern-session', domain: '127.0.0.1', path: '/' };
  const project = makeProject(how === 'variables' ? {} : { 'playwright/.auth/user.json': { cookies: [cookie] } });
  const env = { ...OFFLINE, ...(how === 'variables' && { AUTONOMA_USER: 'ada', AUTONOMA_PASSWORD: 'open-sesame' }) };
  const swept = await project.json(['sweep', '--base-url', baseUrl, '--check', 'access'], { env });
  expect(swept.findings).toMatchObject([{ check: 'access', route: '/api/me', who: 'owner' }]);
  expect(swept.pages).toContain('/account');
  expect(JSON.stringify(swept)).not.toContain(HASH);
  expect(asked).not.toContain('GET /logout');
});

test('warnings give exit 0, and it says where it stopped', async () => {
  const { baseUrl } = await startSite();
  const args = ['sweep', '--base-url', baseUrl, '--check', 'layout', '--check', 'accessibility', '--pages', '6'];
  const { exitCode, findings, notRun } = await makeProject().json(args, { env: OFFLINE });
  expect([exitCode, findings.length]).toEqual([0, 2]);
  expect(notRun[0].reason).toContain('stopped at 6 pages');
});

/** The scan finds these routes of the site. */
const DOCS = {
  'package.json': { dependencies: { next: '15' } },
  'app/docs/page.tsx': 'export default () => null;',
  'app/docs/[name]/page.tsx': 'export default () => null;',
};

test('a page that adds a slash to its address is opened once, and a dead link is found among many of one route', async () => {
  const { asked, baseUrl } = await startSite();
  const { pages, findings } = await makeProject(DOCS).json(['sweep', '--base-url', baseUrl, '--check', 'health'], {
    env: OFFLINE,
  });
  expect(pages.filter((page) => /^\/docs\/?$/.test(page))).toEqual(['/docs']);
  expect(asked.filter((line) => line === 'GET /docs/')).toHaveLength(1);
  expect(pages.filter((page) => /^\/docs\/./.test(page))).toHaveLength(5);
  expect(findings.map(({ detail }) => detail)).toContain('/docs/ links to /docs/lost, which answers 404.');
});

test('keeps off what the flag or the settings name, whether it is scanned or linked, and says so', async () => {
  const { asked, baseUrl } = await startSite();
  const project = makeProject({ ...DOCS, 'autonoma/config.json': { avoid: ['/broken'] } });
  const args = ['sweep', '--base-url', baseUrl, '--check', 'health', '--avoid'];
  const { notRun, pages } = await project.json([...args, '/docs/**'], { env: OFFLINE });
  expect([asked.filter((line) => /docs|broken/.test(line)), pages[0]]).toEqual([[], '/']);
  expect(notRun[0].reason).toContain('/docs/**, /broken');
  expect((await project.json([...args, 'docs'])).exitCode).toBe(2);
});

test('a page is read only once it has stopped asking for more', async () => {
  const args = ['sweep', '--base-url', `${(await startSite()).baseUrl}/late/`, '--check', 'health'];
  expect((await makeProject().json(args, { env: OFFLINE })).pages).toContain('/late/found');
});

test('runs a command that it has guessed only once that is allowed', async () => {
  const port = await freePort();
  const project = makeProject({
    'package.json': { scripts: { dev: 'node app.js' } },
    'app.js': `require('fs').writeFileSync('started', '');
      require('http').createServer((_, response) => response.end('Fern')).listen(${port}, 'localhost');`,
  });
  const refused = await project.json(['sweep']);
  expect([refused.exitCode, refused.codes]).toEqual([2, ['sweep.may-it-start']]);
  expect(refused.diagnostics[0].fix).toContain(`--start "npm run dev" --base-url http://localhost:${port}`);
  expect(existsSync(project.path('started'))).toBe(false);
  expect((await project.json(['sweep', '--start', 'node gone.js'])).diagnostics).toMatchObject([
    { code: 'app.exited', file: '', fix: expect.stringContaining('--start') },
  ]);
  expect(await project.json(['sweep', '--start', 'node app.js'])).toMatchObject({ exitCode: 0, pages: ['/'] });
});

test('a test logs in to the account that is named, and its password is never shown', async () => {
  const { baseUrl } = await startSite();
  const steps = [
    'type: "{{account_user}}" into the "Name" field',
    'type: "{{account_password}}" into the "Password" field',
    'click: the "Log in" button',
    'assert: the address is /account',
    'assert: the text "{{account_password}}" is visible',
  ];
  const project = makeProject({ [testPath('login')]: testFile('signed out at `/login`', steps, { scenario: 'none' }) });
  const env = {
    AUTONOMA_BASE_URL: baseUrl,
    AUTONOMA_USER: 'ada',
    AUTONOMA_PASSWORD: 'open-sesame',
    AUTONOMA_STEP_TIMEOUT: '3',
  };
  const ran = await project.json(['test', '--retries', '0'], { env });
  expect(ran.tests[0].failure.step).toBe(steps[4]);
  expect(JSON.stringify(ran)).not.toContain('open-sesame');
});
