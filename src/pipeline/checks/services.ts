// What the plan says of the outside services that the app's server calls.
import { type Diagnostic, error } from '../../../validators/diagnostic.ts';
import { isNamed } from '../../app/services/keys.ts';
import { adviceFor, servicesOf } from '../../app/services/known.ts';
import { plan } from '../../artifacts/read.ts';
import { section } from '../briefs/assignment.ts';
import type { Context } from '../context.ts';
import { isAuto } from '../local-run.ts';
import { need } from './check.ts';

const FORM = [
  'services: [{name: Stripe, stand_in: none, how: "The app has no test switch.", routes: [/api/checkout]}]',
  "`stand_in` is `switch` (the app's own test mode), `local` (a stand-in on this machine, started by `start`), `none`, or `live` (only if the person asks for it). `how` names the setting and any file that you write for it, or the reason. Make that setting in `start` of config.json.",
  'With `none`, its `routes` go untested (`[]` if no flow reaches it), and the app gets dummies for its keys. Name their variables in `keys` unless they begin with its name.',
];
const STANDS_IN = {
  switch: "the app's test switch",
  local: 'a local stand-in',
  none: 'nothing',
  live: 'YOUR LIVE ACCOUNT',
};

export function serviceFacts({ root }: Context): string[] {
  const { rateLimit, captcha } = adviceFor(root);
  return [
    ...section('In the front matter, list each outside service that seeding or a flow would reach:', FORM),
    ...section(
      "The app's packages show these. Look for others that it calls by URL:",
      servicesOf(root).map(({ name, usual }) => `${name}. The usual stand-in: ${usual}`),
    ),
    ...section(
      'A rate limit or a captcha would stop the tests. If one is on, plan to lift it in `start`. See:',
      [rateLimit ?? [], captcha ?? []].flat(),
    ),
  ];
}

export function coversServices(context: Context): Diagnostic[] {
  const { services = [] } = need(context, plan);
  const missing = servicesOf(context.root)
    .filter(({ name }) => !services.some((service) => isNamed(service, name)))
    .map(({ name, usual }) => {
      const message = `The app has a package for ${name}, and the plan does not say what stands in for it.`;
      const fix = `Add it to \`services\`, with \`stand_in\` (switch, local or none), \`how\` and \`routes\`. The usual stand-in: ${usual}.`;
      return error({ ...plan.at(context, 'services'), code: 'plan.missing-service', message, fix });
    });
  const unasked = services.flatMap(({ name, stand_in }, index) => {
    if (stand_in !== 'live' || !isAuto(context.root, context.env)) return [];
    const message = `The plan would use a live account of ${name}, and in this run no person approves the plan.`;
    const fix = 'Give it a stand-in, or `stand_in: none`.';
    return error({ ...plan.at(context, 'services', index), code: 'plan.live-service', message, fix });
  });
  return [...missing, ...unasked];
}

/** Empty for a plan with no services, so that its approval is the one it had before plans listed them. */
export const serviceLines = (context: Context): string[] =>
  (plan.read(context).value?.services ?? []).map(
    ({ name, stand_in, how }) => `For ${name}, tests use ${STANDS_IN[stand_in]}: ${how}`,
  );
