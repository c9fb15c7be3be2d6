// A suite for an app that stores data, and that its person will not have changed.
import { knowledge } from '../artifacts/read.ts';
import { type Context, hasData } from './context.ts';

const lacksEndpoint = (context: Context): boolean =>
  !hasData(context) && knowledge.read(context).value?.stores_data !== false;

export function limitsWithoutEndpoint(context: Context): string[] {
  if (!lacksEndpoint(context)) return [];
  return [
    'The app has no endpoint for test data. So no test starts from known data, what the tests create stays, and roles, empty lists and long lists may go untested.',
    'To add it later and keep every test: test-planner approve skip --changes "Add the endpoint"',
  ];
}

export function briefWithoutEndpoint(context: Context): string[] {
  if (!lacksEndpoint(context)) return [];
  const logIn = context.env.AUTONOMA_USER
    ? 'logs in as {{account_user}} with {{account_password}}, has `alone: true`, and never changes that login'
    : 'first signs up, with {{shortId}} in the name and the address. If nobody can sign up, end with "Question:" and ask for AUTONOMA_USER and AUTONOMA_PASSWORD to be set';
  return [
    'The app does keep data, but the person will not have it changed, so nothing is seeded or removed. Give `look` --scenario none.',
    `A test that needs a login ${logIn}.`,
    'Each test makes the records that it needs, with {{shortId}} in their names. It changes no others, and relies on none.',
  ];
}
