// Tests whose right verdict is known from how they are made.
import { wordsIn } from './words.mjs';

const REFRESH = 'refresh: the page';
const see = (text) => `assert: the text "${text}" is visible`;
const miss = (text) => `assert: the text "${text}" is not visible`;
const click = (name) => `click: the "${name}" button`;
const type = (text, field) => `type: "${text}" into the "${field}" field`;

/** Each is [verdict, start, steps, what else the proof must say]. */
function waysOfSaving(say, start, help) {
  const add = (name) => [type(name, say.name), click(say.add), see(say.added)];
  const remove = [`${click(say.remove)} beside the text "Rice"`, see(say.removed)];
  const filled = [type('Top left', say.shelf), `click: the "litre" option in the "${say.unit}" field`, ...add('Cider')];
  const cases = {
    'read-back': ['proven', [...filled, REFRESH, see('Cider · Top left · litre')]],
    'one-field-of-three': ['proven', [...filled, REFRESH, see('Cider')], ['changed-value', 'changed-value']],
    'toast-only': ['weak', add('Cider'), ['changed-value', 'lost-write']],
    'both-writes': ['proven', [...add('Cider'), REFRESH, ...add('Honey'), REFRESH, see('Cider'), see('Honey')]],
    'one-write-of-two': [
      'weak',
      [...add('Cider'), REFRESH, ...add('Honey'), REFRESH, see('Honey')],
      ['changed-value', 'lost-write'],
    ],
    removed: ['proven', [...remove, REFRESH, miss('Rice'), see('Salt')]],
    'cannot-be-undone': ['weak', remove, ['lost-write']],
    rejected: ['proven', [click(say.add), see(say.unnamed)]],
    search: ['proven', [type('Rice', say.name), click(say.find), see(`${say.found} 1`)]],
    'other-heading': [
      'vacuous',
      [type('Cider', say.name), click(say.add), `navigate: ${help}`, `assert: the "${say.help}" heading is visible`],
      ['no-actions', 'changed-value', 'lost-write'],
    ],
  };
  return Object.entries(cases).map(([name, [verdict, steps, said]]) => [name, [verdict, `at ${start}`, steps, said]]);
}

function others(say) {
  const areas = ['users', 'billing', 'keys', 'log'];
  const tour = (top, check) =>
    areas.flatMap((area, index) => [...(index ? [`navigate: /${top}/${area}`] : []), check(area, index)]);
  const refused = () => see(say.refused);
  const idle = (top) => (area) => `assert: the address is /${top}/${area}`;
  const deleting = 'request: DELETE /api/items/{{rice_id}}';
  const late = [type('Cider', say.name), click(say.add), see(say.added), REFRESH, 'navigate: /help'];
  const unlink = [`click: the "${say.remove}" link beside the text "Rice"`, see(say.removed)];
  const mailing = [click(say.send), see(say.sent)];
  const first = (name) => [`assert: the first list item in the "${say.stock}" list contains the text "${name}"`];
  const member = (path) => `as "member" at ${path}`;
  return {
    'refusal/four-pages': ['proven', member('/admin/users'), tour('admin', refused)],
    'refusal/four-quiet-pages': ['proven', member('/quiet/users'), tour('quiet', refused)],
    'refusal/only-a-member': ['proven', 'at /quiet/users', tour('quiet', refused), [], 'large'],
    'refusal/idle-address': ['weak', member('/admin/users'), tour('admin', idle('admin')), Array(4).fill('allowed')],
    'refusal/one-page-of-four': [
      'weak',
      member('/admin/users'),
      tour('admin', (area, index) => (index ? idle('admin')(area) : refused())),
      Array(3).fill('allowed'),
    ],
    'refusal/idle-quiet-address': ['vacuous', member('/quiet/users'), tour('quiet', idle('quiet')), ['no-data']],
    'refusal/by-status': ['proven', member('/help'), [deleting, 'assert: the response status is 403']],
    'refusal/by-effect': ['proven', member('/help'), [deleting, REFRESH, see('Rice')]],
    'refusal/two-by-effect': [
      'proven',
      member('/help'),
      [deleting, deleting.replace('rice', 'salt'), REFRESH, see('Rice'), see('Salt')],
    ],
    'refusal/unchecked': ['vacuous', member('/help'), [deleting, REFRESH, see('Salt')], ['no-actions', 'allowed']],
    'refusal/visitor': ['proven', 'signed out at /help', ['assert: the address is /login']],
    'refusal/wrong-password': [
      'proven',
      'signed out at /login',
      [type('Guessed', say.name), click(say.logIn), refused()],
    ],
    'request/status-only': ['weak', 'at /help', [deleting, 'assert: the response status is 200'], ['lost-write']],
    'request/read-back': ['proven', 'at /help', [deleting, REFRESH, miss('Rice')]],
    'leaving/read-back': ['proven', 'at /via/leaving', [...late, see('Cider')]],
    'leaving/not-read-back': ['weak', 'at /via/leaving', [...late, see('Rice')], ['changed-value', 'lost-write']],
    'link/read-back': ['proven', 'at /links', [...unlink, 'navigate: /links', miss('Rice')]],
    'link/not-read-back': ['weak', 'at /links', unlink, ['lost-write']],
    'mail/received': ['proven', 'at /export', [...mailing, 'assert: a mail to "{{owner.email}}" is received']],
    'mail/not-looked-for': ['weak', 'at /export', mailing, ['lost-write']],
    'reading/telemetry': ['proven', 'at /help', [click(say.help), see(say.tip)]],
    'reading/data': ['proven', 'at /help', [see('Rice')]],
    'reading/heading': ['vacuous', 'at /help', [`assert: the "${say.help}" heading is visible`], ['no-data']],
    'alarm/open-order': ['proven', 'at /help', first('Rice'), ['open-order']],
    'alarm/kept-order': ['proven', 'at /newest', first('Salt')],
    'alarm/today': ['proven', 'at /help', [see('Rice'), see(new Date().toLocaleDateString('sv-SE'))], ['fixed-date']],
    'alarm/token-for-today': ['proven', 'at /help', [see('Rice'), see('{{today}}')]],
  };
}

const WAYS = {
  form: '/form',
  json: '/via/json',
  graphql: '/via/graphql',
  socket: '/via/socket',
  get: '/via/get',
  origin: '/via/origin',
};

export function casesOf(language, ways = WAYS) {
  const say = wordsIn(language);
  const saving = Object.entries(ways).flatMap(([way, start]) =>
    waysOfSaving(say, start, '/help').map(([name, rest]) => [`${way}/${name}`, rest]),
  );
  return [...saving, ...(ways === WAYS ? Object.entries(others(say)) : [])].map(
    ([name, [verdict, start, steps, said = [], scenario = 'standard']]) => ({
      name,
      verdict,
      start,
      steps,
      said: said.toSorted(),
      scenario,
    }),
  );
}

export function fileOf({ name, start, steps, scenario }) {
  const head = `title: ${name}\ndescription: Its verdict is known from how it is made\ncriticality: high\nscenario: ${scenario}\nflow: Stock`;
  const numbered = steps.map((step, index) => `${index + 1}. ${step}`).join('\n');
  return [`autonoma/qa-tests/${name}.md`, `---\n${head}\n---\n## Setup\nStart ${start}.\n\n## Steps\n${numbered}\n`];
}

/** The kinds of a result's survivors and hazards. */
export const saidOf = ({ faults = [], hazards = [] }) =>
  [...faults.filter(({ caught }) => !caught), ...hazards].map(({ kind }) => kind).sort();
