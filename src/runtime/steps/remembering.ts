import { authenticatorCode } from '../authenticator.ts';
import { StepFailure } from '../failure.ts';
import { find } from '../finding.ts';
import { codeIn } from '../mail/content.ts';
import type { Target } from '../targets.ts';
import { settle } from '../waiting.ts';
import type { World } from '../world.ts';
import { flowing } from './checking.ts';
import { textOfResponse, valueOfResponse } from './responses.ts';
import { readClipboard } from './watching.ts';

export type Source<Name = string> =
  | { from: 'address' | 'clipboard' | 'code' | 'body' }
  | { from: 'text' | 'value'; target: Target<Name> }
  | { from: 'attribute'; name: Name; target: Target<Name> }
  | { from: 'response' | 'authenticator'; name: Name };

async function read(world: World, source: Source): Promise<string> {
  if (source.from === 'response') return valueOfResponse(world, source.name);
  if (source.from === 'authenticator') return authenticatorCode(source.name);
  if (source.from === 'body') return textOfResponse(world);
  if (source.from === 'clipboard') return readClipboard(world);
  await settle(world, 'count');
  if ('target' in source) {
    return find(world, source.target, { facts: ['text', 'value', 'attributes'] }, ({ text, value, attributes }) => {
      const shown = source.from === 'text' ? flowing(text.seen) : value.text;
      const found = source.from === 'attribute' ? attributes[source.name.toLowerCase()] : shown;
      // An empty text would be found on any page.
      if (!found) throw new StepFailure('not-found', `The target has no ${source.from} to remember.`);
      return found;
    });
  }
  if (source.from === 'address') return world.page.url().replace(/^https?:\/\/[^/]+/, '');
  if (world.inbox.openText === undefined) throw new StepFailure('other', 'No mail has been opened.');
  return codeIn(world.inbox.openText);
}

export async function remember(world: World, token: string, source: Source): Promise<void> {
  world.data[token] = await read(world, source);
}
