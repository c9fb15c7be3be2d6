import type { Features } from '../../validators/features.ts';
import type { Knowledge } from '../../validators/knowledge.ts';
import { sameName, slug } from './words.ts';

export const JOURNEY_FOLDER = 'journey';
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
  tests: number;
}

export interface Budget {
  total: number;
  /** What the total would be had nobody lowered it. */
  full: number;
  /** One test for each core flow, and one journey. */
  least: number;
  journeys: number;
  flows: FlowBudget[];
}

/** Before the flows are known. Two core flows and two journeys are the least that an app has. */
export const estimateBudget = (features: number): number =>
  Math.max(TESTS_PER_FEATURE * features, 2 * TESTS_PER_CORE_FLOW + 2);

export const parseBudget = (text: string): number | undefined =>
  /^[1-9]\d{0,5}$/.test(text) ? Number(text) : undefined;

function describeFlows({ core_flows }: Knowledge, { features }: Features): FlowBudget[] {
  const taken = new Set([JOURNEY_FOLDER, 'journeys']);
  return core_flows.map(({ feature: name, description, core, admin }) => {
    const own = features.filter((feature) => sameName(feature.flow ?? feature.name, name));
    const isAdmin = admin || (own.length > 0 && own.every(({ type }) => type === 'settings'));
    let folder = slug(name);
    for (let suffix = 2; taken.has(folder); suffix++) folder = `${slug(name)}-${suffix}`;
    taken.add(folder);
    return {
      name,
      description,
      folder,
      tier: core ? 'core' : isAdmin ? 'administration' : 'supporting',
      features: own,
      tests: 0,
    };
  });
}

/** Each tier's share, split among its flows by their number of features. */
function weights(flows: FlowBudget[]): number[] {
  const size = (flow: FlowBudget): number => Math.max(1, flow.features.length);
  const tierSize = (tier: FlowBudget['tier']): number => sum(flows.filter((flow) => flow.tier === tier).map(size));
  const raw = flows.map((flow) => (SHARES[flow.tier] * size(flow)) / tierSize(flow.tier));
  return raw.map((weight) => weight / sum(raw));
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

export function planBudget(knowledge: Knowledge, features: Features, lowered?: number): Budget {
  const flows = describeFlows(knowledge, features);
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
  return { total, full, least, journeys, flows: flows.map((flow, index) => ({ ...flow, tests: counts[index] ?? 0 })) };
}
