// The sweep goes as far as what is there allows: a visitor's pages, a login's, and with an endpoint, access.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { CompiledRecipe, Recipe } from '../../validators/scenario-data/recipe.ts';
import { scanApp } from '../analysis/scan/index.ts';
import { type LoadedRecipes, loadRecipes } from '../app/endpoint/recipes/load.ts';
import type { RunningApp } from '../app/with-app.ts';
import { listTests } from '../artifacts/list.ts';
import { hasRecipes, readCase } from '../engine/cases.ts';
import { execute } from '../engine/execute.ts';
import { prepareCase } from '../engine/prepare.ts';
import type { RunContext } from '../engine/types.ts';
import type { Script } from '../language/step.ts';
import { readConfig } from '../project/config.ts';
import { Stop } from '../project/errors.ts';
import { localFile, projectPath } from '../project/files.ts';
import { plainAlias } from '../runtime/ids.ts';
import { NO_SCENARIO } from '../runtime/seeding.ts';
import { marked } from './marks.ts';
import { type Account, type CheckName, type Finding, nothingSwept, type SweepJob, type Swept } from './types.ts';

export const MOST_PAGES = 100;
const MOST_OF_ROUTE = 5;
const NEEDS_ENDPOINT = 'Run /generate-tests as far as step 5, which adds an endpoint that seeds test data.';

export interface SweepOptions extends RunContext {
  checks: CheckName[];
  mostPages?: number;
  account?: Account;
  /** Besides those of config.json. */
  avoid?: string[];
}

function merged(findings: Finding[]): Finding[] {
  const byCause = new Map<string, Finding>();
  for (const finding of findings) {
    const first = byCause.get(finding.cause) ?? finding;
    byCause.set(finding.cause, { ...first, pages: [...new Set([...first.pages, ...finding.pages])] });
  }
  return [...byCause.values()];
}

/** One user for each role. */
function rolesIn({ people = [] }: Recipe & Pick<CompiledRecipe, 'people'>): SweepJob['roles'] {
  const first = people.filter((one) => people.find(({ role }) => role === one.role) === one);
  return first.length > 1 ? first.map(({ alias, role }) => ({ alias: plainAlias(alias), role })) : [];
}

