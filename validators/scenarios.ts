import { type Diagnostic, error, hasErrors, refused, type Validated, validated } from './diagnostic.ts';
import { Checker } from './reading/checker.ts';
import { normaliseText } from './reading/decode.ts';
import type { Located } from './reading/document.ts';
import { setFrontMatter } from './reading/edit-front-matter.ts';
import { text as nonEmptyText } from './reading/fields.ts';
import { hasFrontMatter, type Markdown, readFrontMatter } from './reading/front-matter.ts';
import { whyUnreadable } from './reading/limits.ts';
import { type Compilation, compileBody } from './scenario-data/compile.ts';
import { checkFrontMatter, listedNames } from './scenario-data/front-matter.ts';
import type { CompiledRecipe } from './scenario-data/recipe.ts';
import { summarise } from './scenario-data/summary.ts';
import * as z from './zod.ts';

/** What the YAML blocks of the body hold. */
export interface ScenarioData {
  names: string[];
  /** Empty where there are no blocks, or findings about them. */
  recipes: CompiledRecipe[];
  hasBlocks: boolean;
}

/** `lineOf` takes a path in the front matter. */
export type Scenarios = ScenarioData & Located & { skipped: { name: string; reason: string }[] };

/** A model, or a `Model.field`, that the gate's comparison with the scan leaves alone. */
const skippedEntry = z.object({ name: nonEmptyText, reason: nonEmptyText });

export function validateScenarios(text: string, file: string): Validated<Scenarios> {
  const unreadable = whyUnreadable(text, file);
  if (unreadable) return refused(unreadable);
  const { value: markdown, diagnostics } = readFrontMatter(text, file);
  const { findings, ...data } = readData(text, file, markdown);
  if (markdown) diagnostics.push(...checkFrontMatter(markdown));

  if (!markdown || hasErrors(diagnostics)) {
    // The front matter is written from the blocks. Where that cannot be done, they are why the file is refused.
    if (findings.length > 0 && (data.hasBlocks || !hasFrontMatter(text))) return refused(...findings.map(error));
    return refused(...(data.hasBlocks ? diagnostics.map(withRepairHint) : diagnostics), ...findings);
  }

  const listed = listedNames(markdown.data) ?? [];
  const withoutData = findings.length > 0 ? [] : listed.filter((name) => !data.names.includes(name));
  const check = new Checker(markdown, 'scenarios');
  for (const name of withoutData) {
    const message = `The scenario "${name}" is listed, but no block holds its data.`;
    const fix = 'Add its block, or take it off the list.';
    check.report('strict', 'no-data', ['scenarios', listed.indexOf(name)], message, fix);
  }
  const names = [...new Set([...listed, ...data.names])];
  const recipes = findings.length + withoutData.length > 0 ? [] : data.recipes;
  const skipped = check.extraList(skippedEntry, ['skipped']);
  const value = { ...data, names, recipes, skipped, lineOf: markdown.lineOf };
  return validated(value, [...diagnostics, ...findings, ...check.diagnostics]);
}

/** Writes the front matter from the blocks. Text whose blocks have findings is left as it is, so its lines hold. */
export function repairScenarios(text: string): string {
  if (whyUnreadable(text, '')) return text;
  const markdown = readFrontMatter(text, '').value;
  if (!markdown && hasFrontMatter(text)) return text;
  const body = markdown?.body ?? normaliseText(text);
  const compilation = compileBody(body);
  handedOver = { body, compilation };

  const old = markdown?.data;
  if (compilation.hasBlocks && compilation.diagnostics.length > 0) return text;
  const wanted = compilation.hasBlocks
    ? summarise(compilation.scenarios, old)
    : { scenario_count: listedNames(old)?.length };
  return setFrontMatter(text, wanted);
}

/** The blocks alone, whatever the front matter says. For those who seed the data and do not judge the file. */
export function readScenarioData(text: string, file: string): Validated<ScenarioData> {
  const unreadable = whyUnreadable(text, file);
  if (unreadable) return refused(unreadable);
  const { findings, ...data } = readData(text, file, readFrontMatter(text, file).value);
  return validated(data, findings);
}

/** The write hook validates right after it repairs. Taken once, so no two callers ever share a result. */
let handedOver: { body: string; compilation: Compilation } | undefined;

function readData(text: string, file: string, markdown?: Markdown): ScenarioData & { findings: Diagnostic[] } {
  const body = markdown?.body ?? normaliseText(text);
  const { hasBlocks, names, scenarios, diagnostics } =
    handedOver?.body === body ? handedOver.compilation : compileBody(body);
  handedOver = undefined;
  const above = (markdown?.bodyLine ?? 1) - 1;
  return {
    hasBlocks,
    names,
    recipes: scenarios.map(({ recipe }) => ({ ...recipe, lineOf: (...place) => recipe.lineOf(...place) + above })),
    findings: diagnostics.map((finding) => ({ ...finding, file, line: hasBlocks ? finding.line + above : 1 })),
  };
}

function withRepairHint(finding: Diagnostic): Diagnostic {
  const hint = 'Or write the file without front matter: in a run it is made from the blocks.';
  return { ...finding, fix: `${finding.fix} ${hint}` };
}
