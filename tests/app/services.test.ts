import { expect, test } from 'vitest';
import { withheldKeys } from '../../src/app/services/keys.ts';
import { adviceFor, servicesOf } from '../../src/app/services/known.ts';
import { loadSettings } from '../../src/app/settings.ts';
import { suiteFacts } from '../../src/pipeline/briefs/existing.ts';
import { incidentsOf } from '../../src/runtime/incidents.ts';
import { WORK } from '../support/artifacts.ts';
import { makeProject } from '../support/project.ts';
import { runAt } from '../support/run.ts';

const PLAN = 'autonoma/.factory-plan.md';
const planWith = (services) => ({
  [PLAN]: WORK.plan[PLAN].replace('---\n', `---\nservices: ${JSON.stringify(services)}\n`),
});
const stripe = (stand_in) => ({ name: 'Stripe', stand_in, how: 'It has no switch.', routes: ['/checkout'] });

test.each([
  [
    { 'package.json': { dependencies: { stripe: '1', 'resend-like': '1' }, devDependencies: { openai: '1' } } },
    ['Stripe'],
  ],
  [{ 'api/requirements.txt': 'boto3>=1\r\nopenai\r\n# twilio\r\n' }, ['AWS', 'OpenAI']],
  [{ Gemfile: "gem 'twilio-ruby'" }, ['Twilio']],
  [{ 'composer.json': { require: { 'laravel/cashier': '1' } } }, ['Stripe']],
])('%j calls %j', (files, names) => {
  expect(servicesOf(makeProject(files).root).map(({ name }) => name)).toEqual(names);
});

test('the gate wants each service planned, and the person sees what goes untested', async () => {
  const run = await runAt('plan', { browser: false, files: { 'api/requirements.txt': 'stripe\n' } });
  expect((await run.next()).tasks[0].brief).toContain('- Stripe. The usual stand-in');
  run.write(WORK.plan);
  expect((await run.json(['check', 'plan'])).codes).toEqual(['plan.missing-service']);
  run.write(planWith([stripe('live')]));
  expect((await run.json(['check', 'plan'], { env: { AUTONOMA_AUTO_ADVANCE: 'true' } })).codes).toEqual([
    'plan.live-service',
  ]);
  run.write(planWith([stripe('none')]));
  await run.must('complete', 'plan');
  const untested = '/checkout, since nothing stands in for Stripe: It has no switch.';
  expect(await run.must('approve', 'plan')).toContain(`Untested: ${untested}`);
  expect(suiteFacts({ root: run.root })).toContain(`- ${untested}`);
  run.write(planWith([stripe('live')]));
  expect((await run.next()).input.questions[0].question).toContain('For Stripe, tests use YOUR LIVE ACCOUNT');
});

test.each([
  [[], 'sk_test_1', {}],
  [[], 'sk_live_1', { STRIPE_KEY: 'sk_test_withheld' }],
  [[stripe('switch')], 'sk_live_1', { STRIPE_KEY: 'sk_test_withheld' }],
  [[stripe('live')], 'sk_live_1', {}],
  [[{ ...stripe('none'), keys: ['TILL'] }], 'abc', { STRIPE_KEY: 'withheld', TILL: 'withheld' }],
])('with %j, the key %s gives %j', (services, key, dummies) => {
  const { root } = makeProject({
    ...planWith(services),
    '.env': `STRIPE_KEY=${key}\nSTRIPE_PRICE=1\nTILL=x\nAPP_KEY=y`,
  });
  expect(withheldKeys(loadSettings(root, {}), {})).toEqual(dummies);
});

test('a rate limit and a captcha are named, with their settings', () => {
  const { root } = makeProject({ Gemfile: 'gem "rack-attack"', '.env.example': 'TURNSTILE_SITE_KEY=\n' });
  const causes = (...all) => {
    const requests = { all: all.map(([url, status]) => ({ method: 'POST', url: new URL(url), status })), actedAt: 0 };
    const settings = { origins: [], advice: adviceFor(root) };
    return incidentsOf({ requests, settings, exceptions: [], dismissed: [] }).map(({ message }) => message);
  };
  expect(causes(['http://localhost/login', 429], ['https://challenges.cloudflare.com/turnstile/v0/api.js'])).toEqual([
    expect.stringMatching(/rate limit refused POST \/login.*Rack::Attack.enabled/),
    expect.stringMatching(/captcha.*TURNSTILE_SITE_KEY/),
  ]);
  expect(causes(['http://localhost/recaptcha/', 200], ['https://other.invalid/', 429])).toEqual([]);
});