export async function sweep(app: RunningApp, options: SweepOptions): Promise<Swept> {
  const { root, progress, checks, account, mostPages = MOST_PAGES } = options;
  const [config, { pages, api }] = [readConfig(root), await scanApp(root)];
  const routes = [
    ...pages.map(({ path, hash }) => ({ path, hash })),
    ...api.map(({ path, methods }) => ({ path, methods })),
  ];
  const avoid = [...(options.avoid ?? []), ...(config.avoid ?? [])];
  const pictures = join(root, localFile(root, 'sweep'));
  rmSync(pictures, { recursive: true, force: true });
  const all = nothingSwept();
  let data: LoadedRecipes = { recipes: [], file: '' };
  const skip = (check: CheckName, reason: string, unlock: string): void =>
    void (checks.includes(check) && all.notRun.push({ check, reason, unlock }));
  const starting = (signedOut: boolean): Script => ({
    start: { path: config.privatePage ?? '/', signedOut, line: 1 },
    steps: [],
  });

  /** False if the endpoint refused the recipe. */
  async function run(
    title: string,
    given: Partial<SweepJob>,
    recipe?: Recipe,
    name = recipe?.name ?? '',
  ): Promise<boolean> {
    progress(title);
    const job: SweepJob = {
      kind: 'sweep',
      part: 'pages',
      scenario: recipe?.name ?? NO_SCENARIO,
      script: starting(!recipe),
      data: recipe && { name, create: recipe.create },
      checks,
      routes,
      public: config.public ?? [],
      avoid,
      mostPages,
      mostOfRoute: MOST_OF_ROUTE,
      pictures,
      loginPage: all.loginPage,
      roles: recipe ? rolesIn(recipe) : [],
      earlier: all,
      ...given,
    };
    // Another test's data could change a page that all share.
    const alone = { ...job, script: { ...job.script, isAlone: job.part !== 'pages' }, recipe };
    let part: Swept | undefined;
    await execute(app, { ...options, ...data, jobs: [alone], onDone: (_, [outcome]) => (part = outcome?.swept) });
    if (!part) return false;
    for (const list of ['findings', 'notRun', 'opened'] as const) (all[list] as unknown[]).push(...part[list]);
    Object.assign(all, {
      writes: part.writes,
      roles: { ...all.roles, ...part.roles },
      loginPage: all.loginPage ?? part.loginPage,
    });
    return true;
  }

  async function withEndpoint(): Promise<void> {
    data = loadRecipes(root);
    const { recipes } = data;
    const standard = (recipes.find(({ name }) => name === 'standard') ?? recipes[0]) as Recipe;
    const asOthers = checks.includes('access') ? ', then reading and writing its data as others' : '';
    const title = `Opening the pages of the scenario "${standard.name}"${asOthers}`;
    if (!(await run(title, { part: 'access' }, marked(standard), standard.name))) {
      await run(title, { part: 'access' }, standard);
      const reason =
        'The endpoint refused names with the run id added, so only values that hold it anyway were looked for.';
      skip('access', reason, 'Put {{testRunId}} into the names of the standard scenario that can take it.');
    }
    for (const recipe of recipes.filter(({ name }) => checks.includes('health') && /^(empty|large)$/.test(name)))
      await run(`Opening the pages of the scenario "${recipe.name}"`, { checks: ['health'], mostOfRoute: 2 }, recipe);
    if (!checks.includes('access')) return;
    const files = listTests(root);
    const tests = files.flatMap((file) => {
      const written = readCase(root, file);
      const { script, recipe } = prepareCase(root, written, recipes).value ?? {};
      const base = recipes.find(({ name }) => name === written.test?.scenario);
      return base && script?.steps.some(({ role }) => role === 'acts') ? { file, script, recipe, base } : [];
    });
    // First those in which every role can be tried.
    const rank = ({ script, base }: (typeof tests)[number]): number =>
      Number(script.start.signedOut) + Number(base !== standard);
    for (const { file, script, recipe, base } of tests.sort((a, b) => rank(a) - rank(b)))
      await run(
        `Sending the writes of ${file} as others`,
        { part: 'writes', script, roles: rolesIn(base) },
        recipe,
        base.name,
      );
    if (files.length === 0)
      skip('access', 'Writes whose address names no seeded record.', 'Add tests: their writes are tried too.');
    const unjudged = Object.keys(all.writes).filter((name) => all.writes[name] !== true && !all.roles[name]);
    if (unjudged.length > 0)
      skip(
        'access',
        `These writes changed no page even for the owner: ${unjudged.join(', ')}.`,
        'Add a test that sends each from a page that shows its effect.',
      );
  }

  if (avoid.length > 0) skip(checks[0] ?? 'health', `What it was told to avoid: ${avoid.join(', ')}.`, 'Avoid less.');
  await run('Opening the pages that a visitor can reach', {});
  let isSeeded = hasRecipes(root);
  const others = "What a stranger or a visitor can see and change of another's data.";
  if (!isSeeded) skip('access', others, NEEDS_ENDPOINT);
  else {
    await withEndpoint().catch((cause) => {
      // Before step 4 there are scenarios, and no endpoint yet. Later, a fault of it must not pass for a clean sweep.
      if (!(cause instanceof Stop) || app.signal.aborted || all.opened.some(({ who }) => who === 'owner')) throw cause;
      isSeeded = false;
      skip('access', `${others} ${cause.diagnostics[0]?.message}`, cause.diagnostics[0]?.fix ?? NEEDS_ENDPOINT);
    });
  }
  if (account) {
    const profile = 'storageState' in account ? account : undefined;
    await run('Opening the pages behind the login', { account, script: { ...starting(true), profile } });
  } else if (!isSeeded && all.loginPage) {
    skip(
      checks[0] ?? 'health',
      'The pages behind the login.',
      'Set AUTONOMA_USER and AUTONOMA_PASSWORD, or give --storage-state FILE.',
    );
  }

  // A page that is hidden from one person, and opens for another, is no dead link.
  const opens = new Set(all.opened.flatMap(({ address, who }) => (who === 'owner' ? address : [])));
  const isHidden = ({ cause, who, pages }: Finding): boolean =>
    who === 'visitor' && cause.startsWith('health dead link') && pages.every((page) => opens.has(page));
  const findings = merged(all.findings.filter((finding) => !isHidden(finding)));
  return {
    ...all,
    roles: Object.fromEntries(Object.entries(all.roles).filter(([, row]) => Object.keys(row).length > 0)),
    findings: findings.map(({ picture, ...finding }) => ({
      ...finding,
      ...(picture && { picture: projectPath(root, picture) }),
    })),
    notRun: [...new Map(all.notRun.map((one) => [one.reason, one])).values()],
  };
}
