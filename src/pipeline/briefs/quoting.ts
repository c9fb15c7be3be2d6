// The files that an agent must read anyway stand in its brief, which saves it a call for each.
import { artifactKind } from '../../../validators/kinds.ts';
import { PATHS } from '../../../validators/paths.ts';
import { readSource } from '../../project/app-files.ts';
import { readText } from '../../project/files.ts';
import type { Context } from '../context.ts';
import { sources } from './reading.ts';

/** In characters. Of a longer file, an agent needs only a part. */
const MOST = { ofOne: 30_000, ofAll: 70_000 };

/** Only our own files and the app's source, whatever file a rule names: never an env file, or one that git ignores. */
function textOf(context: Context, file: string): string | undefined {
  // Its front matter only repeats its blocks.
  if (file === PATHS.scenarios) return readText(context.root, file).value?.replace(/^---\n.*?\n---\n/s, '');
  if (artifactKind(file)) return readText(context.root, file).value;
  const lines = sources(context).includes(file) ? readSource(context.root, file)?.trimEnd().split('\n') : undefined;
  return lines?.map((line, index) => `${index + 1} ${line}`).join('\n');
}

/** As many as fit, from the first. `rest` is left to be read. */
export function quoted(context: Context, files: string[]): { lines: string[]; rest: string[] } {
  const [blocks, rest]: [string[], string[]] = [[], []];
  let room = MOST.ofAll;
  for (const file of files) {
    const text = textOf(context, file);
    if (text === undefined || text.length > Math.min(room, MOST.ofOne)) rest.push(file);
    else {
      blocks.push(`<file path=${JSON.stringify(file)}>\n${text.trimEnd()}\n</file>`);
      room -= text.length;
    }
  }
  return {
    lines: blocks.length > 0 ? ['', 'These files are here, so you need not read them:', ...blocks] : [],
    rest,
  };
}
