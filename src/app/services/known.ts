// The outside services, rate limits and captchas that an app's packages give away.
import { readSource } from '../../project/app-files.ts';
import { escapeRegExp } from '../../project/text.ts';
import type { Settings } from '../../runtime/settings.ts';
import { manifestsIn } from '../database/find/config-files.ts';
import { shallowFiles } from '../database/find/project-files.ts';

export interface Service {
  name: string;
  /** With spaces between them. */
  packages: string;
  /** The start of the names of its variables. */
  variables: string;
  /** What usually stands in for it. */
  usual: string;
}

const BY_MAIL = "the app's SMTP transport, or its switch that only logs mail";
const BY_URL = "the app's fake provider, or a local server at the client's base URL";
const BY_SWITCH = "the app's switch that turns it off";

export const SERVICES: Service[] = (
  [
    ['Stripe', 'stripe stripe/stripe-php laravel/cashier dj-stripe', 'STRIPE', 'stripe-mock, or test mode'],
    ['Paddle', '@paddle/paddle-node-sdk laravel/cashier-paddle', 'PADDLE', 'its sandbox'],
    ['PayPal', '@paypal/paypal-server-sdk @paypal/checkout-server-sdk', 'PAYPAL', 'its sandbox'],
    ['Braintree', 'braintree', 'BRAINTREE', 'its sandbox'],
    ['Lemon Squeezy', '@lemonsqueezy/lemonsqueezy.js', 'LEMON_?SQUEEZY', 'test mode'],
    ['Resend', 'resend', 'RESEND', BY_MAIL],
    ['SendGrid', '@sendgrid/mail sendgrid sendgrid-ruby', 'SENDGRID', BY_MAIL],
    ['Postmark', 'postmark postmarker postmark-rails', 'POSTMARK', BY_MAIL],
    ['Mailgun', 'mailgun.js mailgun-ruby', 'MAILGUN', BY_MAIL],
    ['Twilio', 'twilio twilio-ruby twilio/sdk', 'TWILIO', BY_SWITCH],
    [
      'AWS',
      '@aws-sdk/client-s3 @aws-sdk/client-ses aws-sdk aws-sdk-s3 boto3 aws/aws-sdk-php',
      'AWS|S3',
      'storage on disk, or MinIO',
    ],
    ['Cloudinary', 'cloudinary', 'CLOUDINARY', 'storage on disk'],
    ['UploadThing', 'uploadthing', 'UPLOADTHING', 'storage on disk'],
    ['Vercel Blob', '@vercel/blob', 'BLOB', 'storage on disk'],
    ['OpenAI', 'openai @ai-sdk/openai ruby-openai openai-php/client', 'OPENAI', BY_URL],
    ['Anthropic', '@anthropic-ai/sdk @ai-sdk/anthropic anthropic', 'ANTHROPIC', BY_URL],
    ['Gemini', '@google/genai @google/generative-ai @ai-sdk/google google-genai', 'GEMINI|GOOGLE_GENERATIVE', BY_URL],
    ['Slack', '@slack/web-api slack-sdk slack-ruby-client', 'SLACK', BY_SWITCH],
  ] as const
).map(([name, packages, variables, usual]) => ({ name, packages, variables, usual }));

/** By package: the setting that lifts its limit. */
const RATE_LIMITS: Record<string, string> = {
  'express-rate-limit': '`limit` or `skip`',
  '@fastify/rate-limit': '`max` or `allowList`',
  '@nestjs/throttler': '`limit` or `skipIf`',
  '@upstash/ratelimit': '`limiter`',
  'rate-limiter-flexible': '`points`',
  'better-auth': '`rateLimit.enabled`',
  'django-ratelimit': 'RATELIMIT_ENABLE',
  'django-allauth': 'ACCOUNT_RATE_LIMITS',
  djangorestframework: 'DEFAULT_THROTTLE_RATES',
  'flask-limiter': 'RATELIMIT_ENABLED',
  slowapi: '`enabled`',
  'rack-attack': '`Rack::Attack.enabled`',
  'laravel/framework': '`RateLimiter::for`',
};

function packageTest(root: string, files: string[]): (name: string) => boolean {
  const texts = manifestsIn(files).map((file) => readSource(root, file) ?? '');
  // Development packages are not what the server calls.
  const all = texts
    .join('\n')
    .replace(/"(devDependencies|require-dev|scripts)"\s*:\s*\{[\s\S]*?\n\s*\}|"keywords"[^\]]*/g, '');
  return (name) => new RegExp(`(^|["'])${escapeRegExp(name)}\\s*(["'=<>~\\[;]|$)`, 'im').test(all);
}

export function servicesOf(root: string): Service[] {
  const has = packageTest(root, shallowFiles(root));
  return SERVICES.filter(({ packages }) => packages.split(' ').some(has));
}

/** Only the names of variables are taken from env files. */
export function adviceFor(root: string): NonNullable<Settings['advice']> {
  const files = shallowFiles(root);
  const has = packageTest(root, files);
  const names = files
    .filter((file) => /(^|\/)\.env(\.\w+)*$/.test(file))
    .flatMap((file) => readSource(root, file)?.match(/(?<=^[# ]*)[A-Z]\w*(?==)/gm) ?? []);
  const named = (pattern: RegExp): string[] => [...new Set(names.filter((name) => pattern.test(name)))];
  const limits = Object.entries(RATE_LIMITS).flatMap(([name, setting]) => (has(name) ? `${setting} of ${name}` : []));
  const list = (items: string[]): string | undefined => items.slice(0, 3).join(', ') || undefined;
  return { rateLimit: list([...named(/RATE_?LIMIT|THROTTL/), ...limits]), captcha: list(named(/CAPTCHA|TURNSTILE/)) };
}
