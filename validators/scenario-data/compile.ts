import type { Diagnostic } from '../diagnostic.ts';
import { assemble } from './assemble.ts';
import { readBlocks } from './blocks.ts';
import { type Draft, draftScenarios } from './draft.ts';
import { expand, isWithinLimits } from './expand.ts';
import { type CompiledRecipe, REQUIRED_SCENARIOS } from './recipe.ts';
import { checkReferences } from './references.ts';
import { quoted, Report } from './report.ts';
import { checkUsage, type Usage } from './usage.ts';

export interface CompiledScenario {
  recipe: CompiledRecipe;
  usage: Usage;
  /** The author's reason for each variable that has one. */
  reasons: Map<string, string | undefined>;
}

/** Lines count from the start of the body, so the result holds whatever front matter is put above it. */
export interface Compilation {
  hasBlocks: boolean;
  names: string[];
  /** Empty where there are findings. */
  scenarios: CompiledScenario[];
  diagnostics: Diagnostic[];
}

export function compileBody(body: string): Compilation {
  const report = new Report();
  const blocks = readBlocks(body, report);
  const drafts = draftScenarios(blocks, report);
  const names = drafts.map(({ name }) => name);

  if (blocks.length === 0) {
    const fix = `Write ${REQUIRED_SCENARIOS.join(', ')} as fenced yaml blocks, each with scenario, description and create.`;
    report.add('no-blocks', 1, 'No yaml block has a top-level "scenario" key, so there is no data to seed.', fix);
  } else if (blocks.every(({ name }) => name !== undefined)) {
    for (const name of REQUIRED_SCENARIOS.filter((required) => !names.includes(required))) {
      const fix = `Add a yaml block with "scenario: ${name}".`;
      report.add('missing-scenario', blocks[0]?.place() ?? 1, `The scenario "${name}" has no block.`, fix);
    }
  }

  const finishers = isWithinLimits(drafts, report) ? drafts.map((draft) => check(draft, report)) : [];
  const diagnostics = report.diagnostics.sort((a, b) => a.line - b.line);
  const scenarios = diagnostics.length === 0 ? finishers.map((finish) => finish()) : [];
  return { hasBlocks: blocks.length > 0, names, scenarios, diagnostics };
}

function check(draft: Draft, report: Report): () => CompiledScenario {
  const { name, description, entries, declarations, isWhole, place } = draft;
  if (isWhole && description === undefined) {
    const message = `The scenario ${quoted(name)} has no description.`;
    report.add('no-description', place('description'), message, 'Add "description:" with one sentence of text.');
  }
  if (isWhole && entries.length === 0) {
    const fix = 'Under "create", list at least the user who logs in.';
    report.add('empty-scenario', place('create'), `The scenario ${quoted(name)} creates nothing.`, fix);
  }
  const rows = expand(entries, report);
  checkReferences(rows, isWhole, report);
  const usage = checkUsage(draft, rows, report);
  const reasons = new Map(Array.from(declarations, ([variable, { reason }]) => [variable, reason]));
  return () => ({ recipe: assemble(draft, rows, usage), usage, reasons });
}
