// From a transcript's records to events. Only what is named here leaves the machine.
import { basename, sep } from 'node:path';
import { isMapping, type Mapping } from '../../../validators/reading/document.ts';
import { redact } from '../../runtime/redact.ts';
import type { DashboardEvent } from '../client.ts';

export interface Reading {
  root: string;
  envFiles: string[];
  /** The ids of the calls whose result may be shown, and has not come yet. */
  ownCalls: Set<string>;
}

const LONGEST = { text: 4000, preview: 500, activity: 200 };

/** The one field of a tool's input that is shown. Of any other tool, only the name is. */
const SHOWN_INPUT = new Map([
  ['Read', 'file_path'],
  ['Write', 'file_path'],
  ['Edit', 'file_path'],
  ['Glob', 'pattern'],
  ['Grep', 'pattern'],
  ['Bash', 'command'],
  ['Agent', 'description'],
  ['Skill', 'skill'],
]);

/**
 * No reading of a command or a path can tell that it stays clear of an env file. So a result is shown only where it is
 * this plugin's own word on the run. Of any other, only the size is.
 */
const OWN_COMMAND = /^test-planner (start|status|next|check|complete|verify|sync)( [\w/-]+)*$/;

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');
const blocksOf = (content: unknown, type: string): Mapping[] =>
  Array.isArray(content) ? content.filter((block) => isMapping(block) && block.type === type) : [];
const joinedText = (content: unknown): string =>
  textOf(content) ||
  blocksOf(content, 'text')
    .map(({ text }) => textOf(text))
    .join('\n');

/** A database refuses a NUL or half a character. The copy lets go of the long text that a slice would keep alive. */
const cut = (text: string, longest: number): string =>
  Buffer.from(
    text
      .slice(0, longest)
      .replaceAll('\0', '')
      .replace(/\p{Cs}/gu, ''),
  ).toString();

function shown(text: string, longest: number, { root }: Reading): string {
  return cut(redact(text, 'shared').replaceAll(`${root}${sep}`, ''), longest);
}

function toolUse({ id, name, input }: Mapping, reading: Reading): { name: string; input_preview?: string } {
  const tool = textOf(name);
  const value = textOf(isMapping(input) && input[SHOWN_INPUT.get(tool) ?? '']);
  if (tool === 'Bash' && OWN_COMMAND.test(value)) reading.ownCalls.add(textOf(id));
  const namesEnvFile = /\.env/i.test(value) || reading.envFiles.some((file) => value.includes(basename(file)));
  // Such a command may be writing a value that the redactor has not seen yet.
  const preview = tool === 'Bash' && namesEnvFile ? '(a command that names an env file)' : value;
  return { name: cut(tool, LONGEST.activity), input_preview: shown(preview, LONGEST.preview, reading) || undefined };
}

function result({ tool_use_id, content, is_error }: Mapping, reading: Reading): Mapping {
  const text = joinedText(content).trimEnd();
  const lines = text ? text.split('\n').length : 0;
  const isOwn = reading.ownCalls.delete(textOf(tool_use_id));
  const preview = isOwn ? shown(text, LONGEST.preview, reading) : `${lines} ${lines === 1 ? 'line' : 'lines'}`;
  return { is_error: is_error === true, preview };
}

export function eventsOf(record: Mapping, reading: Reading): DashboardEvent[] {
  if (record.isMeta || !isMapping(record.message)) return [];
  const { content } = record.message;
  const origin = { is_sidechain: record.isSidechain === true, uuid: /^[\w-]{1,64}$/.exec(textOf(record.uuid))?.[0] };
  if (record.type === 'user') {
    const results = blocksOf(content, 'tool_result').map((block) => result(block, reading));
    return results.length > 0 ? [{ type: 'transcript', data: { role: 'tool_result', ...origin, results } }] : [];
  }
  if (record.type !== 'assistant') return [];
  const text = shown(joinedText(content), LONGEST.text, reading) || undefined;
  const uses = blocksOf(content, 'tool_use').map((block) => toolUse(block, reading));
  if (!text && uses.length === 0) return [];
  return [
    { type: 'transcript', data: { role: 'assistant', ...origin, text, tool_uses: uses.length > 0 ? uses : undefined } },
    ...uses.map(
      ({ name, input_preview }): DashboardEvent => ({
        type: 'activity',
        data: { tool: name, preview: input_preview && cut(input_preview, LONGEST.activity) },
      }),
    ),
  ];
}
