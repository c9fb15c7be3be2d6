import type { Generator } from '../../../validators/scenario-data/tokens.ts';
import { shortHash } from './hash.ts';

type Pools = Record<'first' | 'last' | 'prefix' | 'suffix' | 'lorem', string[]>;
type Choose = (pool: keyof Pools, label: string) => string;

const FORMS: Record<Generator, (choose: Choose, seed: string) => string> = {
  'person.firstName': (choose) => capitalised(choose('first', 'first-name')),
  'person.lastName': (choose) => capitalised(choose('last', 'last-name')),
  'company.name': (choose) =>
    [choose('prefix', 'company-prefix'), choose('suffix', 'company-suffix')].map(capitalised).join(' '),
  'lorem.words': (choose) => [0, 1, 2].map((index) => choose('lorem', `lorem-${index}`)).join(' '),
  'internet.email': (choose, seed) =>
    `${choose('first', 'email-first')}.${choose('last', 'email-last')}.${shortHash(`${seed}:email-suffix`)}@example.test`,
};

let pools: Promise<Pools> | undefined;

/** The same seed gives the same value. The words are ours; the forms and the odds of a repeat are the dashboard's. */
export async function fakeValue(generator: Generator, seed: string): Promise<string> {
  pools ??= loadPools();
  const words = await pools;
  const choose: Choose = (pool, label) =>
    words[pool][Number.parseInt(shortHash(`${seed}:${label}`), 16) % words[pool].length] as string;
  return FORMS[generator](choose, seed);
}

/** As small as the dashboard's pools, so that a value which collides there collides here too. */
export async function loadPools(): Promise<Pools> {
  const { person, company, lorem } = (await import('@faker-js/faker/locale/en')).faker.rawDefinitions;
  return {
    first: spread(person?.first_name?.generic, 8),
    last: spread(person?.last_name?.generic, 8),
    prefix: spread(company?.adjective, 8),
    suffix: spread(company?.noun, 8),
    lorem: spread(lorem?.word, 10),
  };
}

/** Plain single words in lower case, taken at even steps from a sorted list. */
function spread(list: readonly string[] | null | undefined, size: number): string[] {
  const plain = (list ?? []).filter((word) => /^[A-Za-z][a-z]{2,}$/.test(word)).map((word) => word.toLowerCase());
  const words = [...new Set(plain)];
  return Array.from({ length: size }, (_, index) => words[Math.floor(((index + 0.5) * words.length) / size)] as string);
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
