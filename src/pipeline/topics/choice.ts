import { features } from '../../artifacts/read.ts';
import type { Context } from '../context.ts';
import { inventoryOf } from '../inventory/index.ts';
import { allRoutes, routesOfFeature } from '../inventory/routes.ts';
import { option, type Question } from '../person/question.ts';
import { namesOf, namesOfRoutes } from '../results/coverage.ts';
import { validTests } from '../suite.ts';
import { count, sameName } from '../words.ts';
import { addTopics, splitTopics } from './begin.ts';
import { type Focus, writeFocus } from './focus.ts';
import { topicsOf } from './topics.ts';

/** Claude Code shows two to four options. */
const MOST_OFFERS = 3;

/** The features with the largest share of routes that no test reached, and then with the fewest tests. */
function leastCovered(context: Context): { name: string; coverage: string }[] {
  const { evidence } = context;
  const inventory = inventoryOf(context);
  const results = [evidence.steps.tests, ...topicsOf(evidence)].flatMap((record) => record.results ?? []);
  const reached = [...new Map(results.map(({ file, reached }) => [file, namesOf(reached)])).values()];
  const all = features.read(context).value?.features;
  if (!all) return inventory.pages.map(({ path }) => ({ name: path, coverage: 'A page with no test here.' }));
  return all
    .map((feature) => {
      const names = namesOfRoutes(routesOfFeature(allRoutes(inventory), feature));
      const missed = names.filter((name) => !reached.some((routes) => routes.includes(name))).length;
      // With no scanned route, the tests of its flow are all there is to go by.
      const tests = names.length
        ? reached.filter((routes) => routes.some((name) => names.includes(name))).length
        : validTests(context).filter(({ flow }) => sameName(flow, feature.flow ?? feature.name)).length;
      const gap = missed > 0 ? `, and none reaches ${missed} of its ${count(names.length, 'route')}` : '';
      const share = tests === 0 ? 1 : missed / (names.length || 1);
      return { name: feature.name, coverage: `${count(tests, 'test')}${gap}.`, share, tests, core: feature.core };
    })
    .sort((a, b) => b.share - a.share || a.tests - b.tests || Number(b.core) - Number(a.core));
}

/** For a person who named no topic. */
export function topicChoice(context: Context, focus: Focus): Question {
  const offers = leastCovered(context).filter(({ name }, at, all) => all.findIndex((one) => one.name === name) === at);
  const choose = (names: string[]): Promise<void> => addTopics(context, focus, names);
  const main = option('The main flow', 'The agent finds it.', () => choose(['main flow']));
  const [first = main, ...others] = offers
    .slice(0, MOST_OFFERS)
    .map(({ name, coverage }) => option(name, coverage, () => choose([name])));
  const none = (): void => writeFocus(context, { ...focus, isChoosing: false });
  return {
    topic: 'focus',
    lines: ['What should get more tests? These are covered least. Or type a topic as your own answer.'],
    options: [first, ...others, option('None', 'Stop here.', none)],
    typed: (answer) => choose(splitTopics(answer)),
    auto: first.choose,
  };
}
