// A script of its own, which `export` ships too. To the supervisor and to Playwright, it is the app's one start command.
import { setTimeout as sleep } from 'node:timers/promises';
import { LINEUP, type Lineup, SAYS } from '../../runtime/processes.ts';
import { firstSilent } from '../listening.ts';
import { startInOrder } from './in-order.ts';

async function main(): Promise<void> {
  const { [LINEUP]: given = '', ...env } = process.env;
  const lineup: Lineup = JSON.parse(given);
  const { urls = [] } = lineup;
  const isUp = urls.length > 0 && !(await firstSilent(urls));
  const { failure } = await startInOrder(isUp ? { ...lineup, processes: [] } : lineup, env, console.log);
  while (await Promise.race([failure, firstSilent(urls)])) await sleep(50);
  console.log(SAYS.allReady);
  // It stays even with no child, since its end would be taken for the app's.
  setInterval(() => {}, 60_000);
  await failure;
}

main().catch(({ message }: Error) => process.stderr.write(`${SAYS.failed}${message}\n`, () => process.exit(1)));
