import { type Fence, isOwnData, yamlFences } from '../../src/language/fences.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { isMapping, type Mapping } from '../reading/document.ts';
import { isText } from '../reading/fields.ts';
import { parseYaml } from '../reading/yaml.ts';
import type { LineOf, Report } from './report.ts';
import { checkSilentLosses } from './silent-losses.ts';
import { unquotedBraces, unquotedFinding } from './unquoted.ts';

export interface Block {
  /** The scenario it adds to. Missing where that cannot be told. */
  name: string | undefined;
  /** Missing where the block cannot be read. */
  data: Mapping | undefined;
  place: LineOf;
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

    const place: LineOf = (...path) => document.lineOf(path);
    if (!fence.isClosed) reportUnclosed(fence, report);
    const hasLostKeys = checkSilentLosses(document, fence.firstLine, report);
    if (hasLostKeys) return [{ name: undefined, data: undefined, place }, ...unreadBlocks(fence)];
    if (isText(data.scenario) && !data.scenario.includes('---')) return [{ name: data.scenario, data, place }];
    const message = '"scenario" must be a name, without "---".';
    report.add('bad-block', place('scenario'), message, 'Write, for example, "scenario: standard".');
    return [{ name: undefined, data: undefined, place }];
  });
}

/** The blocks in which a test has data of its own. They add to its scenario, whether or not they name it. */
export function readOwnBlocks(body: string, scenario: string, report: Report): Block[] {
  return yamlFences(body)
    .filter(isOwnData)
    .flatMap((fence): Block[] => {
      const { value: document, diagnostics } = parseYaml(fence.text, '', fence.firstLine);
      if (!document || !isMapping(document.data)) return reportUnreadable(fence, diagnostics, report);
      if (!fence.isClosed) reportUnclosed(fence, report);
      checkSilentLosses(document, fence.firstLine, report);
      const place: LineOf = (...path) => document.lineOf(path);
      if ((document.data.scenario ?? scenario) !== scenario) {
        report.add('bad-block', place('scenario'), `The test's scenario is "${scenario}".`, 'Remove this line.');
      }
      return [{ name: scenario, data: document.data, place }];
    });
}

function unreadable(fence: Fence, diagnostics: Diagnostic[], report: Report): Block[] {
  const blocks = unreadBlocks(fence);
  if (blocks.length > 0) reportUnreadable(fence, diagnostics, report);
  return blocks;
}

function reportUnreadable(fence: Fence, diagnostics: Diagnostic[], report: Report): [] {
  if (!fence.isClosed) reportUnclosed(fence, report);
  const unquoted = unquotedBraces(fence.text);
  for (const { index, braces } of unquoted) report.add(...unquotedFinding(braces, fence.firstLine + index));
  for (const { line, message, fix } of diagnostics) {
    const at = line - fence.firstLine;
    if (/^ *```/.test(fence.text.split('\n')[at] ?? '')) reportUnclosed(fence, report);
    else if (!unquoted.some(({ index }) => index === at)) report.add('yaml', line, message, fix);
  }
  return [];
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
