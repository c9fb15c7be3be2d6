import { type Check, passed } from '../../app/doctor/check.ts';
import { Lookout, SET_URL } from './lookout.ts';

/** Never `failed`: without a database, only the checks that read it do not run. */
export const checkDatabase: Check = async ({ root, env }) => {
  const lookout = new Lookout(root, env);
  const readable = await lookout.reach();
  if (readable.length > 0) return passed(`${readable.join(', ')} can be read.`);
  const detail = `${lookout.reasons} Rows that a teardown leaves would go unnoticed.`;
  return { status: 'warning', detail, fix: `If the app has a database, start it. ${SET_URL}` };
};
