// What the stand-in keeps, and where the two generations differ. It has one application and one suite.
import matter from 'gray-matter';
import type { Artifacts, Recipe, StoredEvent } from './schemas.ts';

export type Generation = 'april' | 'august';

export interface Setup {
  id: string;
  status: string;
  events: StoredEvent[];
  commitSha?: string;
}

export interface Store {
  generation: Generation;
  applicationId: string;
  setups: Setup[];
  tests: { name: string; folder: string; prompt: string }[];
  skills: { name: string; content: string }[];
  scenarios: { id: string; name: string; isDisabled: boolean; hasActiveRecipe: boolean }[];
}

/** An answer other than a success. */
export class Rejection extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function addSetup({ setups }: Store): Setup {
  const setup = { id: `setup_${setups.length + 1}`, status: 'running', events: [] };
  setups.push(setup);
  return setup;
}

export function addEvent(setup: Setup, event: StoredEvent): void {
  setup.events.push(event);
  if (event.type === 'error') setup.status = 'failed';
  if (event.type === 'step.completed' && event.data.step === 5) setup.status = 'completed';
}

const createdPaths = ({ events }: Setup): string[] =>
  events.flatMap((event) => (event.type === 'file.created' ? [event.data.filePath] : []));

/** Not atomic: the tests before a bad one stay stored. */
export function addArtifacts(store: Store, setup: Setup, { skills, testCases, artifacts, commitSha }: Artifacts): void {
  const isApril = store.generation === 'april';
  const pathOf = ({ folder, name }: { folder?: string; name: string }): string => (folder ? `${folder}/${name}` : name);
  if (artifacts.some((file) => pathOf(file) === 'autonoma/scenario-recipes.json'))
    throw new Rejection(400, 'SCENARIO_RECIPES_MUST_USE_VERSIONED_ENDPOINT');
  const keptSkills = isApril ? skills : [];
  for (const { name, content } of keptSkills) {
    const skill = matter(content, {});
    store.skills.push({ name: skill.data.name ?? name.replace(/\.md$/, ''), content: skill.content.trim() });
  }
  for (const { name, content, folder = 'default' } of testCases) {
    const { data, content: body } = matter(content, {});
    if (!isApril && !(typeof data.description === 'string' && data.description.length >= 20))
      throw new Rejection(500, 'Failed to upload artifacts');
    if (isApril || !store.tests.some((test) => test.name === name && test.folder === folder))
      store.tests.push({ name, folder, prompt: body.trim() });
  }
  const paths = [
    ...keptSkills.map(({ name }) => `autonoma/skills/${name}`),
    ...testCases.map((file) => `autonoma/qa-tests/${pathOf(file)}`),
    ...artifacts.map(pathOf),
  ];
  for (const filePath of paths) {
    if (isApril || !createdPaths(setup).includes(filePath))
      addEvent(setup, { type: 'file.created', data: { filePath } });
  }
  if (!isApril) setup.commitSha = commitSha ?? setup.commitSha;
}

function provisioningProblems({ create, variables = {} }: Recipe): string[] {
  const json = JSON.stringify(create);
  const found = (pattern: RegExp): string[] => [...json.matchAll(pattern)].map(([, name = '']) => name);
  const tokens = found(/\{\{(\w+)\}\}/g);
  const aliases = Object.values(create).flatMap((records) => [records].flat().map((record) => Object(record)._alias));
  const known = ['testRunId', 'testRunShortId', ...Object.keys(variables)];
  return [
    ...Object.keys(create)
      .filter((model) => !Array.isArray(create[model]))
      .map((model) => `${model} is no array`),
    ...found(/"_ref":"([^"]*)"/g)
      .filter((ref) => !aliases.includes(ref))
      .map((ref) => `no alias ${ref}`),
    ...tokens.filter((token) => !known.includes(token)).map((token) => `undeclared ${token}`),
    ...Object.keys(variables)
      .filter((name) => !tokens.includes(name))
      .map((name) => `unused ${name}`),
  ];
}

export function replaceRecipes({ generation, scenarios }: Store, recipes: Recipe[]): void {
  const problems = generation === 'august' ? recipes.flatMap(provisioningProblems) : [];
  if (problems.length > 0) throw new Rejection(400, `Scenario recipes will not provision:\n${problems.join('\n')}`);
  for (const { name } of recipes) {
    if (!scenarios.some((scenario) => scenario.name === name))
      scenarios.push({ id: `sc_${scenarios.length + 1}`, name, isDisabled: false, hasActiveRecipe: true });
  }
  for (const scenario of scenarios) scenario.isDisabled = !recipes.some(({ name }) => name === scenario.name);
}

/** The five things that August's onboarding waits for. */
export function checklist({ setups, scenarios }: Store): Record<string, boolean> {
  const paths = setups.flatMap(createdPaths);
  return {
    completed: setups.some(({ status }) => status === 'completed'),
    recipe: scenarios.some(({ hasActiveRecipe }) => hasActiveRecipe),
    tests: paths.some((path) => path.startsWith('autonoma/qa-tests/')),
    knowledge: paths.includes('AUTONOMA.md'),
    scenarios: paths.includes('scenarios.md'),
  };
}
