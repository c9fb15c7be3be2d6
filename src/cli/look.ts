import { resolve } from 'node:path';
import { type Diagnostic, error } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { loadSettings } from '../app/settings.ts';
import { withApp } from '../app/with-app.ts';
import { hasRecipes, recipesFor } from '../engine/cases.ts';
import { readDraft } from '../engine/draft.ts';
import { describeFailure } from '../engine/findings.ts';
import type { View } from '../engine/jobs.ts';
import { look, type Sight, visitOnly } from '../engine/look.ts';
import { prepare, type Written } from '../engine/prepare.ts';
import type { Script } from '../language/step.ts';
import { Refusal } from '../project/errors.ts';
import { exists, projectPath } from '../project/files.ts';
import { NO_SCENARIO } from '../runtime/seeding.ts';
import { type Command, type Invocation, UsageError, wholeNumber } from './command.ts';

/** The scripts of one are played on one seeding. */
type Asked = Omit<Written, 'script'> & Pick<Sight, 'scripts'>;

export const run: Command = async (invocation) => {
  const { root, env, flags, progress } = invocation;
  const asked = sightsOf(invocation);
  const data = recipesFor(
    root,
    asked.map(({ scenario }) => scenario),
  );
  const sights = asked.map((one) => {
    const prepared = one.scripts.map((script) => prepare(root, { ...one, script }, data.recipes));
    const problems = prepared.flatMap(({ diagnostics }) => diagnostics);
    const recipe = prepared[0]?.value?.recipe;
    if (!recipe || problems.length > 0) throw new Refusal(problems);
    const scripts = prepared.flatMap(({ value }) => value?.script ?? []);
    return { file: one.file, scenario: recipe.name, recipe, scripts, showsAll: Boolean(flags.all) };
  });

  const views = await withApp(loadSettings(root, env), { env, progress, staysWarm: true }, (app) =>
    look(app, { root, env, progress, ...data, sights }),
  );
  return {
    diagnostics: sights.flatMap(({ file }, index) => (views[index] ?? []).flatMap((view) => failureOf(view, file))),
    fields: { pages: views.flat() },
    text: views.flat().map(describe).join('\n\n'),
  };
};

function sightsOf({ root, positionals, flags }: Invocation): Asked[] {
  const after = wholeNumber(flags, 'after', 0, 10_000);
  const named = flags.scenario as string | undefined;
  const as = flags.as as string | undefined;
  const asAsked = (script: Script): Script => ({
    ...script,
    start: { ...script.start, ...(as && { as, signedOut: false }), ...(flags['signed-out'] && { signedOut: true }) },
  });
  const drafts: Asked[] = [];
  const paths: string[] = [];
  for (const given of positionals) {
    const file = [projectPath(root, resolve(given)), given, `${PATHS.tests}/${given}`].find(
      (candidate) => /\.md$/i.test(candidate) && exists(root, candidate),
    );
    if (file) {
      const { scenario, script, ...draft } = readDraft(root, file, after);
      if (after !== undefined && after > script.steps.length) {
        throw new UsageError(`--after is ${after}, and ${file} has ${script.steps.length} step(s).`);
      }
      drafts.push({ ...draft, scenario: named ?? scenario ?? usualScenario(root), scripts: [asAsked(script)] });
    } else if (/^\/(?![/\\])\P{Cc}*$/u.test(given)) paths.push(given);
    else throw new UsageError(`"${given}" is neither a path of the app, such as /orders, nor a test's file.`);
  }
  if (after !== undefined && drafts.length === 0) throw new UsageError("--after needs a test's file.");
  const scripts = paths.map((path) => asAsked(visitOnly(path)));
  return [
    ...(paths.length > 0 ? [{ file: '', body: '', bodyLine: 1, scenario: named ?? usualScenario(root), scripts }] : []),
    ...drafts,
  ];
}

const usualScenario = (root: string): string => (hasRecipes(root) ? 'standard' : NO_SCENARIO);

function failureOf({ failure }: View, draft: string): Diagnostic[] {
  if (!failure) return [];
  const file = failure.at === 'login' ? PATHS.loginSkill : draft;
  const fix = 'Mend the step. The page is shown as it was then.';
  return [error({ code: 'look.step-failed', file, line: failure.line, message: describeFailure(failure), fix })];
}

function describe({ address, status = 200, tree, unnamed }: View): string {
  const targets = unnamed.length > 0 ? ['Targets for what a name alone does not find:', ...unnamed] : [];
  return [`Address: ${address}${status >= 400 ? ` (HTTP ${status})` : ''}`, tree || '(empty)', ...targets].join('\n');
}
