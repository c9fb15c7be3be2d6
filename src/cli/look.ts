import { resolve } from 'node:path';
import { type Diagnostic, error } from '../../validators/diagnostic.ts';
import { PATHS } from '../../validators/paths.ts';
import { loadSettings } from '../app/settings.ts';
import { withApp } from '../app/with-app.ts';
import { Refusal } from '../project/errors.ts';
import { exists, projectPath } from '../project/files.ts';
import { dataProblems, hasRecipes, recipesFor } from '../runner/cases.ts';
import { readDraft } from '../runner/draft.ts';
import { describeFailure } from '../runner/findings.ts';
import { look, type Sight, visitOnly } from '../runner/look.ts';
import { NO_SCENARIO, type View } from '../runner/plan.ts';
import type { Command, Invocation } from './command.ts';
import { usageError, wholeNumber } from './usage.ts';

type Asked = Sight & { file: string };

export const run: Command = async (invocation) => {
  const { root, env, progress } = invocation;
  const sights = sightsOf(invocation);
  const data = recipesFor(
    root,
    sights.map(({ scenario }) => scenario),
  );
  const problems = sights.flatMap((sight) => sight.scripts.flatMap((one) => dataProblems(one, sight, data.recipes)));
  if (problems.length > 0) throw new Refusal(problems);

  const views = await withApp(loadSettings(root, env), { env, progress }, (app) =>
    look(app, { root, env, progress, ...data, sights }),
  );
  return {
    diagnostics: sights.flatMap(({ file }, index) => (views[index] ?? []).flatMap((view) => failureOf(view, file))),
    fields: { pages: views.flat() },
    text: views.flat().map(describe).join('\n\n'),
  };
};

function sightsOf({ root, positionals, flags }: Invocation): Asked[] {
  const after = wholeNumber(flags, 'after', [0, 10_000], 'look');
  const named = flags.scenario as string | undefined;
  const drafts: Asked[] = [];
  const paths: string[] = [];
  for (const given of positionals) {
    const file = [projectPath(root, resolve(given)), given, `${PATHS.tests}/${given}`].find(
      (candidate) => /\.md$/i.test(candidate) && exists(root, candidate),
    );
    if (file) {
      const { scenario, script } = readDraft(root, file, after);
      if (after !== undefined && after > script.steps.length) {
        throw usageError(`--after is ${after}, and ${file} has ${script.steps.length} step(s).`, 'look');
      }
      const start = { ...script.start, signedOut: script.start.signedOut || Boolean(flags['signed-out']) };
      const scripts = [{ start, steps: script.steps }];
      drafts.push({ file, scenario: named ?? scenario ?? usualScenario(root), scripts });
    } else if (/^\/(?![/\\])\P{Cc}*$/u.test(given)) paths.push(given);
    else throw usageError(`"${given}" is neither a path of the app, such as /orders, nor a test's file.`, 'look');
  }
  if (after !== undefined && drafts.length === 0) throw usageError("--after needs a test's file.", 'look');
  const scripts = paths.map((path) => visitOnly(path, Boolean(flags['signed-out'])));
  return [...(paths.length > 0 ? [{ file: '', scenario: named ?? usualScenario(root), scripts }] : []), ...drafts];
}

const usualScenario = (root: string): string => (hasRecipes(root) ? 'standard' : NO_SCENARIO);

function failureOf({ failure }: View, file: string): Diagnostic[] {
  if (!failure) return [];
  return [
    error({
      code: 'look.step-failed',
      file: failure.at === 'login' ? PATHS.loginSkill : file,
      line: failure.line,
      message: describeFailure(failure),
      fix: 'Mend the step. The page is shown as it was then.',
    }),
  ];
}

function describe({ address, status = 200, tree, unnamed }: View): string {
  const targets = unnamed.length > 0 ? ['Controls with no name, and a target for each:', ...unnamed] : [];
  return [`Address: ${address}${status >= 400 ? ` (HTTP ${status})` : ''}`, tree || '(empty)', ...targets].join('\n');
}
