import { describeAddress } from '../app/database/address.ts';
import { AppDatabase } from '../app/database/app-database.ts';
import { CLEANUP, shown, tableCode } from '../app/database/findings.ts';
import { describeLeak, type Leak, readLeaks, updateLeaks } from '../app/database/leaks.ts';
import { removeRows } from '../app/database/remove-rows.ts';
import { noteActivity } from '../app/endpoint/journal.ts';
import { isListening } from '../app/http.ts';
import { appUrls, loadSettings } from '../app/settings.ts';
import { waivedCodes, waivedInTests } from '../pipeline/evidence/waivers.ts';
import { CannotRun } from '../project/errors.ts';
import type { Command } from './command.ts';

const line = (leak: Leak): string => `${leak.database}, table ${shown(leak.table)}: ${describeLeak(leak)}`;
const asField = ({ table, label, test }: Leak) => ({ table, label, test });

export const run: Command = async ({ root, env, flags }) => {
  // A person has said that such a table is meant to keep its rows.
  const waived = [...waivedCodes(root), ...waivedInTests(root)];
  const leaks = readLeaks(root).filter(({ table }) => !waived.includes(tableCode(`${CLEANUP}.left`, table)));
  const rows = leaks.map(asField);
  if (leaks.length === 0) return { fields: { rows, removed: 0 }, text: 'No row that was left is on record.' };
  if (!flags.yes) {
    const closing =
      'A row that names no test may be one that you made meanwhile. To delete them all: test-planner clean --yes';
    return { fields: { rows, removed: 0 }, text: [...leaks.map(line), closing].join('\n') };
  }

  const { snapshots } = await new AppDatabase(root, env).look('nothing');
  const outcomes = new Map<Leak, string>();
  for (const [name, address] of new Map([...snapshots.keys()].map((one) => [describeAddress(one), one]))) {
    const own = leaks.filter(({ database }) => database === name);
    if (own.length === 0) continue;
    const urls = address.engine === 'sqlite' ? appUrls(loadSettings(root, env)) : [];
    if ((await Promise.all(urls.map(isListening))).includes(true)) {
      const message = 'The app is running, and its SQLite file cannot be changed safely meanwhile.';
      const fix =
        'Stop the app (`test-planner stop` if it was kept warm), and any other program that has the file open.';
      throw new CannotRun({ code: 'clean.app-running', file: '', message, fix });
    }
    noteActivity(root, 'clean-up');
    for (const [leak, outcome] of await removeRows(address, own)) outcomes.set(leak, outcome);
  }
  const outcomeOf = (leak: Leak): string => outcomes.get(leak) ?? 'failed: its database cannot be reached';
  const settled = leaks.filter((leak) => !outcomeOf(leak).startsWith('failed')).map((leak) => JSON.stringify(leak));
  updateLeaks(root, (known) => known.filter((leak) => !settled.includes(JSON.stringify(leak))));
  return {
    ok: settled.length === leaks.length,
    fields: { rows, removed: leaks.filter((leak) => outcomeOf(leak) === 'removed').length },
    text: leaks.map((leak) => `${line(leak)}: ${outcomeOf(leak)}`).join('\n'),
  };
};
