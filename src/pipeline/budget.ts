import type { Features } from '../../validators/features.ts';
import type { Knowledge } from '../../validators/knowledge.ts';
import type { Inventory } from '../analysis/scan/inventory.ts';
import { sum } from '../project/collections.ts';
import { count, sameName, slug } from './words.ts';

export const JOURNEY_FOLDER = 'journey';
/** About so many are one subject, such as the checks of one form. */
const RULES_PER_TEST = 3;
const TIER_WEIGHTS = { core: 3, supporting: 2, administration: 1 };
/** For the estimate before the rules are listed, and for a suite that has none. */
const TESTS_PER_FEATURE = 2;
const SHARES = { core: 0.55, supporting: 0.28, administration: 0.17 };
/** The happy path, bad input, and persistence after a reload. */
const TESTS_PER_CORE_FLOW = 3;

export interface FlowBudget {
  name: string;
  description: string;
  folder: string;
  tier: keyof typeof SHARES;
  features: Features['features'];
  permissions: string[];
  mails: string[];
  tests: number;
}

export interface Budget {
  total: number;
  /** What the total would be had nobody lowered it. */
  full: number;
  /** One test for each core flow, and one journey. */
  least: number;
  journeys: number;
  /** How many rules it follows from. */
  rules: number;
  flows: FlowBudget[];
}

export const parseBudget = (text: string): number | undefined =>
  /^[1-9]\d{0,5}$/.test(text) ? Number(text) : undefined;

function describeFlows({ core_flows }: Knowledge, { features }: Features): FlowBudget[] {
  const taken = new Set([JOURNEY_FOLDER, 'journeys']);
  return core_flows.map(({ feature: name, description, core, admin, permissions, mails }) => {
    const own = features.filter((feature) => sameName(feature.flow ?? feature.name, name));
    const isAdmin = admin || (own.length > 0 && own.every(({ type }) => type === 'settings'));
    let folder = slug(name);
    for (let suffix = 2; taken.has(folder); suffix++) folder = `${slug(name)}-${suffix}`;
    taken.add(folder);
    const tier = core ? 'core' : isAdmin ? 'administration' : 'supporting';
    return { name, description, folder, tier, features: own, permissions, mails, tests: 0 };
  });
}

/** Each tier's share, split among its flows by their number of features. */
function weights(flows: FlowBudget[]): number[] {
  const size = (flow: FlowBudget): number => Math.max(1, flow.features.length);
  const tierSize = (tier: FlowBudget['tier']): number => sum(flows.filter((flow) => flow.tier === tier).map(size));
  const raw = flows.map((flow) => (SHARES[flow.tier] * size(flow)) / tierSize(flow.tier));
  return raw.map((weight) => weight / sum(raw));
}

/** Under a ceiling, each test goes to the flow that has the least of what it needs, and a core flow's need counts most. */
function byRules(flows: FlowBudget[], needs: number[], lowered: number | undefined): Omit<Budget, 'rules'> {
  const counts = flows.map(({ tier }, index) => (tier === 'core' ? Math.min(1, needs[index] ?? 0) : 0));
  const journeysFor = (tests: number): number => Math.min(3, Math.max(1, Math.round(tests / 20)));
  const [least, full] = [sum(counts) + 1, sum(needs) + journeysFor(sum(needs))];
  const total = Math.max(least, Math.min(full, lowered ?? full));
  const journeys = total === full ? full - sum(needs) : Math.min(journeysFor(total), total - sum(counts));
  while (sum(counts) < Math.min(total - journeys, sum(needs))) {
    const claims = flows.map(({ tier }, index) => {
      const [need = 0, has = 0] = [needs[index], counts[index]];
      return has < need ? (TIER_WEIGHTS[tier] * need) / (2 * has + 1) : 0;
    });
    const neediest = claims.indexOf(Math.max(...claims));
    counts[neediest] = (counts[neediest] ?? 0) + 1;
  }
  return { total, full, least, journeys, flows: flows.map((flow, index) => ({ ...flow, tests: counts[index] ?? 0 })) };
}

/** `rules` says how many each flow has, by its folder. */
export function planBudget(
  knowledge: Knowledge,
  features: Features,
  lowered?: number,
  rules = new Map<string, number>(),
): Budget {
  const flows = describeFlows(knowledge, features);
  const needs = flows.map(({ folder }) => Math.ceil((rules.get(folder) ?? 0) / RULES_PER_TEST));
  if (sum(needs) > 0) return { ...byRules(flows, needs, lowered), rules: sum([...rules.values()]) };
  const floors = flows.map(({ tier }) => (tier === 'core' ? TESTS_PER_CORE_FLOW : 1));
  const full = Math.max(TESTS_PER_FEATURE * features.features.length, sum(floors) + 2);
  const least = flows.filter(({ tier }) => tier === 'core').length + 1;
  const total = Math.max(least, Math.min(full, lowered ?? full));
  const hasRoom = total >= sum(floors) + 2;
  const journeys = hasRoom ? Math.min(5, Math.max(2, Math.round(total / 10)), total - sum(floors)) : 1;
  const counts = hasRoom ? floors : flows.map(({ tier }): number => (tier === 'core' ? 1 : 0));
  const fair = weights(flows).map((weight) => weight * (total - journeys));
  for (let left = total - journeys - sum(counts); left > 0; left--) {
    const shortfalls = fair.map((share, index) => share - (counts[index] ?? 0));
    const neediest = shortfalls.indexOf(Math.max(...shortfalls));
    counts[neediest] = (counts[neediest] ?? 0) + 1;
  }
  return {
    total,
    full,
    least,
    journeys,
    rules: 0,
    flows: flows.map((flow, index) => ({ ...flow, tests: counts[index] ?? 0 })),
  };
}

/** For the person, before any of it is spent. */
export function jobSize({ pages, api, models, gaps }: Inventory, lowered: number | undefined): string {
  if (pages.length + api.length === 0)
    return 'The scanner found no routes, so the size of the job is known only after step 1.';
  const found = `${count(pages.length, 'page')}, ${count(api.length, 'API route')} and ${count(models.length, 'model')}`;
  const unresolved = gaps.length > 0 ? `, with ${count(gaps.length, 'gap')}` : '';
  // An API that serves a page is part of that page's feature.
  const features = pages.length || api.length;
  // Two core flows and two journeys are the least that an app has.
  const estimate = Math.max(TESTS_PER_FEATURE * features, 2 * TESTS_PER_CORE_FLOW + 2);
  const tests = Math.min(estimate, lowered ?? Number.POSITIVE_INFINITY);
  const lower = lowered
    ? ''
    : ' The rules that the app keeps decide the number, often two or three times that. Limit it with /generate-tests --budget N.';
  return `The scan found ${found}${unresolved}. Expect about ${count(features, 'feature')} and ${count(tests, 'test')}.${lower}`;
}
