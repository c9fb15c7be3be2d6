// A visitor gives the login form a seeded user's name, and a password that is not theirs.
import { FIRST_USER, VISITOR } from '../../runtime/roles.ts';
import { hasMark, withoutEchoes } from '../marks.ts';
import { become, sendLoginForm } from '../people.ts';
import { isShown, open, report, type Sweep, type Visit } from '../visit.ts';

export async function checkWrongPassword(sweep: Sweep, visits: Visit[]): Promise<void> {
  const { world, job } = sweep;
  const { data } = world;
  const name = Object.keys(data).find(
    (token) => /\.(email|username)$/.test(token) && token.replace(/\w+$/, 'password') in data,
  );
  if (!name || !job.loginPage) return;
  const showsData = (visit: Visit): boolean =>
    isShown(visit) && hasMark(withoutEchoes(visit.text, visit.address, data), data);
  await become(world, VISITOR);
  for (const { address } of visits.filter(showsData).slice(0, 5)) {
    if (showsData(await open(world, address))) continue;
    await sendLoginForm(world, job.loginPage, data[name] ?? '', `Wrong-${data.shortId}-1`);
    if (showsData(await open(world, address))) {
      const steps = [`At ${job.loginPage}, log in as {{${name}}} with any password`];
      await report(sweep, 'access', {
        address: job.loginPage,
        cause: 'wrong password',
        detail: 'A wrong password logs a visitor in.',
        steps,
      });
    }
    break;
  }
  // This browser may now be logged in.
  await world.person.context.close();
  world.people.delete(VISITOR);
  await become(world, FIRST_USER);
}
