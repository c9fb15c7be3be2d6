import type { Diagnostic } from '../diagnostic.ts';
import { isMapping } from '../reading/document.ts';
import { isText } from '../reading/fields.ts';
import { parseYaml } from '../reading/yaml.ts';
import { type Fence, yamlFences } from './fences.ts';
import type { Place, Report } from './report.ts';
import { checkSilentLosses } from './silent-losses.ts';
import { unquotedBraces, unquotedFinding } from './unquoted.ts';
import type { Mapping } from './values.ts';

export interface Block {
  /** The scenario it adds to. Missing where that cannot be told. */
  name: string | undefined;
  /** Missing where the block cannot be read. */
  data: Mapping | undefined;
  place: Place;
}

const SCENARIO_KEY = /^(?:\{ *)?["']?scenario["']? *:[ \t"']*([\w-]+)?/gm;

/** The YAML blocks that have a top-level `scenario` key. The others are prose. */
export function readBlocks(body: string, report: Report): Block[] {
  return yamlFences(body).flatMap((fence): Block[] => {
    if (!fence.text.includes('scenario')) return [];
    const { value: document, diagnostics } = parseYaml(fence.text, '', fence.firstLine);
    if (!document) return unreadable(fence, diagnostics, report);
    const { data } = document;
    if (!isMapping(data) || !Object.hasOwn(data, 'scenario')) return [];

    const place: Place = (...path) => document.lineOf(path);
    if (!fence.isClosed) reportUnclosed(fence, report);
    const hasLostKeys = checkSilentLosses(document, fence.firstLine, report);
    if (hasLostKeys) return [{ name: undefined, data: undefined, place }, ...unreadBlocks(fence)];
    if (isText(data.scenario) && !data.scenario.includes('---')) return [{ name: data.scenario, data, place }];
    report.add(
      'bad-block',
      place('scenario'),
      '"scenario" must be a name, without "---".',
      'Write, for example, "scenario: standard".',
    );
    return [{ name: undefined, data: undefined, place }];
  });
}

function unreadable(fence: Fence, diagnostics: Diagnostic[], report: Report): Block[] {
  const blocks = unreadBlocks(fence);
  if (blocks.length === 0) return [];
  if (!fence.isClosed) reportUnclosed(fence, report);
  const unquoted = unquotedBraces(fence.text);
  for (const { index, braces } of unquoted) report.add(...unquotedFinding(braces, fence.firstLine + index));
  for (const { line, message, fix } of diagnostics) {
    const at = line - fence.firstLine;
    if (/^ *```/.test(fence.text.split('\n')[at] ?? '')) reportUnclosed(fence, report);
    else if (!unquoted.some(({ index }) => index === at)) report.add('yaml', line, message, fix);
  }
  return blocks;
}

/** The scenarios that a block was meant for, going by its text alone. */
function unreadBlocks({ text, firstLine }: Fence): Block[] {
  const margin = /^( *)[^\s#]/m.exec(text)?.[1] ?? '';
  const keys = `\n${text}`.replaceAll(`\n${margin}`, '\n').matchAll(SCENARIO_KEY);
  return Array.from(keys, ([, name]) => ({ name, data: undefined, place: () => firstLine }));
}

function reportUnclosed({ firstLine }: Fence, report: Report): void {
  if (!report.isNew('unclosed', firstLine)) return;
  report.add('unclosed-block', firstLine - 1, 'This block is never closed.', 'End it with the fence that opens it.');
}
