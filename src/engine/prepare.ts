// From a test as it is written to one that can be played: with its skills' steps, its own data, and all that it names.
import { type Diagnostic, error, hasErrors, refused, type Validated, validated } from '../../validators/diagnostic.ts';
import { readOwnData } from '../../validators/scenario-data/own-data.ts';
import type { Recipe } from '../../validators/scenario-data/recipe.ts';
import type { Script } from '../language/step.ts';
import { readConfig } from '../project/config.ts';
import { aliasesOf } from '../runtime/ids.ts';
import { NO_MAIL_SETTINGS } from '../runtime/mail/inbox.ts';
import { STRANGER } from '../runtime/roles.ts';
import { NO_SCENARIO, withOwnData } from '../runtime/seeding.ts';
import type { Scenario } from '../runtime/values.ts';
import type { Case } from './cases.ts';
import { linkSkills } from './skills.ts';
import { isOwnText, tokenProblems } from './tokens.ts';

export interface Written {
  file: string;
  script: Script;
  scenario: string;
  /** Where the scenario is named. */
  line?: number;
  body: string;
  bodyLine: number;
}

export interface Playable {
  script: Script;
  /** What is seeded. One with the test's own data has a name of its own. */
  recipe: Recipe;
  own?: Scenario;
}

function peopleProblems({ start, steps }: Script, file: string, { name, create }: Recipe): Diagnostic[] {
  const aliases = aliasesOf(create);
  const asked = [
    ...(start.as ? [{ who: { alias: start.as }, line: start.line }] : []),
    ...steps.flatMap((step) => (step.verb === 'switch-person' ? step : [])),
  ];
  return asked.flatMap(({ who, line }) => {
    if (who === STRANGER && name === NO_SCENARIO) {
      const message = 'A stranger is the user of a second copy of the scenario, and this test has none.';
      return error({
        code: 'tests.unknown-user',
        file,
        line,
        message,
        fix: 'Give it a scenario, or switch to a visitor or a second visitor.',
      });
    }
    if (typeof who === 'string' || aliases.includes(who.alias)) return [];
    const message = `Scenario "${name}" has no record with the alias "${who.alias}".`;
    const fix =
      aliases.length > 0
        ? `Use the alias of a user. The aliases are: ${aliases.slice(0, 30).join(', ')}.`
        : 'Give the test a scenario that has this user.';
    return error({ code: 'tests.unknown-user', file, line, message, fix });
  });
}

export function prepare(root: string, written: Written, recipes: Recipe[]): Validated<Playable> {
  const { file, scenario, line } = written;
  const base = [...recipes, { name: NO_SCENARIO, description: '', create: {} }].find(({ name }) => name === scenario);
  if (!base) {
    const fix = `Use one of: ${[...recipes.map(({ name }) => name), NO_SCENARIO].join(', ')}.`;
    return refused(
      error({ code: 'tests.unknown-scenario', file, line, message: `There is no scenario "${scenario}".`, fix }),
    );
  }
  const [{ value: script, ...linked }, { value: own, ...data }] = [
    linkSkills(root, file, written.script),
    readOwnData(written, base),
  ];
  if (!script || hasErrors(data.diagnostics)) return refused(...linked.diagnostics, ...data.diagnostics);
  const recipe = own
    ? { ...withOwnData(base, own), name: `${scenario}, with the test's own data`, description: '', isOwn: true }
    : base;
  const mails = script.steps.flatMap((step) => ('mail' in step ? step : []));
  const problems = [...tokenProblems(script, file, recipe), ...peopleProblems(script, file, recipe)];
  if (mails[0] && !readConfig(root).mail)
    problems.push(error({ ...NO_MAIL_SETTINGS, code: 'tests.no-mail-settings', file, line: mails[0].line }));
  // Another test could cause a mail to the same address.
  const isAlone = script.isAlone || mails.some(({ mail }) => !isOwnText(mail.to, recipe));
  return validated({ script: { ...script, ...(isAlone && { isAlone }) }, recipe, own }, problems);
}

/** There is a value exactly when the test can run. */
export function prepareCase(root: string, { file, test, diagnostics }: Case, recipes: Recipe[]): Validated<Playable> {
  if (!test?.script) return refused(...diagnostics.filter(({ severity }) => severity !== 'warning').map(error));
  return prepare(root, { ...test, file, script: test.script, line: test.lineOf(['scenario']) }, recipes);
}
