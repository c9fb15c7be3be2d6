// The manual and the writers' brief list the verbs by their examples, between two comments.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Role } from '../../src/language/verb.ts';
import { VERBS } from '../../src/language/verbs/index.ts';

const PAGES = ['docs/steps.md', 'skills/writing-tests/SKILL.md'];
const TABLES: Record<string, Role[]> = {
  actions: ['acts', 'moves'],
  assertions: ['checks'],
  steps: ['acts', 'moves', 'checks'],
};
const BLOCK = /^(<!-- (\w+): from src\/language\/verbs -->\n)[\s\S]*?^(?=<!-- end -->)/gm;

function table(name: string): string {
  const examples = VERBS.flatMap(({ role, examples }) => (TABLES[name]?.includes(role) ? examples : []));
  // A prompt pays for every bar.
  if (name === 'steps')
    return `${examples.map(({ step, note }) => `\`${step}\`${note ? ` ${note}` : ''}\n`).join('')}\n`;
  const rows = examples.map(({ step, note }) => `| \`${step}\` |${note ? ` ${note}` : ''} |\n`);
  return `| Example | Notes |\n|---|---|\n${rows.join('')}\n`;
}

/** Each such page by its absolute path, with its tables up to date. */
export function pagesWithVerbs(root: string): [string, Uint8Array][] {
  return PAGES.map((page) => {
    const text = readFileSync(resolve(root, page), 'utf8');
    return [resolve(root, page), Buffer.from(text.replace(BLOCK, (_, opening, name) => opening + table(name)))];
  });
}
