// Which tokens a test may use, known before it runs.
import { type Diagnostic, error } from '../../validators/diagnostic.ts';
import { type Recipe, RUN_ID, SHORT_RUN_ID, tokenNames } from '../../validators/scenario-data/recipe.ts';
import { needsOf } from '../language/call.ts';
import { scenesOf } from '../language/scenes.ts';
import type { Script } from '../language/step.ts';
import type { Text } from '../language/text.ts';
import { aliasesOf, idTokens, recordTokens, stemOf } from '../runtime/ids.ts';
import { ACCOUNT_TOKEN, DAY_TOKEN } from '../runtime/values.ts';

const MOST_IDS_OFFERED = 5;
export const PORTABLE_TOKENS = [RUN_ID, 'shortId', 'today'];

type Data = Pick<Recipe, 'name' | 'variables' | 'create'>;

export function unknownTokens(
  uses: { name: string; file: string; line: number; place?: string }[],
  { name: scenario, variables = {}, create }: Data,
  builtIn: string[],
): Diagnostic[] {
  const named = [...new Set([...builtIn, ...Object.keys(variables)])];
  const others = uses.filter(({ name }) => !named.includes(name) && !DAY_TOKEN.test(name) && !ACCOUNT_TOKEN.test(name));
  if (others.length === 0) return [];
  const [ids, stems] = [[...idTokens(create).values()], aliasesOf(create).map(stemOf)];
  const offered = [...named, ...ids.slice(0, MOST_IDS_OFFERED)].map((name) => `{{${name}}}`);
  const fix = `Use one of: ${offered.join(', ')}${ids.length > MOST_IDS_OFFERED ? ', or the id of another alias' : ''}.`;
  return others.flatMap(({ name, file, line, place = '' }) => {
    const stem = /^(\w+)\./.exec(name)?.[1];
    // Only `up` knows a record's fields. What does not look like a record, such as {{user.name}}, stays text.
    if (stem ? stems.includes(stem) || !/_\d+$/.test(stem) : ids.includes(name)) return [];
    const message = `${place}Scenario "${scenario}" has no ${stem ? 'record for' : 'variable'} {{${name}}}.`;
    return error({ code: 'tests.unknown-token', file, line, message, fix });
  });
}

export const rememberedIn = ({ steps }: Script): string[] =>
  steps.flatMap((step) => (step.verb === 'remember' ? step.token : []));

/** With a hyphen it is no token, and as plain text it would make any absence or 404 hold. */
function misspeltAliases(source: string, { create }: Data, at: { file: string; line: number }): Diagnostic[] {
  return [...source.matchAll(/\{\{(\w+-[\w-]*?)(_id|\.[\w.]+)\}\}/g)].flatMap(([written, alias = '', rest]) => {
    if (!aliasesOf(create).includes(alias)) return [];
    const [message, fix] = [`${written} is no token.`, `Write {{${stemOf(alias)}${rest}}}.`];
    return error({ ...at, code: 'tests.unknown-token', message, fix });
  });
}

export function tokenProblems(script: Script, file: string, data: Data): Diagnostic[] {
  const known = [...PORTABLE_TOKENS, SHORT_RUN_ID];
  return scenesOf(script).flatMap(({ step, line, source, preludes, call }) => {
    const [inner] = step?.via?.slice(-1) ?? [];
    const place = inner ? `In ${inner.file}:${inner.line}: ` : '';
    const names = new Set([...preludes, call].flatMap(needsOf).flatMap((need) => ('token' in need ? need.token : [])));
    const found = [...names].flatMap((name) => {
      const unknown = unknownTokens([{ name, file, line, place }], data, known);
      const later = script.steps.find((other) => other.verb === 'remember' && other.token === name);
      if (unknown.length === 0 || !later) return unknown;
      const message = `${place}{{${name}}} is needed here, and is not remembered until line ${later.line}.`;
      return error({ code: 'tests.not-remembered-yet', file, line, message, fix: 'Move that step up.' });
    });
    if (step?.verb === 'remember') known.push(step.token);
    return [...found, ...misspeltAliases(inner?.source ?? source, data, { file, line })];
  });
}

/** Whether no other run of a test, beside this one, can have the same text. */
export function isOwnText(text: Text, { variables = {}, create }: Data): boolean {
  const fields = recordTokens(create, {}, (record) => record);
  const varies = (name: string): boolean => {
    const variable = variables[name];
    if (variable?.strategy === 'derived') return variable.format.includes(`{${RUN_ID}}`);
    if (variable) return variable.strategy === 'faker' && variable.generator === 'internet.email';
    return [RUN_ID, SHORT_RUN_ID, 'shortId'].includes(name) || tokenNames(String(fields[name])).some(varies);
  };
  return text.some((part) => typeof part !== 'string' && varies(part.token));
}
