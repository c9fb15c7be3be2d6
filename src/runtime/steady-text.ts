const DAYS_AND_MONTHS = /\b(mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w*/gi;
const TIMES = /\d[\d:./T-]*[:/-][\d:.TZ-]+|\d+\s?(?:s|ms|sec\w*|m|min\w*)\b|just now|a few seconds/gi;

/** The lines of a tree without what a clock changes. */
export const timelessLines = (tree: string): string[] => tree.split('\n').map((line) => line.trim().replace(TIMES, ''));

/** A text without what differs from run to run: times, nonces, and the ids in addresses. */
export const steadyText = (text: string): string =>
  text
    .replace(/(?<![\w+/=-])(?=[\w+/=-]*\d)[\w+/=-]{16,}|(?<=[/#])\d+/g, '')
    .replace(TIMES, '')
    .trim();

/** The words of a tree that a person reads, without numbers, nonces and the addresses of links. */
export function wordsIn(tree: string): string[] {
  const text = tree.replace(/^\s*- \/url:.*$/gm, '').replace(DAYS_AND_MONTHS, '');
  return (text.match(/[\p{L}\p{N}_-]+/gu) ?? []).filter((word) => /\p{L}/u.test(word) && !/\p{N}/u.test(word));
}

/** What is in every one of `these` samples and in none of `those`. Random text is not in every sample. */
export function onlyIn(these: string[][], those: string[][]): string[] {
  const [first = [], ...rest] = these.map((sample) => new Set(sample));
  const elsewhere = new Set(those.flat());
  return [...first].filter((item) => !elsewhere.has(item) && rest.every((sample) => sample.has(item)));
}
