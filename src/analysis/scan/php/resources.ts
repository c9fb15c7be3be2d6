// What Laravel's one-line declarations expand to.
import { asText, asTexts, type Constant } from '../../syntax/terms/constant.ts';
import { singular } from '../server/words.ts';

export interface Expanded {
  path: string;
  methods: string[];
  action: string;
}

const ACTIONS = [
  { action: 'index', onMember: false, tail: '', methods: ['get'] },
  { action: 'create', onMember: false, tail: 'create', methods: ['get'] },
  { action: 'store', onMember: false, tail: '', methods: ['post'] },
  { action: 'show', onMember: true, tail: '', methods: ['get'] },
  { action: 'edit', onMember: true, tail: 'edit', methods: ['get'] },
  { action: 'update', onMember: true, tail: '', methods: ['put', 'patch'] },
  { action: 'destroy', onMember: true, tail: '', methods: ['delete'] },
];

/** `kind` is `resource`, `apiResource`, `singleton` or `apiSingleton`. */
export function resourceRoutes(kind: string, name: string, options: Map<string, Constant>): Expanded[] {
  const isSingle = /singleton/i.test(kind);
  const skipped = asTexts(options.get('except'));
  if (kind.startsWith('api') && !asTexts(options.get('only')).length) skipped.push('create', 'edit');
  if (isSingle) skipped.push('index');
  if (isSingle && !options.has('creatable'))
    skipped.push('create', 'store', ...(options.has('destroyable') ? [] : ['destroy']));

  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  const parents = name.slice(folder.length).split('.');
  const own = parents.pop() ?? '';
  const [renamed] = [options.get('parameters')].flat();
  const member = (word: string): string =>
    `${word}/{${asText(renamed instanceof Map && renamed.get(word)) ?? singular(word).replaceAll('-', '_')}}`;
  const above = parents.map(member).join('/');
  const memberPath = isSingle ? `${above}/${own}` : `${options.has('shallow') ? '' : above}/${member(own)}`;
  return ACTIONS.filter(
    ({ action }) =>
      !skipped.includes(action) && (!options.has('only') || asTexts(options.get('only')).includes(action)),
  ).map(({ action, onMember, tail, methods }) => ({
    action,
    methods,
    path: `${folder}/${onMember ? memberPath : `${above}/${own}`}/${tail}`,
  }));
}

const AUTH = [
  { option: 'login', routes: { login: 'get post' } },
  { option: 'logout', routes: { logout: 'post' } },
  { option: 'register', routes: { register: 'get post' } },
  {
    option: 'reset',
    routes: { 'password/reset': 'get post', 'password/email': 'post', 'password/reset/{token}': 'get' },
  },
  { option: 'confirm', routes: { 'password/confirm': 'get post' } },
  { option: 'verify', routes: { 'email/verify': 'get', 'email/verify/{id}/{hash}': 'get', 'email/resend': 'post' } },
];

/** `Auth::routes()` of laravel/ui. */
export function authRoutes(options: Constant): Expanded[] {
  const given = options instanceof Map ? options : new Map();
  return AUTH.filter(({ option }) => given.get(option) ?? option !== 'verify')
    .flatMap(({ routes }) => Object.entries(routes))
    .map(([path, methods]) => ({ path, methods: methods.split(' '), action: '' }));
}

/** With and without each optional parameter. One whose pattern takes slashes is a catch-all. */
export function spellings(path: string, patterns: Map<string, Constant>): string[] {
  const shorter = [...path.matchAll(/\{[\w:]+\?\}/g)].map(({ index }) => path.slice(0, index));
  const parameter = (_: string, name: string): string =>
    /^\^?\(?(\(\?!.*\))?\.[*+]\)?\$?$/.test(String(patterns.get(name))) ? '*' : `:${name}`;
  return [...shorter, path].map((one) => one.replace(/\{(\w+)(?::\w+)?\??\}/g, parameter));
}
