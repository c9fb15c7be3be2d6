import { VERBS } from './verbs/index.ts';

function wordsOf(text: string): string[] {
  const unquoted = text.toLowerCase().replace(/["“][^"”]{0,200}["”]/g, ' ');
  return (unquoted.match(/[a-z-]+/g) ?? []).filter((word) => word !== 'the');
}

const letters = (word: string): string => [...new Set(word)].sort().join('');

/** The form that shares most words with a step. The verb counts most, even with its letters mixed up. */
export function nearestForm(source: string): string {
  const [verb = '', ...rest] = wordsOf(source);
  const others = [...new Set(rest)];
  const examples = VERBS.flatMap(({ examples }) => examples);
  const scores = examples.map(({ step, hints = '' }) => {
    const known = wordsOf(`${step} ${hints}`);
    const own = known[0] as string;
    const misspelt = letters(own) === letters(verb) || own.startsWith(verb.slice(0, 3));
    const forVerb = own === verb ? 9 : known.includes(verb) ? 6 : misspelt ? 3 : 0;
    return forVerb + others.filter((word) => known.includes(word)).length;
  });
  return examples[scores.indexOf(Math.max(...scores))]?.step as string;
}
