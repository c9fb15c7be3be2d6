// In a monorepo, the person says which app the suite is for.
import { PATHS } from '../../../validators/paths.ts';
import { readTypedJson, setJsonFields } from '../../../validators/reading/json.ts';
import { config } from '../../artifacts/read.ts';
import { exists, readText, writeAtomic, writeJson } from '../../project/files.ts';
import type { Context } from '../context.ts';
import { inventoryOf, rescan } from '../inventory/index.ts';
import { count } from '../words.ts';
import { option, type Question } from './question.ts';

/** Claude Code shows at most four options, and one of them is "All". */
const MOST_OPTIONS = 3;

async function choose(root: string, apps: string[]): Promise<void> {
  const text = readText(root, PATHS.config).value ?? '{}';
  const data = readTypedJson(text, PATHS.config).value?.data;
  if (Object.keys(data ?? {}).length === 0) writeJson(root, PATHS.config, { apps });
  else writeAtomic(root, PATHS.config, setJsonFields(text, data, { apps }));
  await rescan(root);
}

export function appQuestion(context: Context): Question | undefined {
  const { root } = context;
  const settings = exists(root, PATHS.config) ? config.read(context).value : {};
  const { apps, pages } = inventoryOf(context);
  const all = apps.map(({ path }) => path);
  const size = (path: string): number => pages.filter(({ app }) => app === path).length;
  const withPages = all.filter(size).sort((a, b) => size(b) - size(a));
  if (!settings || settings.apps?.length || withPages.length < 2) return undefined;
  // An app with no pages may be the chosen one's backend.
  const backends = all.filter((path) => size(path) === 0);
  const describe = (path: string): string =>
    `${count(size(path), 'page')}${backends.length > 0 ? ', and the apps that have none' : ''}.`;
  return {
    topic: 'app',
    holdsGate: 'knowledge',
    lines: [
      'This project holds several apps. Which is the suite for?',
      `To choose others, type their folders with commas between: ${all.join(', ')}`,
    ],
    options: [
      ...withPages
        .slice(0, MOST_OPTIONS)
        .map((path) => option(path, describe(path), () => choose(root, [path, ...backends]))),
      option('All of them', 'They are served as one site.', () => choose(root, all)),
    ],
    async typed(answer) {
      const typed = answer.split(',').map((path) => path.trim().replace(/\/$/, ''));
      if (typed.every((path) => all.includes(path))) await choose(root, typed);
    },
    auto: () => choose(root, all),
  };
}
