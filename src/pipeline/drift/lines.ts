import type { Change, Changes } from '../../drift/compare.ts';
import type { Kind } from '../../drift/fingerprints.ts';
import { some } from '../words.ts';

const NOUNS: Record<Kind, string> = {
  page: 'page',
  api: 'API route',
  model: 'model',
  creator: 'creation function',
  shared: 'shared file',
};

function line(verb: string, { kind, name, file, movedFrom, through }: Change): string {
  const place = movedFrom ? `from ${movedFrom} to ${file}` : some(through?.length ? through : [file], 4);
  return `${movedFrom ? 'Moved' : verb} ${NOUNS[kind]} ${name}${kind === 'shared' ? '' : ` (${place})`}`;
}

export function changeLines({ added, removed, changed }: Changes): string[] {
  return [
    ...added.map((change) => line('Added', change)),
    ...removed.map((change) => line('Removed', change)),
    ...changed.map((change) => line('Changed', change)),
  ];
}
