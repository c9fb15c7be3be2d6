// The routes that `devise_for` adds, which depend on the modules that its model names.
import { asText, asTexts } from '../../syntax/terms/constant.ts';
import { findAll, textOf } from '../../syntax/terms/term.ts';
import { addRoute } from '../server/routes.ts';
import { singular, snakeCase } from '../server/words.ts';
import type { Statement } from './route-calls.ts';
import { spellings } from './route-scope.ts';

const GROUPS = [
  { module: 'database_authenticatable', name: 'sessions', routes: { sign_in: 'get post', sign_out: 'delete' } },
  {
    module: 'recoverable',
    name: 'passwords',
    routes: { 'password/new': 'get', 'password/edit': 'get', password: 'post patch put' },
  },
  {
    module: 'registerable',
    name: 'registrations',
    routes: {
      'registration/sign_up': 'get',
      'registration/edit': 'get',
      'registration/cancel': 'get',
      registration: 'post patch put delete',
    },
  },
  { module: 'confirmable', name: 'confirmations', routes: { 'confirmation/new': 'get', confirmation: 'get post' } },
  { module: 'lockable', name: 'unlocks', routes: { 'unlock/new': 'get', unlock: 'get post' } },
  {
    module: 'invitable',
    name: 'invitations',
    routes: {
      'invitation/new': 'get',
      'invitation/accept': 'get',
      'invitation/remove': 'get',
      invitation: 'post patch put',
    },
  },
];

export function addDevise({ app, at, options, scope }: Statement, resource: string): void {
  const model = snakeCase(asText(options.get('class_name')) ?? singular(resource)).replaceAll('::', '/');
  const modules = app.files
    .filter((file) => file.endsWith(`models/${model}.rb`))
    .flatMap((file) => findAll(app.terms(file), 'call'))
    .flatMap(({ name, args }) => (name === 'devise' ? args.map(textOf) : []));
  const names = options.get('path_names');
  const rename = (word: string): string =>
    (names instanceof Map ? asText(names.get(word)) : undefined) ?? (word === 'registration' ? '' : word);
  const lists = (key: string, group: string): boolean =>
    asTexts(options.get(key)).some((one) => one === 'all' || singular(one) === singular(group));
  const isWanted = (group: string): boolean => !lists('skip', group) && (!options.has('only') || lists('only', group));
  const has = (module: string): boolean =>
    modules.includes(module) || (module === GROUPS[0]?.module && modules.includes('two_factor_authenticatable'));
  const base = options.has('path') ? (asText(options.get('path')) ?? '') : resource;
  const groups = GROUPS.filter(({ module, name }) => has(module) && isWanted(name));
  for (const [written, methods] of groups.flatMap(({ routes }) => Object.entries(routes))) {
    const whole = [scope.path, base, ...written.split('/').map(rename)].join('/');
    for (const path of spellings(whole)) addRoute(app, at, path, { methods: methods.split(' '), renders: true });
  }
  if (modules.length === 0 || modules.includes(undefined) || (has('omniauthable') && isWanted('omniauth_callbacks'))) {
    app.addGap(at, 'routes', `Devise may add more routes for ${resource} than are listed.`);
  }
}
