// What the plan says of the outside services, and the keys that an app which we start must not get.
import { PATHS } from '../../../validators/paths.ts';
import { type PlannedService, validatePlan } from '../../../validators/plan.ts';
import { exists, readWith } from '../../project/files.ts';
import { plainName } from '../../project/text.ts';
import { readEnvFile } from '../env-file.ts';
import type { Settings } from '../settings.ts';
import { SERVICES } from './known.ts';

const KEY = /(KEY|SECRET|TOKEN)(_ID)?$|^CLOUDINARY_URL$/;
const LIVE_KEY = /^[sr]k_live_/;

export const isNamed = (planned: { name: string }, name: string): boolean =>
  plainName(planned.name).includes(plainName(name));

const plannedServices = (root: string): PlannedService[] =>
  (exists(root, PATHS.plan) && readWith(root, PATHS.plan, validatePlan).value?.services) || [];

export const untestedRoutes = (root: string): string[] =>
  plannedServices(root)
    .filter(({ stand_in, routes }) => stand_in === 'none' && routes.length > 0)
    .map(({ name, how, routes }) => `${routes.join(', ')}, since nothing stands in for ${name}: ${how}`);

function isKeyOf(service: PlannedService, variable: string): boolean {
  const start = SERVICES.find(({ name }) => isNamed(service, name))?.variables ?? plainName(service.name);
  return service.keys.includes(variable) || (KEY.test(variable) && new RegExp(`(^|_)(${start})_`, 'i').test(variable));
}

/**
 * Dummies for the keys of each service that nothing stands in for, and for a key that says it is live.
 * The environment wins over an env file. A dummy keeps its key's prefix, which an app may check as it starts.
 */
export function withheldKeys({ root, envFiles }: Settings, env: NodeJS.ProcessEnv): Record<string, string> {
  const services = plannedServices(root);
  const variables = [env, ...envFiles.map((file) => readEnvFile(root, file))].flatMap(Object.entries);
  const dummies = variables.flatMap(([variable, value = '']) => {
    const standIn = services.find((service) => isKeyOf(service, variable))?.stand_in;
    if (!value || !(standIn === 'none' || (LIVE_KEY.test(value) && standIn !== 'live'))) return [];
    const prefix = /^([a-z]{2,5}[-_]|cloudinary:\/\/)((live|test)_)?/.exec(value)?.[0].replace('live', 'test') ?? '';
    return [[variable, `${prefix}withheld`]];
  });
  return Object.fromEntries(dummies);
}
